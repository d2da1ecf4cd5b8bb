using System.Globalization;
using FinCourse.Capture;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace FinCourse.Assignments;

/// <summary>
/// A master's solution, compiled once and then run on each student's data. It is the instructor's own code,
/// so it runs in this process, where no submission can see it.
/// </summary>
internal sealed class Reference
{
    private readonly Copy copy;
    private readonly ScriptRunner<object> runner;

    public Reference(Copy copy)
    {
        this.copy = copy;
        ScriptOptions options = ScriptOptions.Default
            .WithImports("System", "System.Text", "System.Collections", "System.Collections.Generic", "System.Threading.Tasks", "System.Linq")
            .WithReferences(new[] { typeof(Fin), typeof(Rig), typeof(Recorder), typeof(Lesson), typeof(MathNet.Numerics.Fit), typeof(Deedle.Frame), typeof(Plotly.NET.Layout) }.Select(type => type.Assembly));
        Script<object> script = CSharpScript.Create(Session.Imports, options, typeof(ReferenceRun));
        List<(MasterCell Cell, Script<object> Script)> steps = [];
        foreach (MasterCell cell in copy.Chosen.Where(cell => cell.Cell.IsCode && !cell.Code.OnlyShows))
        {
            // The workings go in a submission before the cell's own, so that they see the variables as the cell finds them.
            foreach (string code in cell.Exercise is { } exercise ? Steps(exercise, cell) : [Given(cell)])
            {
                steps.Add((cell, script = script.ContinueWith(code)));
            }
        }

        try
        {
            runner = script.CreateDelegate();
            Prepare(script);
        }
        catch (CompilationErrorException)
        {
            (MasterCell cell, Diagnostic error) = steps.SelectMany(step => step.Script.GetCompilation().GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => (step.Cell, found))).First();
            throw new FinCourseException(
                $"{copy.Master.Name}: {Name(cell)} does not compile{(cell.Exercise is null ? "" : ", as solved or with one of its mistakes or requirements")}: {error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')}. "
                + (copy.Part == Part.PostLab ? "A post-lab set alone cannot use the result of a pre-lab exercise. " : "") + "Run the master with `fincourse run`, and mend it.");
        }

        static void Prepare(Script script)
        {
            for (Script? step = script; step is not null; step = step.Previous)
            {
                _ = step.Compile().Any(found => found.Severity == DiagnosticSeverity.Error) ? throw new CompilationErrorException("", step.Compile()) : 0;
            }
        }
    }

    /// <summary>Works every exercise. If the solution fails on these data, the run says so and holds the exercises before that.</summary>
    /// <param name="dataFolder">Where recordings and rigs are found.</param>
    /// <param name="own">Recordings that stand in for those of the marked data lines, by variable.</param>
    /// <param name="carried">A student's wrong answers, to be carried forward in place of the right ones.</param>
    public ReferenceRun Run(string dataFolder, IReadOnlyDictionary<string, Recording>? own = null, IReadOnlyDictionary<string, Value>? carried = null)
    {
        var run = new ReferenceRun(copy.Master, own, carried);
        Task.Run(async () =>
        {
            DataFolder.UseHere(dataFolder, run.Files.Add, run.Recordings.Add);
            try
            {
                await runner(run);
            }
            catch (Exception problem) when (problem is not OutOfMemoryException)
            {
                run.Failure = problem.Message;
            }
        }).GetAwaiter().GetResult();
        return run;
    }

    private static string Given(MasterCell cell) => cell.DataVariable is { } variable
        ? cell.Code.WrapFirstValue($"FincourseOwn(\"{variable}\") ?? ({{0}})")
        : SetUpLine.Removed(cell.Cell.Source);

    private static string[] Steps(Exercise exercise, MasterCell cell)
    {
        bool isVariable = cell.Code.Declared.Contains(exercise.Expression) && exercise.Inputs.Count == 0;
        return
        [
            $"FincourseWork(\"{exercise.Id}\", {exercise.Working()}, {exercise.MistakenWorkings()});",
            exercise.Solved() + (isVariable ? $"{exercise.Expression} = FincourseCarry(\"{exercise.Id}\", {exercise.Expression});" : ""),
        ];
    }

    private string Name(MasterCell cell) => cell.Exercise is { } exercise ? $"exercise {exercise.Id}" : CellCode.Name(copy.Master.Cells.ToList().IndexOf(cell), cell.Cell.Source);
}

/// <summary>One run of a master's solution. It is public only because the compiled solution calls it.</summary>
public sealed class ReferenceRun
{
    private readonly Master master;
    private readonly IReadOnlyDictionary<string, Recording>? own;
    private readonly IReadOnlyDictionary<string, Value>? carried;

    internal ReferenceRun(Master master, IReadOnlyDictionary<string, Recording>? own, IReadOnlyDictionary<string, Value>? carried) =>
        (this.master, this.own, this.carried) = (master, own, carried);

    /// <summary>For each exercise, its <see cref="Value"/> or <see cref="DesignBrief"/>, and what each of its mistakes gives.</summary>
    internal Dictionary<string, (object Solution, Value?[] Mistaken)> Results { get; } = [];

    internal List<string> Files { get; } = [];

    internal List<Recording> Recordings { get; } = [];

    internal string? Failure { get; set; }

    /// <summary>Works one exercise.</summary>
    public void FincourseWork(string id, Func<object> solution, Func<object>[] mistakes)
    {
        Exercise exercise = master.Exercises.First(known => known.Id == id);
        Results[id] = (Workings.Solution(exercise, solution), carried is null ? [.. mistakes.Select(mistake => Workings.Attempt(exercise, mistake))] : []);
    }

    /// <summary>The value that later exercises are to use.</summary>
    public T FincourseCarry<T>(string id, T right) => carried?.GetValueOrDefault(id)?.As(right) is T theirs ? theirs : right;

    /// <summary>The student's own readings for a data line, if they are in use.</summary>
    public Recording? FincourseOwn(string variable) => own?.GetValueOrDefault(variable);

    /// <summary>Stands in for the kernel's word of the same name.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "A script sees only the instance members of its globals.")]
    public void display(object? value)
    {
    }
}
