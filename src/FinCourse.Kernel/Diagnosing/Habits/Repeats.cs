namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// A slip in a piece of code that is written more than once, or in every number that the student chose.
/// </summary>
internal static class Repeats
{
    public static IEnumerable<Repair> In(IReadOnlyList<Site> sites, IReadOnlyList<double> numbers)
    {
        List<Term> terms = Site.TermsIn(sites);
        List<Repair> repairs = [];
        foreach (IGrouping<string, Term> copies in terms.GroupBy(term => term.Text).Where(copies => copies.Count() > 1))
        {
            repairs.AddRange(OfCopies(sites, [.. copies], numbers));
        }

        repairs.AddRange(InAnotherUnit(sites, terms, numbers));
        return repairs;
    }

    private static IEnumerable<Repair> OfCopies(
        IReadOnlyList<Site> sites,
        List<Term> copies,
        IReadOnlyList<double> numbers
    )
    {
        // With no other names to choose from, every copy has the same changes in the same order.
        var changer = new FormulaChanges(names: [], numbers, withRare: false);
        Dictionary<Term, List<Change>> changes = new(ReferenceEqualityComparer.Instance);
        foreach (Term copy in copies)
        {
            changes[copy] = [.. changer.OfWhole(copy)];
        }

        List<Change> ofFirst = changes[copies[0]];
        if (changes.Values.Any(ofCopy => ofCopy.Count != ofFirst.Count))
        {
            yield break;
        }

        foreach ((int index, Change change) in ofFirst.Index().Where(one => IsWorthRepeating(one.Item, copies[0])))
        {
            Term Changed(Site site, Term term) =>
                changes.TryGetValue(term, out List<Change>? own) ? own[index].Result : term;

            yield return Repair.Everywhere(sites, change.Cause, change.Rarity, Changed);
        }
    }

    // One number can be written for several reasons, so a factor that suits them all would be an accident.
    private static bool IsWorthRepeating(Change change, Term copy) =>
        change.Rarity < Rarity.Rare
        && (copy is not Constant || change.Cause.Kind is CauseKind.WrongNumber or CauseKind.Unit);

    // Such as minutes, in every stretch of a log whose times are in seconds.
    private static IEnumerable<Repair> InAnotherUnit(
        IReadOnlyList<Site> sites,
        List<Term> terms,
        IReadOnlyList<double> numbers
    )
    {
        bool IsTheirOwn(Term term) => term is Constant constant && !numbers.Contains(constant.Number);

        List<Term> own = terms.FindAll(IsTheirOwn);
        if (own.DistinctBy(term => term.Text).Count() < 2)
        {
            yield break;
        }

        foreach (double factor in PieceChanges.UnitFactors)
        {
            var cause = new Cause(CauseKind.Unit, own[0].Text, Invariant($"{factor:F0}"));
            foreach (char operation in "*/")
            {
                Term Converted(Site site, Term term) => IsTheirOwn(term) ? term.Then(operation, factor) : term;

                yield return Repair.Everywhere(sites, cause, Rarity.Occasional, Converted);
            }
        }
    }
}
