namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Finds why an answer is wrong: the smallest change to the student's code, or pair of changes, that makes it right on
/// several sets of values. If there is none, it says nothing.
/// </summary>
internal static class CauseSearch
{
    private const double Rounding = 1e-9;

    public static IReadOnlyList<Cause> Run(ScriptSession session, Exercise exercise, Value answer, string cell) =>
        Run(session, session.StateBefore(cell), exercise, answer, cell);

    /// <summary>
    /// Searches a cell of its own, among no variables, so that the first real search is as quick as the rest.
    /// </summary>
    public static void WarmUp(ScriptSession session)
    {
        var exercise = new Exercise("warm-up", "double x = 3, y = Sqrt(x) / 7;", Expression: "y", After: "");
        Run(session, session.Opening, exercise, exercise.ValueOf(21.0), "double x = 3, y = x * 7;");
    }

    private static Cause[] Run(ScriptSession session, NotebookState state, Exercise exercise, Value answer, string cell)
    {
        var text = ExerciseText.Of(exercise, cell);
        var theirs = TrialCell.Compile(session, state, exercise, text.Theirs, text);
        var solution = TrialCell.Compile(session, state, exercise, exercise.Solved(), text.ForSolution());
        if (theirs is null || solution is null)
        {
            return [];
        }

        using var variables = new NotebookVariables(state, EarlierFunctions.NamesReachedFrom(text.Words, state));
        var trials = new Trials(theirs, solution, variables, exercise.Tolerance);

        // If the copy gives another answer than the cell did, the variables have changed since, and it proves nothing.
        if (trials.Right.On(0) is null || !IsSame(trials.Wrong.On(0), answer))
        {
            return [];
        }

        return Stages.Find(trials, text, () => ListedMistakes.Of(session, state, exercise, text, variables)) ?? [];
    }

    private static bool IsSame(Value? copy, Value answer)
    {
        if (copy is null)
        {
            return false;
        }

        foreach ((double again, double first) in copy.Numbers.Zip(answer.Numbers))
        {
            // Unlike ==, Equals takes NaN to be itself.
            bool agrees = again.Equals(first) || Math.Abs(again - first) <= Rounding * Math.Abs(first);
            if (!agrees)
            {
                return false;
            }
        }

        return true;
    }
}
