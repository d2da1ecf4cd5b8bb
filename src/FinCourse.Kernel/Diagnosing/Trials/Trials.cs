namespace FinCourse.Kernel.Diagnosing;

/// <summary>Runs changes to a student's cell, and to its solution, on the same sets of values.</summary>
internal sealed class Trials
{
    // A changed loop may rightly take longer than either cell does, but not without end.
    private const long MostStepsUnchanged = 5_000_000;
    private const long SpareSteps = 2000;

    private const double Near = 0.002;
    private const double ManyTimes = 20;

    private readonly NotebookVariables variables;
    private readonly long mostSteps = MostStepsUnchanged;

    public Trials(TrialCell theirs, TrialCell solution, NotebookVariables variables, Tolerance tolerance)
    {
        Theirs = theirs;
        Solution = solution;
        this.variables = variables;
        AsMarked = tolerance;
        Wrong = new Target(set => Run(theirs, theirs.AsWritten, set));
        Right = new Target(set => Run(solution, solution.AsWritten, set));
        Wrong.On(0);
        Right.On(0);
        mostSteps = 4 * Math.Max(theirs.Steps, solution.Steps) + SpareSteps;
    }

    public TrialCell Theirs { get; }

    public TrialCell Solution { get; }

    /// <summary>The student's cell as it is.</summary>
    public Target Wrong { get; }

    public Target Right { get; }

    /// <summary>The exercise's own tolerance.</summary>
    public Tolerance AsMarked { get; }

    public Tolerance Exactly => Within(Target.Exactly);

    /// <summary>Allows for 273 in place of 273.15, or 3.14 for π, beside the slip.</summary>
    public Tolerance Nearly => Within(Near);

    /// <summary>
    /// Allows for another sound method too, unless the answer is nearly right. It suits only a few guesses.
    /// </summary>
    public Tolerance Loosely
    {
        get
        {
            if (!AreFarApart)
            {
                return Exactly;
            }

            return AsMarked.IsRelative ? Within(Math.Max(AsMarked.Size, Near)) : Nearly;
        }
    }

    /// <summary>Whether the answer is so far out that a near agreement could not be an accident.</summary>
    public bool AreFarApart => Wrong.Match(Right, Within(ManyTimes * Near)) == Evidence.None;

    /// <summary>Likewise for the exercise's own tolerance.</summary>
    public bool AreFarOutsideTolerance =>
        Wrong.Match(Right, AsMarked with { Size = ManyTimes * AsMarked.Size }) == Evidence.None;

    public Target OfTheirs(Repair repair) =>
        new(set => Run(Theirs, repair.Formulas, set), repair.Causes)
        {
            KeepsAllItsParts = () => Influence.IsKeptBy(repair, this),
            Glance = Theirs.HasSeveralInputs ? () => Glance(repair.Formulas) : null,
        };

    public Target OfSolution(Repair slip) => new(set => Run(Solution, slip.Formulas, set), slip.Causes);

    public Value? Run(TrialCell cell, Term[] formulas, int set)
    {
        variables.Use(set);
        return cell.Run(formulas, mostSteps);
    }

    public Trace Trace(TrialCell cell, Term[] formulas, int set)
    {
        var trace = new Trace(cell.Sites);
        Run(cell, trace.Watching(formulas), set);
        return trace;
    }

    private Value? Glance(Term[] formulas)
    {
        variables.Use(set: 0);
        return Theirs.Run(formulas, mostSteps, mostInputs: 1);
    }

    private Tolerance Within(double share) => AsMarked with { IsRelative = true, Size = share };
}
