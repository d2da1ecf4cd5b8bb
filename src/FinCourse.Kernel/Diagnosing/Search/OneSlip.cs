namespace FinCourse.Kernel.Diagnosing;

/// <summary>The stages of the search that explain an answer by a single slip.</summary>
internal sealed class OneSlip(Trials trials, Candidates candidates, Matcher matcher)
{
    public Cause[]? ThatIsATrap() => MendedBy(repair => repair.Rarity == Rarity.Trap, trials.Exactly);

    public Cause[]? ThatAChangeMends() => MendedBy(_ => true, trials.Exactly);

    public Cause[]? ThatIsAnOmission() => matcher.First(candidates.Omitted, [trials.Wrong], trials.Exactly);

    public Cause[]? ThatIsListed() => matcher.First(candidates.Listed, [trials.Wrong], trials.Loosely);

    /// <summary>
    /// A search stops near the answer and not at it, so only the exercise's own tolerance can judge one.
    /// </summary>
    public Cause[]? InASearchsLoop(IReadOnlyList<double> numbers)
    {
        IEnumerable<Repair> retuned = LoopTuning.Of(trials.Theirs.Sites, trials.Solution.Sites, numbers);
        return matcher.First(retuned.Select(trials.OfTheirs), [trials.Right], trials.AsMarked)
            ?? MendedBy(repair => repair.Cause.Kind == CauseKind.LoopLimit, trials.AsMarked);
    }

    public Cause[]? BesideARoundedConstant() =>
        trials.AreFarApart ? MendedBy(repair => repair.IsUsual, trials.Nearly) : null;

    public Cause[]? BesideAFairSimplification()
    {
        Cause[]? causes = matcher.First(
            candidates.SinglesThat(repair => repair.IsUsual),
            candidates.Fair,
            trials.Exactly
        );

        // The simplification is no slip.
        return causes?[..1];
    }

    /// <summary>
    /// A sound method of the student's own may agree with the solution only roughly, so few changes are tried.
    /// </summary>
    public Cause[]? InAnotherMethod() =>
        trials.AreFarOutsideTolerance ? MendedBy(repair => repair.ExplainsItself, trials.AsMarked) : null;

    private Cause[]? MendedBy(Func<Repair, bool> isWanted, Tolerance within) =>
        matcher.First(candidates.SinglesThat(isWanted), [trials.Right], within);
}
