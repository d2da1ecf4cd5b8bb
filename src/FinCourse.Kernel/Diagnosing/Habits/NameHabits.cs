namespace FinCourse.Kernel.Diagnosing;

/// <summary>A variable that is taken for another wherever it is used.</summary>
internal static class NameHabits
{
    public static IEnumerable<Repair> In(IReadOnlyList<Site> sites)
    {
        List<Slot> others = [.. sites.SelectMany(site => site.Names).DistinctBy(name => name.Text)];
        IEnumerable<Slot> slots = sites.SelectMany(site => site.Formula.Slots());
        foreach (IGrouping<string, Slot> uses in slots.GroupBy(slot => slot.Text))
        {
            Slot used = uses.First();
            if (used.IsDiameter)
            {
                yield return Scaling(sites, used, '/', CauseKind.DiameterForRadius);
                yield return Scaling(sites, used, '*', CauseKind.RadiusForDiameter);
            }

            if (uses.Count() == 1)
            {
                continue;
            }

            foreach (Slot other in others.Where(other => other.Text != used.Text))
            {
                yield return Replacing(sites, used, other);
            }
        }
    }

    private static Repair Scaling(IReadOnlyList<Site> sites, Slot used, char operation, CauseKind kind)
    {
        Term Scaled(Site site, Term term) => term.IsName(used.Text) ? term.Then(operation, 2) : term;

        return Repair.Everywhere(sites, new Cause(kind, used.Text), Rarity.Trap, Scaled);
    }

    private static Repair Replacing(IReadOnlyList<Site> sites, Slot used, Slot other)
    {
        // Each site has a slot of its own for a name, if the name can be used there.
        Term Replaced(Site site, Term term)
        {
            Slot? here = site.Names.FirstOrDefault(name => name.Text == other.Text);
            return here is not null && term.IsName(used.Text) ? here : term;
        }

        Rarity rarity = other.IsOverlooked ? Rarity.Trap : Rarity.Common;
        return Repair.Everywhere(sites, NameChanges.CauseOfUsing(used, other), rarity, Replaced);
    }
}
