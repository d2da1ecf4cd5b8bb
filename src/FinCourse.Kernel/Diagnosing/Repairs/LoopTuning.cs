namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes that give a student's search the step, or the range, that the solution's has.</summary>
internal static class LoopTuning
{
    public static IEnumerable<Repair> Of(
        IReadOnlyList<Site> theirs,
        IReadOnlyList<Site> solution,
        IReadOnlyList<double> numbers
    )
    {
        if (!solution.Any(site => site.SteersALoop))
        {
            yield break;
        }

        Term[] asWritten = [.. theirs.Select(site => site.Formula)];
        foreach ((int index, Site site) in theirs.Index().Where(one => one.Item.SteersALoop))
        {
            foreach (Piece piece in Piece.AllAt(theirs, index))
            {
                foreach (Change change in Retuned(piece, isStep: site.Accumulates, numbers))
                {
                    yield return Repair.Of(asWritten, index, change);
                }
            }
        }
    }

    private static IEnumerable<Change> Retuned(Piece piece, bool isStep, IReadOnlyList<double> numbers)
    {
        if (piece.Term is not Constant written)
        {
            yield break;
        }

        foreach (double number in numbers)
        {
            Term retuned = piece.FormulaWith(new Constant("", number));
            if (isStep && number > 0 && number < written.Number)
            {
                yield return Change.Of(retuned, CauseKind.CoarseStep, written, Rarity.Common);
            }
            else if (!isStep && !numbers.Contains(written.Number))
            {
                yield return Change.Of(retuned, CauseKind.LoopLimit, written, Rarity.Common);
            }
        }
    }
}
