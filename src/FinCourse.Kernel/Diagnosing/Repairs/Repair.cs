namespace FinCourse.Kernel.Diagnosing;

/// <summary>One way in which a cell could be changed.</summary>
/// <param name="Formulas">What stands at each of its sites.</param>
/// <param name="Causes">The slips that this undoes.</param>
/// <param name="Rarity">How unusual they are.</param>
internal sealed record Repair(Term[] Formulas, Cause[] Causes, Rarity Rarity)
{
    private static readonly CauseKind[] Reshaping =
    [
        CauseKind.MissingQuantity,
        CauseKind.Swapped,
        CauseKind.Needless,
        CauseKind.NeedlessStep,
        CauseKind.Operation,
        CauseKind.ShouldDivide,
        CauseKind.ShouldMultiply,
        CauseKind.MisplacedBracket,
    ];

    /// <summary>The site that it changes; null for a habit, which changes several.</summary>
    public int? Site { get; private init; }

    public Cause Cause => Causes[0];

    public bool IsUsual => Rarity < Rarity.Rare;

    /// <summary>Whether its effect is so particular that it could hardly stand in for another change.</summary>
    public bool ExplainsItself =>
        Rarity == Rarity.Trap || Cause.Kind is CauseKind.Unit or CauseKind.MissingRoot or CauseKind.Comparison;

    /// <summary>
    /// False for a change that takes something out. With a second that finds something missing, it would be a
    /// roundabout way to say that one thing is in the wrong place.
    /// </summary>
    public bool CanBeOneOfTwo =>
        IsUsual && Cause.Kind is not (CauseKind.Needless or CauseKind.NeedlessStep or CauseKind.WrongFunction);

    /// <summary>Whether it adds a quantity that the solution uses and the student never does.</summary>
    public bool BringsOverlookedName => Cause.Kind == CauseKind.MissingQuantity && IsUsual;

    /// <summary>Whether it puts one name or number for another, other than in a known trap.</summary>
    public bool ExchangesAName =>
        Rarity != Rarity.Trap
        && Cause.Kind
            is CauseKind.WrongQuantity
                or CauseKind.NotTheInput
                or CauseKind.WrongNumber
                or CauseKind.Index
                or CauseKind.IndexOutByOne;

    /// <summary>
    /// Whether it exchanges, adds, removes or regroups a piece. That can turn almost any slip into another, so it is
    /// poor evidence as one of a pair.
    /// </summary>
    public bool MayHideAnother => ExchangesAName || (Rarity != Rarity.Trap && Reshaping.Contains(Cause.Kind));

    public static Repair Of(Term[] formulas, int site, Change change)
    {
        Term[] changed = [.. formulas];
        changed[site] = change.Result;
        return new Repair(changed, [change.Cause], change.Rarity) { Site = site };
    }

    /// <summary>A change that is offered every piece of every formula.</summary>
    public static Repair Everywhere(
        IReadOnlyList<Site> sites,
        Cause cause,
        Rarity rarity,
        Func<Site, Term, Term> change
    )
    {
        List<Term> formulas = [];
        foreach (Site site in sites)
        {
            formulas.Add(site.IsChoice ? site.Formula : site.Formula.Map(term => change(site, term)));
        }

        return new Repair([.. formulas], [cause], rarity);
    }
}
