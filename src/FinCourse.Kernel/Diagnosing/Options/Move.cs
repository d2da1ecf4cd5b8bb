using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>Another place for a statement.</summary>
/// <param name="Cause">The slip that this undoes.</param>
/// <param name="Neighbour">The statement that it goes next to; null if it is left out.</param>
/// <param name="IsAfter">Whether it goes after that one, or before.</param>
internal sealed record Move(Cause Cause, StatementSyntax? Neighbour, bool IsAfter)
{
    /// <summary>Other code that goes in the new place, while the statement stays where it is.</summary>
    public string? Adding { get; init; }

    public static Move Away(Cause cause) => new(cause, Neighbour: null, IsAfter: false);
}
