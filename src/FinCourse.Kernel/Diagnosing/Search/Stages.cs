namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The explanations of a wrong answer, in the order in which they are believed. A stage changes the student's code
/// towards the right answer, or the solution towards the student's, or both so that they meet. Each gives null if it
/// finds nothing.
/// </summary>
internal static class Stages
{
    public static Cause[]? Find(Trials trials, ExerciseText text, Func<List<Target>> compileListed)
    {
        var matcher = new Matcher();
        var candidates = new Candidates(trials, text, () => matcher.OffTheClock(compileListed));
        var one = new OneSlip(trials, candidates, matcher);
        if (trials.Right.IsEasilyHit)
        {
            return one.ThatIsATrap() ?? one.ThatIsListed();
        }

        var two = new TwoSlips(trials, candidates, matcher);
        return one.InASearchsLoop(text.Numbers)
            ?? one.ThatAChangeMends()
            ?? one.ThatIsAnOmission()
            ?? one.BesideARoundedConstant()
            ?? one.BesideAFairSimplification()
            ?? one.ThatIsListed()
            ?? one.InAnotherMethod()
            ?? two.OnePlainAndOneListed()
            ?? two.InSeparateResults()
            ?? two.ThatTwoChangesMend()
            ?? two.OneOfThemListed()
            ?? two.OneOfThemAnOmission()
            ?? new PieceFinder(trials, text, matcher).Find()
            ?? two.OnlyOneOfThemFound()
            ?? UnusedInput(trials.Theirs, text);
    }

    private static Cause[]? UnusedInput(TrialCell theirs, ExerciseText text)
    {
        string? needed = theirs.UnusedInputs().Find(text.UsedInSolution.Contains);
        return needed is null ? null : [new Cause(CauseKind.UnusedInput, needed)];
    }
}
