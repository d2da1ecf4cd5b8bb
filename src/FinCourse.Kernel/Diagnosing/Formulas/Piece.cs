namespace FinCourse.Kernel.Diagnosing;

/// <summary>A part of a formula that has a value of its own.</summary>
/// <param name="Site">The number of the site at which the formula stands.</param>
/// <param name="Term">The part.</param>
/// <param name="FormulaWith">Gives the whole formula with something else in its place.</param>
internal sealed record Piece(int Site, Term Term, Func<Term, Term> FormulaWith)
{
    /// <summary>How many names and numbers it has.</summary>
    public int Size => Term.SelfAndAllWithin().Count(part => part.Parts.Count == 0);

    public static IEnumerable<Piece> AllAt(IReadOnlyList<Site> sites, int site) =>
        new Piece(site, sites[site].Formula, whole => whole).AndAllWithin();

    private IEnumerable<Piece> AndAllWithin()
    {
        yield return this;
        if (Term is Chain chain)
        {
            foreach ((int from, int to) in chain.RunsOfFactors().Where(run => run.To - run.From < chain.Count))
            {
                yield return new Piece(Site, chain.Stretch(from, to), other =>
                    FormulaWith(chain.Replacing(from, to, other))
                );
            }
        }

        foreach ((int index, Term part) in Term.Parts.Index())
        {
            var inner = new Piece(Site, part, other => FormulaWith(Term.WithPart(index, other)));
            foreach (Piece piece in inner.AndAllWithin())
            {
                yield return piece;
            }
        }
    }
}
