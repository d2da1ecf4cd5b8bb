namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The same option at several choices, such as counting from 1 in every index, or T throughout for theta.
/// </summary>
internal static class OptionHabits
{
    public static IEnumerable<Repair> In(IReadOnlyList<Site> sites)
    {
        IEnumerable<Option> options = sites.SelectMany(site => site.Options).Where(option => option.Habit is not null);
        foreach (IGrouping<string?, Option> alike in options.GroupBy(option => option.Habit))
        {
            if (alike.Count() > 1)
            {
                Cause cause = alike.First().Cause;
                Rarity rarity = cause.Kind == CauseKind.NotExcess ? Rarity.Trap : Rarity.Common;
                yield return new Repair([.. sites.Select(site => Taking(site, alike.Key))], [cause], rarity);
            }
        }
    }

    private static Term Taking(Site site, string? habit)
    {
        foreach ((int index, Option option) in site.Options.Index())
        {
            if (option.Habit == habit)
            {
                return Site.Taking(index);
            }
        }

        return site.Formula;
    }
}
