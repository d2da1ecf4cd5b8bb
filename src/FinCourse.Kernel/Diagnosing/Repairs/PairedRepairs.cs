namespace FinCourse.Kernel.Diagnosing;

/// <summary>Two changes together.</summary>
internal static class PairedRepairs
{
    private static readonly (Rarity First, Rarity Second)[] LikeliestFirst =
    [
        (Rarity.Trap, Rarity.Trap),
        (Rarity.Trap, Rarity.Common),
        (Rarity.Common, Rarity.Trap),
        (Rarity.Trap, Rarity.Occasional),
        (Rarity.Occasional, Rarity.Trap),
        (Rarity.Common, Rarity.Common),
        (Rarity.Common, Rarity.Occasional),
        (Rarity.Occasional, Rarity.Common),
        (Rarity.Occasional, Rarity.Occasional),
    ];

    /// <summary>The second of each pair includes the first. Each pair of separate places comes up only once.</summary>
    /// <param name="firsts">The changes to start from, in order of rarity.</param>
    /// <param name="singles">All the changes.</param>
    public static IEnumerable<(Repair First, Repair Second)> Of(IEnumerable<Repair> firsts, SingleRepairs singles)
    {
        foreach ((Rarity ofFirst, Rarity ofSecond) in LikeliestFirst)
        {
            // Working out the list costs trials, so it is read no further than it need be.
            IEnumerable<Repair> noRarer = firsts.TakeWhile(first => first.Rarity <= ofFirst);
            foreach (Repair first in noRarer.Where(first => first.Rarity == ofFirst))
            {
                foreach (Repair second in singles.After(first, ofSecond, fromSite: first.Site ?? 0))
                {
                    yield return (first, second);
                }
            }
        }
    }

    /// <summary>Every pair that has one change in it.</summary>
    public static IEnumerable<Repair> StartingWith(Repair first, SingleRepairs singles)
    {
        foreach (Rarity rarity in Enum.GetValues<Rarity>())
        {
            foreach (Repair second in singles.After(first, rarity, fromSite: 0))
            {
                yield return Joined(first, second);
            }
        }
    }

    public static Repair Joined(Repair first, Repair second) => second with { Causes = [first.Cause, second.Cause] };

    /// <summary>Whether two changes could hardly be a roundabout way to undo some other slip.</summary>
    public static bool AreSeparate(Repair first, Repair second)
    {
        if (first.ExplainsItself || second.ExplainsItself)
        {
            return true;
        }

        if (AreToOnePiece(first, second))
        {
            return false;
        }

        bool arePlain = !first.MayHideAnother && !second.MayHideAnother;
        bool areCommon = first.Rarity == Rarity.Common && second.Rarity == Rarity.Common;
        return arePlain || areCommon || first.Site != second.Site;
    }

    private static bool AreToOnePiece(Repair first, Repair second) =>
        first.Cause.Quote.Length > 0 && first.Cause.Quote == second.Cause.Quote;
}
