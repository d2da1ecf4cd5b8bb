using System.Globalization;
using FinCourse.Capture;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace FinCourse.Grading;

/// <summary>
/// Compiles a master's cells as a chain of C# scripts, as a kernel would. The names that start "Fincourse" in the
/// generated code are the methods of <see cref="ReferenceRun"/>.
/// </summary>
internal static class MasterScripts
{
    // What the kernel imports before any cell.
    private static readonly string[] KernelImports =
    [
        "System",
        "System.Text",
        "System.Collections",
        "System.Collections.Generic",
        "System.Threading.Tasks",
        "System.Linq",
    ];

    // Every chain starts from the same script, because each new one would read all the libraries into memory again.
    private static readonly Lazy<Script<object>> Opening = new(Open);

    public static ScriptRunner<object> CompileSolution(Copy copy)
    {
        Script<object> script = Opening.Value;
        List<(MasterCell Cell, Script Script)> steps = [];
        foreach (MasterCell cell in CellsThatCompute(copy))
        {
            foreach (string code in SolutionCode(cell))
            {
                script = script.ContinueWith(code);
                steps.Add((cell, script));
            }
        }

        foreach ((MasterCell cell, Script step) in steps)
        {
            if (step.Compile().Any(IsError))
            {
                throw new FinCourseException(SolutionDoesNotCompile(copy, cell, FirstError(step)!));
            }
        }

        return script.CreateDelegate();
    }

    public static void RequireBlankCopyCompiles(Copy copy)
    {
        Copy blank = copy with { Worked = false };
        Script<object> script = Opening.Value;
        foreach (MasterCell cell in CellsThatCompute(copy).Where(cell => !cell.ForInstructor))
        {
            string code = cell.Exercise is null
                ? SetUpLine.Removed(cell.Cell.Source)
                : blank.CodeOf(cell.Exercise with { After = "" });
            script = script.ContinueWith(code);
            if (FirstError(script) is { } error)
            {
                throw new FinCourseException(
                    $"{Place(copy.Master, cell)} does not compile as students would get it: {error}. "
                        + "TODO is a number; for anything else use //| begin solution with a //| starter: line. "
                        + "Students' cells cannot use names from an instructor's cell."
                );
            }
        }
    }

    // What a person marks is the student's to write as they please, so nothing later may depend on it.
    private static IEnumerable<MasterCell> CellsThatCompute(Copy copy) =>
        copy.Chosen.Where(cell => cell.Cell.IsCode && cell.Written is null && !cell.Code.OnlyShows);

    private static Script<object> Open()
    {
        Type[] oneFromEachLibrary =
        [
            typeof(Fin),
            typeof(Rig),
            typeof(Recorder),
            typeof(Lesson),
            typeof(MathNet.Numerics.Fit),
            typeof(Deedle.Frame),
            typeof(Plotly.NET.Layout),
        ];
        ScriptOptions options = ScriptOptions
            .Default.WithImports(KernelImports)
            .WithReferences(oneFromEachLibrary.Select(type => type.Assembly));
        Script<object> opening = CSharpScript.Create(
            KernelSettings.Imports,
            options,
            globalsType: typeof(ReferenceRun)
        );

        // Compiled now, so that two chains cannot both set about it.
        opening.Compile();
        return opening;
    }

    private static string[] SolutionCode(MasterCell cell)
    {
        Exercise? exercise = cell.Exercise;
        if (exercise is null)
        {
            return [CellCode.Parse(WithSeededGivens(cell)).Substituted(variable => StudentsOwn(variable, cell))];
        }

        string solved = exercise.Solved();
        bool answerIsVariable = cell.Code.Declared.Contains(exercise.Expression) && exercise.Inputs.Count == 0;
        if (answerIsVariable)
        {
            solved += $"{exercise.Expression} = FincourseCarry(\"{exercise.Id}\", {exercise.Expression});";
        }

        // The workings go in a script before the cell's own, so that they see the variables as the cell finds them.
        string workings = $"FincourseWork(\"{exercise.Id}\", {exercise.Working()}, {exercise.MistakenWorkings()});";
        return [workings, solved];
    }

    private static string WithSeededGivens(MasterCell cell)
    {
        string code = SetUpLine.Removed(cell.Cell.Source);
        foreach (SeededGiven given in cell.Seeded)
        {
            code = given.SetIn(code, type => Invariant($"({type})FincourseGiven(\"{given.Name}\", {given.Usual})"));
        }

        return code;
    }

    /// <summary>Code for the student's own value of a given variable; null if they may not set it.</summary>
    private static string? StudentsOwn(string variable, MasterCell cell)
    {
        if (variable == cell.DataVariable)
        {
            return $"FincourseOwn(\"{variable}\")";
        }

        if (cell.OwnNumbers.Contains(variable))
        {
            return $"FincourseNumber(\"{variable}\")";
        }

        return null;
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static string? FirstError(Script script)
    {
        Diagnostic? error = script.GetCompilation().GetDiagnostics().FirstOrDefault(IsError);
        return error?.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
    }

    private static string SolutionDoesNotCompile(Copy copy, MasterCell cell, string error)
    {
        string message = $"{Place(copy.Master, cell)} does not compile";
        if (cell.Exercise is not null)
        {
            message += ", as solved or with one of its mistakes or requirements";
        }

        message += $": {error}. ";
        if (copy.Part == Part.PostLab)
        {
            message += "A post-lab set alone cannot use the result of a pre-lab exercise. ";
        }

        return message + "Run the master with `fincourse run`, and mend it.";
    }

    private static string Place(Master master, MasterCell cell)
    {
        if (cell.Exercise is not null)
        {
            return $"{master.Name}: exercise {cell.Exercise.Id}";
        }

        int index = master.Cells.ToList().IndexOf(cell);
        return $"{master.Name}: {CellCode.Name(index, cell.Cell.Source)}";
    }
}
