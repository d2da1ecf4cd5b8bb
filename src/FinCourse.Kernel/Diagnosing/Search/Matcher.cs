namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Looks for two versions of the code that give the same answers, in the time that a student will wait.
/// </summary>
internal sealed class Matcher
{
    // With the time to compile, a check then answers within about a second.
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(0.6);

    // A stage that is slow must leave time for those after it.
    private const double ShareForOneStage = 0.5;
    private static readonly TimeSpan LeastForOneStage = TimeSpan.FromSeconds(0.04);

    private readonly WorkClock clock = new();
    private TimeSpan end = Limit;

    /// <summary>Does work that is not searching, such as compiling.</summary>
    public T OffTheClock<T>(Func<T> work)
    {
        TimeSpan start = clock.Elapsed;
        T result = work();
        end += clock.Elapsed - start;
        return result;
    }

    /// <summary>As many of some candidates as one stage has time for.</summary>
    public IEnumerable<T> WhileTimeLasts<T>(IEnumerable<T> candidates)
    {
        TimeSpan now = clock.Elapsed;
        TimeSpan left = now < end ? end - now : TimeSpan.Zero;
        TimeSpan deadline = now + left * ShareForOneStage + LeastForOneStage;
        return candidates.TakeWhile(_ => clock.IsBefore(deadline));
    }

    /// <summary>The causes of the first change and goal that agree; null if none do.</summary>
    public Cause[]? First(IEnumerable<Target> changes, IReadOnlyList<Target> goals, Tolerance within)
    {
        if (goals.Count == 0)
        {
            return null;
        }

        Cause[]? onOwnValues = null;
        foreach (Target change in WhileTimeLasts(changes))
        {
            foreach (Target goal in goals)
            {
                Evidence evidence = change.Match(goal, within);
                if (evidence == Evidence.OnEverySet && AreSeparate(change, goal))
                {
                    return [.. change.Causes, .. goal.Causes];
                }

                if (evidence == Evidence.OnOwnValues && goal.Causes.Length == 0)
                {
                    onOwnValues = Likelier(onOwnValues, change.Causes);
                }
            }
        }

        return onOwnValues is not null && IsBelievableOnOwnValues(onOwnValues) ? onOwnValues : null;
    }

    // A change to a name, with that same name missing from the goal, is one slip told as two.
    private static bool AreSeparate(Target change, Target goal)
    {
        if (goal.Causes.Length == 0)
        {
            return true;
        }

        string name = goal.Causes[0].Other;
        bool areOfOneName =
            name.Length > 0 && goal.Causes[0].Kind != CauseKind.Listed && name == change.Causes[0].Quote;
        return !areOfOneName && change.KeepsAllItsParts();
    }

    // Among round numbers, another variable can give the right value by accident.
    private static Cause[] Likelier(Cause[]? earlier, Cause[] later)
    {
        if (earlier is null || (BringsAName(earlier[0]) && !BringsAName(later[0])))
        {
            return later;
        }

        return earlier;
    }

    private static bool BringsAName(Cause cause) =>
        cause.Kind is CauseKind.WrongQuantity or CauseKind.MissingQuantity or CauseKind.Swapped;

    // There are so many things to add, and places to add them, that one may give the right value by luck.
    private static bool IsBelievableOnOwnValues(Cause[] causes)
    {
        if (causes.Length == 1)
        {
            return causes[0].Kind is not (CauseKind.MissingFunction or CauseKind.MissingQuantity);
        }

        return causes.Length == 2 && causes[0].Kind == CauseKind.Listed;
    }
}
