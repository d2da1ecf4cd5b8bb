using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Lets a trial move a statement. A copy of it is put in each place that it could go, and each copy runs only if the
/// trial has taken its option.
/// </summary>
internal sealed class MovableSteps
{
    private readonly Dictionary<StatementSyntax, int> siteOf = [];
    private readonly List<(Move Move, StatementSyntax Copy)> copies = [];

    /// <summary>Adds a site for a statement, if there is anywhere to move it.</summary>
    public void Add(StatementSyntax step, List<Move> moves, List<Site> sites)
    {
        if (moves.Count == 0)
        {
            return;
        }

        int site = sites.Count;
        if (moves[0].Adding is null)
        {
            siteOf[step] = site;
        }

        sites.Add(Site.Choice([.. moves.Select(move => OptionFor(move))]));
        foreach ((int index, Move move) in moves.Index())
        {
            copies.Add((move, OnlyIf(site, option: index + 1, move.Adding ?? step.ToString())));
        }
    }

    /// <summary>A statement, with the copies of others that go before and after it.</summary>
    public List<StatementSyntax> Around(StatementSyntax written, StatementSyntax rewritten)
    {
        StatementSyntax itself = siteOf.TryGetValue(written, out int site)
            ? OnlyIf(site, option: 0, rewritten.ToString())
            : rewritten;
        return [.. CopiesAt(written, isAfter: false), itself, .. CopiesAt(written, isAfter: true)];
    }

    // Several steps may have been put in one wrong place together.
    private static Option OptionFor(Move move) =>
        new(Code: "", move.Cause)
        {
            Rarity = RarityOf(move),
            Habit = move.Cause.Kind is CauseKind.InsideLoop or CauseKind.OutsideBraces
                ? $"{move.Cause.Kind} {move.IsAfter}"
                : null,
        };

    // A slip in a formula is likelier than one in the order of the lines.
    private static Rarity RarityOf(Move move) =>
        move.Cause.Kind switch
        {
            CauseKind.EndsTooSoon or CauseKind.Restarted => Rarity.Trap,
            CauseKind.NotRefreshed or CauseKind.NeverLeaves or CauseKind.OutsideBraces => Rarity.Common,
            _ => Rarity.Occasional,
        };

    private static StatementSyntax OnlyIf(int site, int option, string step) =>
        SyntaxFactory.ParseStatement($"{{ if ({TrialWriter.Runtime}.Option({site}) == {option}) {step} }}");

    private IEnumerable<StatementSyntax> CopiesAt(StatementSyntax neighbour, bool isAfter) =>
        copies
            .Where(copy => copy.Move.Neighbour == neighbour && copy.Move.IsAfter == isAfter)
            .Select(copy => copy.Copy);
}
