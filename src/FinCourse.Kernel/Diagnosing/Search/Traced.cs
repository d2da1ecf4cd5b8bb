namespace FinCourse.Kernel.Diagnosing;

/// <summary>A piece of a formula, with the value that it had on each visit.</summary>
internal sealed record Traced(Term Term, double[] Values)
{
    /// <summary>Whether it was used several times, and never changed.</summary>
    public bool StaysTheSame => Values.Length > 1 && Values.Distinct().Count() == 1;

    public static Traced Of(Piece piece, Trace trace) => new(piece.Term, [.. trace.ValuesOf(piece.Term, piece.Site)]);
}
