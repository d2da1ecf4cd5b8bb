namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes that undo one slip in a student's cell.</summary>
/// <param name="sites">The cell.</param>
/// <param name="numbers">The numbers in the exercise's solution.</param>
internal sealed class SingleRepairs(IReadOnlyList<Site> sites, IReadOnlyList<double> numbers)
{
    private readonly Term[] asWritten = [.. sites.Select(site => site.Formula)];

    // For each site, the changes to each formula that has stood there.
    private readonly Dictionary<Term, ILookup<Rarity, Change>>[] usualChanges =
    [
        .. sites.Select(_ => new Dictionary<Term, ILookup<Rarity, Change>>(ReferenceEqualityComparer.Instance)),
    ];

    /// <summary>The likeliest first.</summary>
    public List<Repair> All()
    {
        List<Repair> repairs = [.. Traps.In(sites), .. NameHabits.In(sites), .. OptionHabits.In(sites)];
        repairs.AddRange(InOnePlace());
        repairs.AddRange(Repeats.In(sites, numbers));
        return [.. repairs.OrderBy(repair => repair.Rarity)];
    }

    /// <summary>The changes of one rarity that can follow another, at some site or a later one.</summary>
    public IEnumerable<Repair> After(Repair first, Rarity rarity, int fromSite)
    {
        List<Repair> seconds = [];
        if (fromSite == 0 && rarity == Rarity.Trap)
        {
            seconds.AddRange(Traps.In([.. sites.Select((site, i) => site with { Formula = first.Formulas[i] })]));
        }

        for (int site = fromSite; site < sites.Count; site++)
        {
            // A choice can take only one option.
            bool isTaken = sites[site].IsChoice && !ReferenceEquals(first.Formulas[site], asWritten[site]);
            IEnumerable<Change> changes = isTaken ? [] : UsualChanges(site, first.Formulas[site])[rarity];
            seconds.AddRange(changes.Select(change => Repair.Of(first.Formulas, site, change)));
        }

        return seconds;
    }

    private ILookup<Rarity, Change> UsualChanges(int site, Term formula)
    {
        Dictionary<Term, ILookup<Rarity, Change>> known = usualChanges[site];
        if (!known.TryGetValue(formula, out ILookup<Rarity, Change>? changes))
        {
            changes = At(sites[site] with { Formula = formula }, withRare: false).ToLookup(change => change.Rarity);
            known[formula] = changes;
        }

        return changes;
    }

    private List<Repair> InOnePlace()
    {
        List<Repair> loops = [];
        List<Repair> signs = [];
        List<Repair> names = [];
        List<Repair> others = [];
        foreach ((int index, Site site) in sites.Index())
        {
            foreach (Change change in At(site, withRare: true))
            {
                List<Repair> kind = change.Cause.Kind switch
                {
                    CauseKind.LoopTooShort or CauseKind.LoopTooLong => loops,
                    CauseKind.Sign => signs,
                    CauseKind.WrongQuantity when change.Rarity == Rarity.Trap => names,
                    _ => others,
                };
                kind.Add(Repair.Of(asWritten, index, change));
            }
        }

        // A count of passes can be put right at either end of its loop, and a sign or a name anywhere on its way to
        // the answer. The later place is where it was meant to go.
        return [.. LaterFirst(loops), .. LaterFirst(signs), .. LaterFirst(names), .. others];
    }

    private static IEnumerable<Repair> LaterFirst(List<Repair> repairs) =>
        repairs.OrderByDescending(repair => repair.Site);

    private List<Change> At(Site site, bool withRare)
    {
        if (site.IsChoice)
        {
            return [.. site.OtherOptions()];
        }

        List<Change> changes = [.. new FormulaChanges(site.Names, numbers, withRare).OfWhole(site.Formula)];
        if (site.Overwrites is Slot total)
        {
            changes.Add(Change.Of(site.Formula.Then('+', total), CauseKind.Overwritten, total, Rarity.Trap));
        }

        return changes;
    }
}
