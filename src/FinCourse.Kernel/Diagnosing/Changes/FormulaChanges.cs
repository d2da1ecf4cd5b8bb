namespace FinCourse.Kernel.Diagnosing;

/// <summary>Every small change to a formula. Those to the whole come before those to its parts.</summary>
/// <param name="names">The variables that the formula could have used.</param>
/// <param name="numbers">The numbers in the exercise's solution.</param>
/// <param name="withRare">Whether to try every name in every place, which makes many times more changes.</param>
internal sealed class FormulaChanges(IReadOnlyList<Slot> names, IReadOnlyList<double> numbers, bool withRare)
{
    private readonly NameChanges nameChanges = new(names, numbers);
    private readonly List<Slot> namesToAdd = [.. names.Where(name => withRare || name.IsOverlooked)];

    public IEnumerable<Change> OfWhole(Term formula)
    {
        List<Change> changes = [];
        if (formula is Slot copied)
        {
            changes.AddRange(nameChanges.OfCopy(copied));
        }

        changes.AddRange(Of(formula));
        changes.AddRange(NameChanges.Swaps(formula));
        return changes;
    }

    private List<Change> Of(Term term)
    {
        List<Change> changes = term switch
        {
            Chain chain => OfChain(chain),
            Call call => [.. CallChanges.Of(call)],
            Slot slot => [.. nameChanges.Of(slot)],
            _ => [.. nameChanges.Of((Constant)term)],
        };
        changes.AddRange(SpreadChanges.Of(term));
        changes.AddRange(PieceChanges.Of(term, namesToAdd));
        foreach ((int index, Term part) in term.Parts.Index())
        {
            foreach (Change change in Of(part))
            {
                changes.Add(change.Inside(changed => term.WithPart(index, changed)));
            }
        }

        return changes;
    }

    private List<Change> OfChain(Chain chain)
    {
        List<Change> changes = [.. BracketChanges.Of(chain), .. ChainChanges.Of(chain)];
        foreach ((int from, int to) in chain.RunsOfFactors())
        {
            Term factors = chain.Stretch(from, to);
            List<Change> ofRun = OfFactors(factors);
            bool isOneOfSeveralTerms = chain.Products().Contains((from, to)) && to - from < chain.Count;
            if (isOneOfSeveralTerms)
            {
                ofRun.AddRange(PieceChanges.Of(factors, namesToAdd));
            }

            foreach (Change change in ofRun)
            {
                changes.Add(change.Inside(changed => chain.Replacing(from, to, changed)));
            }
        }

        return changes;
    }

    // Neighbouring factors may stand for one thing, such as the 4 / D of a rod's P / A.
    private List<Change> OfFactors(Term factors)
    {
        List<Change> changes =
        [
            Change.Of(Call.Power(factors, -1), CauseKind.UpsideDown, factors, Rarity.Occasional),
            Change.Of(Call.Power(factors, 2), CauseKind.Power, factors, Rarity.Occasional),
            Change.Of(Call.Of("Sqrt", factors), CauseKind.MissingRoot, factors, Rarity.Occasional),
            Change.Of(new Constant("", 1), CauseKind.Needless, factors, Rarity.Occasional),
        ];
        foreach (Slot name in namesToAdd)
        {
            changes.Add(Change.Of(name, CauseKind.WrongQuantity, factors, Rarity.Rare));
        }

        return changes;
    }
}
