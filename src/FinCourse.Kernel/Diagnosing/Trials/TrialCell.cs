using FinCourse.Core.Infrastructure;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>An exercise's code, a student's or the solution, compiled so that changes to it can be run.</summary>
internal sealed class TrialCell(Exercise exercise, Func<object> work, List<Site> sites)
{
    public IReadOnlyList<Site> Sites => sites;

    public Term[] AsWritten { get; } = [.. sites.Select(site => site.Formula)];

    public bool HasSeveralInputs => exercise.Inputs.Count > 1;

    /// <summary>The loop passes and calls that the last run took.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Null if the code cannot be tried: it does not stand by itself, or it does more than calculate.
    /// </summary>
    public static TrialCell? Compile(
        ScriptSession session,
        NotebookState state,
        Exercise exercise,
        string code,
        ExerciseText text
    )
    {
        // The compiler's tables are shared by all the cells, and an interruption could leave one half filled.
        using IDisposable? guard = StopGuard.Hold();
        SyntaxTree plain = CellCompiler.Parse(AsFunction(exercise, code));
        SemanticModel model = session.Compile(plain, state.Compilation).GetSemanticModel(plain);
        if (!SideEffects.AreAbsent(model))
        {
            return null;
        }

        // An option may not compile in a cell that is written in some unforeseen way. Its formulas can still be tried.
        return Compile(session, state, exercise, new TrialWriter(model, text, withChoices: true))
            ?? Compile(session, state, exercise, new TrialWriter(model, text, withChoices: false));
    }

    /// <summary>The numbers that its functions take and never use.</summary>
    public List<string> UnusedInputs() =>
        [
            .. sites
                .SelectMany(site => site.Names)
                .Where(name => name.IsInput && name.IsOverlooked)
                .Select(name => name.Text),
        ];

    /// <summary>The answer that some formulas give; null if the code fails with them.</summary>
    /// <param name="formulas">What stands at each site.</param>
    /// <param name="mostSteps">When to give up.</param>
    /// <param name="mostInputs">For a function, how many of its sets of inputs to try.</param>
    public Value? Run(Term[] formulas, long mostSteps, int mostInputs = int.MaxValue)
    {
        Value? answer = null;
        try
        {
            IEnumerable<string> arguments = exercise.Inputs.Take(mostInputs).Select(set => set.Json);
            Steps = Trial.Run(formulas, mostSteps, () => answer = Value.Of(work(), arguments));
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or OperationCanceledException))
        {
            // Most changes are wrong, and some of those fail.
        }

        return answer;
    }

    private static TrialCell? Compile(ScriptSession session, NotebookState state, Exercise exercise, TrialWriter writer)
    {
        try
        {
            return new TrialCell(
                exercise,
                (Func<object>)session.EvaluateStoppably(writer.Write(), state)!,
                writer.Sites
            );
        }
        catch (FinCourseException)
        {
            return null;
        }
    }

    private static string AsFunction(Exercise exercise, string code)
    {
        var cell = (CompilationUnitSyntax)CellCompiler.Parse(code).GetRoot();
        Exercise asWritten = exercise with { Before = code[cell.Usings.FullSpan.End..] };
        return $"{cell.Usings.ToFullString()}\n{asWritten.Working()}";
    }
}
