namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The versions of a student's code, and of the solution, that one search compares. Each is run at most once.
/// </summary>
internal sealed class Candidates
{
    // Most searches end before they need these, and both cost runs to find.
    private readonly Lazy<List<Target>> fair;
    private readonly Lazy<List<Target>> listed;

    public Candidates(Trials trials, ExerciseText text, Func<List<Target>> compileListed)
    {
        Repairs = new SingleRepairs(trials.Theirs.Sites, text.Numbers);
        Singles = [.. Repairs.All().Select(repair => (repair, trials.OfTheirs(repair)))];
        Omitted = [.. Omissions.From(trials.Solution.Sites).Select(trials.OfSolution)];
        Omitted.AddRange(Results.Swaps(trials.Right));
        Omitted.AddRange(Results.Reversal(trials.Right));
        fair = new Lazy<List<Target>>(() => Omitted.FindAll(omission => IsFair(omission, trials)));
        listed = new Lazy<List<Target>>(compileListed);
    }

    public SingleRepairs Repairs { get; }

    /// <summary>The student's code with one change, the likeliest first.</summary>
    public List<(Repair Repair, Target Answer)> Singles { get; }

    /// <summary>The solution with something left out, or its results out of order.</summary>
    public List<Target> Omitted { get; }

    /// <summary>Those of them that are still right, such as a thin fin's perimeter taken as twice its width.</summary>
    public List<Target> Fair => fair.Value;

    /// <summary>The solution with one or two of the mistakes that the master lists.</summary>
    public List<Target> Listed => listed.Value;

    public IEnumerable<Target> SinglesThat(Func<Repair, bool> isWanted) =>
        Singles.Where(single => isWanted(single.Repair)).Select(single => single.Answer);

    private static bool IsFair(Target omission, Trials trials) =>
        omission.Causes[0].Kind == CauseKind.MissingTerm
        && omission.Match(trials.Right, trials.AsMarked) == Evidence.OnEverySet;
}
