namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The explanations of a wrong answer, in the order in which they are believed. A stage changes the student's code
/// towards the right answer, or the solution towards the student's, or both so that they meet. Each gives null if it
/// finds nothing.
/// </summary>
internal sealed class Stages
{
    private readonly Trials trials;
    private readonly ExerciseText text;
    private readonly Matcher matcher;
    private readonly Lazy<List<Target>> listed;
    private readonly Lazy<Repair?> mendsAResult;
    private readonly SingleRepairs repairs;

    // Each single repair is run once, however many stages look at its answer.
    private readonly List<(Repair Repair, Target Answer)> singles = [];
    private readonly List<Target> omissions = [];

    public Stages(Trials trials, ExerciseText text, Func<List<Target>> compileListed)
    {
        this.trials = trials;
        this.text = text;
        matcher = new Matcher();
        listed = new Lazy<List<Target>>(() => matcher.OffTheClock(compileListed));
        mendsAResult = new Lazy<Repair?>(MendsAResult);
        repairs = new SingleRepairs(trials.Theirs.Sites, text.Numbers);
    }

    public Cause[]? Find()
    {
        foreach (Repair repair in repairs.All())
        {
            singles.Add((repair, trials.OfTheirs(repair)));
        }

        if (trials.Right.IsEasilyHit)
        {
            return OneTrap() ?? ListedSlips();
        }

        omissions.AddRange(Omissions.From(trials.Solution.Sites).Select(trials.OfSolution));
        omissions.AddRange(Results.Swaps(trials.Right));
        omissions.AddRange(Results.Reversal(trials.Right));
        return CoarseLoop()
            ?? OneSlip()
            ?? OneOmission()
            ?? OneSlipAndARoundedConstant()
            ?? SlipAndFairSimplification()
            ?? ListedSlips()
            ?? PlainSlipInAnotherMethod()
            ?? PlainSlipAndListedOne()
            ?? SlipsInSeparateResults()
            ?? TwoSlips(PairedRepairs.AreClearlySeparate)
            ?? SlipAndListedOne()
            ?? SlipAndOmission()
            ?? TwoSlips(PairedRepairs.ArePossiblySeparate)
            ?? new PieceFinder(trials, text, matcher).Find()
            ?? OneOfSeveralSlips()
            ?? UnusedInput();
    }

    private Cause[]? OneTrap() =>
        matcher.First(Singles(repair => repair.Rarity == Rarity.Trap), [trials.Right], trials.Exactly);

    // A search stops near the answer and not at it, so only the exercise's own tolerance can judge one.
    private Cause[]? CoarseLoop()
    {
        IEnumerable<Repair> finer = LoopTuning.Of(trials.Theirs.Sites, trials.Solution.Sites, text.Numbers);
        IEnumerable<Target> longer = Singles(repair => repair.Cause.Kind == CauseKind.LoopLimit);
        return matcher.First(finer.Select(trials.OfTheirs).Concat(longer), [trials.Right], trials.AsMarked);
    }

    private Cause[]? OneSlip() => matcher.First(Singles(_ => true), [trials.Right], trials.Exactly);

    private Cause[]? OneOmission() => matcher.First(omissions, [trials.Wrong], trials.Exactly);

    private Cause[]? OneSlipAndARoundedConstant()
    {
        if (!trials.AreFarApart)
        {
            return null;
        }

        return matcher.First(Singles(repair => repair.IsUsual), [trials.Right], trials.Nearly);
    }

    private Cause[]? ListedSlips() => matcher.First(listed.Value, [trials.Wrong], LooselyIfSafe());

    // A sound method of the student's own may agree with the solution only roughly. So few changes are tried.
    private Cause[]? PlainSlipInAnotherMethod()
    {
        if (!trials.AreFarOutsideTolerance)
        {
            return null;
        }

        return matcher.First(Singles(repair => repair.ExplainsItself), [trials.Right], trials.AsMarked);
    }

    private Cause[]? PlainSlipAndListedOne() =>
        matcher.First(Singles(repair => repair.CanBeOneOfTwo && !repair.MayHideAnother), ListedAlone(), trials.Exactly);

    private Cause[]? SlipsInSeparateResults()
    {
        if (mendsAResult.Value is not Repair first)
        {
            return null;
        }

        IEnumerable<Repair> pairs = PairedRepairs.StartingWith(first, repairs);
        return matcher.First(pairs.Select(trials.OfTheirs), [trials.Right], trials.Exactly);
    }

    private Cause[]? OneOfSeveralSlips() =>
        mendsAResult.Value is Repair first ? [first.Cause, new Cause(CauseKind.AnotherSlip, Quote: "")] : null;

    // Of an answer that has a few results, the change that puts one more right and spoils none.
    private Repair? MendsAResult()
    {
        if (trials.AsMarked.AnyScale || Results.CountIn(trials.Right.On(0)) == 0)
        {
            return null;
        }

        HashSet<int> rightAlready = Results.Agreeing(trials.Wrong, trials.Right, trials.Exactly);
        foreach (
            (Repair repair, Target answer) in matcher.WhileTimeLasts(
                singles.Where(single => single.Repair.CanBeOneOfTwo)
            )
        )
        {
            if (Results.Agreeing(answer, trials.Right, trials.Exactly).IsProperSupersetOf(rightAlready))
            {
                return repair;
            }
        }

        return null;
    }

    private Cause[]? TwoSlips(Func<Repair, Repair, bool> areBelievable)
    {
        IEnumerable<Repair> pairs = matcher
            .WhileTimeLasts(PairedRepairs.Of(WorthPairing(), repairs))
            .Where(pair => areBelievable(pair.First, pair.Second))
            .Select(pair => PairedRepairs.Joined(pair.First, pair.Second));
        return matcher.First(pairs.Select(trials.OfTheirs), [trials.Right], trials.Exactly);
    }

    // A change that makes the code fail, or does nothing, or does what a likelier one does, need not be tried.
    private IEnumerable<Repair> WorthPairing()
    {
        HashSet<double> seen = [trials.Wrong.Print];
        foreach ((Repair repair, Target answer) in singles.Where(single => single.Repair.IsUsual))
        {
            if (answer.On(0) is not null && seen.Add(answer.Print))
            {
                yield return repair;
            }
        }
    }

    // Such as a thin fin's perimeter, taken as twice its width. That is no second slip.
    private Cause[]? SlipAndFairSimplification()
    {
        List<Target> fair = omissions.FindAll(IsFair);
        Cause[]? causes = matcher.First(Singles(repair => repair.IsUsual), fair, trials.Exactly);
        return causes?[..1];
    }

    private Cause[]? SlipAndOmission()
    {
        List<Target> goals = omissions.FindAll(omission => IsDefinite(omission) && !IsFair(omission));
        return matcher.First(Singles(CanMeetASpoiltSolution), goals, trials.Exactly);
    }

    private Cause[]? SlipAndListedOne()
    {
        IEnumerable<Target> likeliest = Singles(repair => repair.Rarity == Rarity.Trap || repair.BringsOverlookedName);
        return matcher.First(Singles(CanMeetASpoiltSolution), ListedAlone(), trials.Exactly)
            ?? matcher.First(likeliest, ListedAlone(), LooselyIfSafe());
    }

    private Cause[]? UnusedInput()
    {
        string? needed = trials.Theirs.UnusedInputs().Find(text.UsedInSolution.Contains);
        return needed is null ? null : [new Cause(CauseKind.UnusedInput, needed)];
    }

    // Exchanging one name for another can make the very mistake that the goal has, and so prove nothing.
    private static bool CanMeetASpoiltSolution(Repair repair) => repair.CanBeOneOfTwo && !repair.ExchangesAName;

    private static bool IsDefinite(Target omission)
    {
        Cause cause = omission.Causes[0];
        bool isUnnamedPiece = cause.Kind is CauseKind.MissingTerm or CauseKind.MissingFactor && cause.Other.Length == 0;
        return omission.IsTelling && !isUnnamedPiece && cause.Kind != CauseKind.Oversimplified;
    }

    private bool IsFair(Target omission) =>
        omission.Causes[0].Kind == CauseKind.MissingTerm
        && omission.Match(trials.Right, trials.AsMarked) == Evidence.OnEverySet;

    private Tolerance LooselyIfSafe() => trials.AreFarApart ? trials.Loosely : trials.Exactly;

    private List<Target> ListedAlone() =>
        listed.Value.FindAll(mistake => mistake.Causes.Length == 1 && mistake.IsTelling);

    private IEnumerable<Target> Singles(Func<Repair, bool> isWanted) =>
        singles.Where(single => isWanted(single.Repair)).Select(single => single.Answer);
}
