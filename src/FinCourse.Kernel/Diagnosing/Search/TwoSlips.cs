namespace FinCourse.Kernel.Diagnosing;

/// <summary>The stages of the search that explain an answer by two slips.</summary>
internal sealed class TwoSlips(Trials trials, Candidates candidates, Matcher matcher)
{
    // Set by InSeparateResults, if it gets that far.
    private Repair? mendsAResult;

    public Cause[]? OnePlainAndOneListed() =>
        Meeting(repair => repair.CanBeOneOfTwo && !repair.MayHideAnother, ListedAlone(), trials.Exactly);

    public Cause[]? OneOfThemListed() =>
        Meeting(CanMeetASpoiltSolution, ListedAlone(), trials.Exactly)
        ?? Meeting(
            repair => repair.Rarity == Rarity.Trap || repair.BringsOverlookedName,
            ListedAlone(),
            trials.Loosely
        );

    public Cause[]? OneOfThemAnOmission()
    {
        List<Target> goals = [.. candidates.Omitted.Except(candidates.Fair).Where(IsDefinite)];
        return Meeting(CanMeetASpoiltSolution, goals, trials.Exactly);
    }

    public Cause[]? InSeparateResults()
    {
        mendsAResult = FirstToMendAResult();
        return mendsAResult is null ? null : MendedBy(PairedRepairs.StartingWith(mendsAResult, candidates.Repairs));
    }

    public Cause[]? OnlyOneOfThemFound() =>
        mendsAResult is null ? null : [mendsAResult.Cause, new Cause(CauseKind.AnotherSlip, Quote: "")];

    public Cause[]? ThatTwoChangesMend()
    {
        IEnumerable<Repair> pairs = matcher
            .WhileTimeLasts(PairedRepairs.Of(WorthPairing(), candidates.Repairs))
            .Where(pair => PairedRepairs.AreSeparate(pair.First, pair.Second))
            .Select(pair => PairedRepairs.Joined(pair.First, pair.Second));
        return MendedBy(pairs);
    }

    // Exchanging one name for another can make the very mistake that the goal has, and so prove nothing.
    private static bool CanMeetASpoiltSolution(Repair repair) => repair.CanBeOneOfTwo && !repair.ExchangesAName;

    private static bool IsDefinite(Target omission)
    {
        Cause cause = omission.Causes[0];
        bool isUnnamedPiece = cause.Kind is CauseKind.MissingTerm or CauseKind.MissingFactor && cause.Other.Length == 0;
        return !isUnnamedPiece && cause.Kind != CauseKind.Oversimplified && omission.IsTelling;
    }

    // Of an answer that has a few results, the change that puts one more right and spoils none.
    private Repair? FirstToMendAResult()
    {
        if (trials.AsMarked.AnyScale || Results.CountIn(trials.Right.On(0)) == 0)
        {
            return null;
        }

        HashSet<int> rightAlready = Results.Agreeing(trials.Wrong, trials.Right, trials.Exactly);
        var usual = candidates.Singles.Where(single => single.Repair.CanBeOneOfTwo);
        foreach ((Repair repair, Target answer) in matcher.WhileTimeLasts(usual))
        {
            HashSet<int> rightNow = Results.Agreeing(answer, trials.Right, trials.Exactly);
            if (rightNow.IsProperSupersetOf(rightAlready))
            {
                return repair;
            }
        }

        return null;
    }

    // A change that makes the code fail, or does nothing, or does what a likelier one does, need not be tried.
    private IEnumerable<Repair> WorthPairing()
    {
        HashSet<double> seen = [trials.Wrong.Print];
        foreach ((Repair repair, Target answer) in candidates.Singles.Where(single => single.Repair.IsUsual))
        {
            if (answer.On(0) is not null && seen.Add(answer.Print))
            {
                yield return repair;
            }
        }
    }

    private List<Target> ListedAlone() =>
        candidates.Listed.FindAll(mistake => mistake.Causes.Length == 1 && mistake.IsTelling);

    private Cause[]? Meeting(Func<Repair, bool> isWanted, List<Target> goals, Tolerance within) =>
        matcher.First(candidates.SinglesThat(isWanted), goals, within);

    private Cause[]? MendedBy(IEnumerable<Repair> pairs) =>
        matcher.First(pairs.Select(trials.OfTheirs), [trials.Right], trials.Exactly);
}
