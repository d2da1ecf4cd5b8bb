namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The solution with one piece left out. What a student never wrote cannot be mended in their code, but their answer
/// is then one of these.
/// </summary>
internal static class Omissions
{
    private static readonly Constant Nothing = new("", 0);
    private static readonly Constant One = new("", 1);

    public static IEnumerable<Repair> From(IReadOnlyList<Site> solution)
    {
        Term[] whole = [.. solution.Select(site => site.Formula)];
        List<Repair> omissions = [];
        foreach ((int index, Site site) in solution.Index())
        {
            IEnumerable<Change> changes = site.IsChoice ? site.OtherOptions() : InFormula(solution, index);
            omissions.AddRange(changes.Select(change => Repair.Of(whole, index, change)));
        }

        omissions.AddRange(Throughout(solution));

        // One name for a whole formula says least, so it comes last.
        return omissions.OrderBy(omission => omission.Cause.Kind == CauseKind.Oversimplified);
    }

    private static IEnumerable<Change> InFormula(IReadOnlyList<Site> solution, int index)
    {
        Site site = solution[index];
        foreach (Piece piece in Piece.AllAt(solution, index).Where(piece => site.Formula.Contains(piece.Term)))
        {
            bool isRunningTotal = site.Accumulates && ReferenceEquals(piece.Term, site.Formula);
            IEnumerable<Change> changes = piece.Term switch
            {
                Chain total when isRunningTotal => [WithoutTheTotal(total)],
                Chain chain => [.. WithoutATerm(chain), .. WithoutAFactor(chain), .. Collapses(chain)],
                Call call => WithoutTheFunction(call),
                _ => [],
            };
            foreach (Change change in changes)
            {
                yield return change.Inside(piece.FormulaWith);
            }
        }
    }

    private static Change WithoutTheTotal(Chain total) =>
        new(total.WithPart(0, Nothing), new Cause(CauseKind.NoRunningTotal, Quote: ""), Rarity.Rare);

    private static IEnumerable<Change> WithoutATerm(Chain chain)
    {
        foreach ((int from, int to) in chain.Products().Where(product => product.To - product.From < chain.Count))
        {
            Cause cause = Missing(CauseKind.MissingTerm, chain.Stretch(from, to));
            yield return new Change(chain.Replacing(from, to, Nothing), cause, Rarity.Rare);
        }
    }

    private static IEnumerable<Change> WithoutAFactor(Chain chain)
    {
        foreach ((int start, int end) in chain.Products())
        {
            for (int length = 1; length < end - start; length++)
            {
                for (int from = start; from + length <= end; from++)
                {
                    Cause cause = Missing(CauseKind.MissingFactor, chain.Stretch(from, from + length));
                    yield return new Change(chain.Replacing(from, from + length, One), cause, Rarity.Rare);
                }
            }
        }
    }

    private static IEnumerable<Change> WithoutTheFunction(Call call)
    {
        if (call.Name != Call.Minus && call.Arguments.Length == 1)
        {
            var cause = new Cause(CauseKind.MissingFunction, Quote: "", call.Name);
            yield return new Change(call.Arguments[0], cause, Rarity.Rare);
        }
    }

    private static IEnumerable<Change> Collapses(Chain chain)
    {
        foreach (Slot slot in chain.Slots().Where(IsKnownToStudents).DistinctBy(slot => slot.Text))
        {
            yield return new Change(slot, new Cause(CauseKind.Oversimplified, Quote: "", slot.Text), Rarity.Rare);
        }
    }

    // Such as the air temperature, left out of every difference.
    private static IEnumerable<Repair> Throughout(IReadOnlyList<Site> solution)
    {
        IEnumerable<Slot> slots = solution.SelectMany(site => site.Formula.Slots());
        foreach ((string name, int uses) in slots.Where(IsKnownToStudents).CountBy(slot => slot.Text))
        {
            if (uses > 1)
            {
                yield return Without(solution, name, One, CauseKind.MissingFactor);
                yield return Without(solution, name, Nothing, CauseKind.MissingTerm);
            }
        }
    }

    private static Repair Without(IReadOnlyList<Site> solution, string name, Constant standIn, CauseKind kind)
    {
        var cause = new Cause(kind, Quote: "", name);
        return Repair.Everywhere(solution, cause, Rarity.Rare, (_, term) => term.IsName(name) ? standIn : term);
    }

    // The solution's own variables mean nothing to them.
    private static bool IsKnownToStudents(Slot slot) => slot.IsPlainName && !slot.IsWorkedOut;

    // One name is a pointer. More would be the formula.
    private static Cause Missing(CauseKind kind, Term piece)
    {
        Slot? named = piece.Slots().FirstOrDefault(IsKnownToStudents);
        return new Cause(kind, Quote: "", named?.Text ?? "");
    }
}
