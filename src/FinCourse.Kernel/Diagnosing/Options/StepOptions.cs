using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The ways to leave a statement out, or to run it somewhere else.</summary>
internal static class StepOptions
{
    /// <summary>For a statement of the solution.</summary>
    public static List<Move> LeavingOut(StatementSyntax step, SemanticModel model)
    {
        if (!CanBeSkipped(step, model, out AssignmentExpressionSyntax? assignment))
        {
            return [];
        }

        string changed = assignment.Left is IdentifierNameSyntax name ? name.ToString() : "";
        return [Move.Away(new Cause(CauseKind.MissingStep, Quote: "", changed))];
    }

    /// <summary>For a statement of the student's.</summary>
    public static List<Move> Of(StatementSyntax step, SemanticModel model)
    {
        string quote = step.ToString();
        if (step is ReturnStatementSyntax or BreakStatementSyntax)
        {
            bool endsAForLoop = step.LoopAround() is ForStatementSyntax or ForEachStatementSyntax;
            return endsAForLoop ? [Move.Away(new Cause(CauseKind.EndsTooSoon, quote))] : [];
        }

        if (step is IfStatementSyntax choice && step.LoopAround() is not null)
        {
            var cause = new Cause(CauseKind.NeverLeaves, choice.Condition.ToString());
            return [new Move(cause, LastIn(choice.Statement), IsAfter: true) { Adding = "break;" }];
        }

        if (step is LocalDeclarationStatementSyntax declaration)
        {
            return [.. Refreshed(declaration)];
        }

        if (!CanBeSkipped(step, model, out AssignmentExpressionSyntax? assignment))
        {
            return [];
        }

        bool setsAfresh =
            assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && assignment.Right is LiteralExpressionSyntax;
        bool resetsATotal = setsAfresh && assignment.Left is IdentifierNameSyntax && step.LoopAround() is not null;
        var needless = new Cause(resetsATotal ? CauseKind.Restarted : CauseKind.NeedlessStep, quote);
        List<Move> moves = [.. Elsewhere(step).Where(move => KeepsItsNames(step, move, model))];
        moves.Add(Move.Away(needless));
        return moves;
    }

    private static IEnumerable<Move> Elsewhere(StatementSyntax step)
    {
        string quote = step.ToString();
        if (step.LoopAround() is StatementSyntax loop)
        {
            yield return new Move(new Cause(CauseKind.InsideLoop, quote), loop, IsAfter: true);
            yield return new Move(new Cause(CauseKind.InsideLoop, quote), loop, IsAfter: false);
        }

        if (step.Parent is not BlockSyntax block)
        {
            yield break;
        }

        int place = block.Statements.IndexOf(step);
        if (place > 0 && BodyOf(block.Statements[place - 1]) is StatementSyntax body)
        {
            yield return new Move(new Cause(CauseKind.OutsideBraces, quote), LastIn(body), IsAfter: true);
        }

        foreach ((int index, StatementSyntax neighbour) in block.Statements.Index().Where(one => one.Index != place))
        {
            bool isLater = index > place;
            yield return new Move(
                new Cause(isLater ? CauseKind.TooEarly : CauseKind.TooLate, quote),
                neighbour,
                isLater
            );
        }
    }

    // A variable that is set once, before a loop that needs it set afresh on each pass.
    private static IEnumerable<Move> Refreshed(LocalDeclarationStatementSyntax step)
    {
        if (step.IsConst || step.Declaration.Variables.Count > 1 || step.Parent is not BlockSyntax block)
        {
            yield break;
        }

        VariableDeclaratorSyntax variable = step.Declaration.Variables[0];
        if (variable.Initializer?.Value is null or InitializerExpressionSyntax)
        {
            yield break;
        }

        foreach (StatementSyntax later in block.Statements.Where(other => other.SpanStart > step.SpanStart))
        {
            if (later is not IfStatementSyntax && BodyOf(later) is StatementSyntax body)
            {
                var cause = new Cause(CauseKind.NotRefreshed, variable.Identifier.Text);
                yield return new Move(cause, FirstIn(body), IsAfter: false) { Adding = $"{variable};" };
            }
        }
    }

    private static StatementSyntax? BodyOf(StatementSyntax statement) =>
        statement switch
        {
            ForStatementSyntax loop => loop.Statement,
            ForEachStatementSyntax loop => loop.Statement,
            WhileStatementSyntax loop => loop.Statement,
            IfStatementSyntax choice => choice.Statement,
            _ => null,
        };

    private static StatementSyntax FirstIn(StatementSyntax body) =>
        body is BlockSyntax block && block.Statements.Count > 0 ? block.Statements[0] : body;

    private static StatementSyntax LastIn(StatementSyntax body) =>
        body is BlockSyntax block && block.Statements.Count > 0 ? block.Statements[^1] : body;

    // The compiler refuses a variable that might not have been given a value.
    private static bool CanBeSkipped(
        StatementSyntax step,
        SemanticModel model,
        [NotNullWhen(true)] out AssignmentExpressionSyntax? assignment
    )
    {
        assignment = (step as ExpressionStatementSyntax)?.Expression as AssignmentExpressionSyntax;
        if (assignment is null)
        {
            return false;
        }

        ISymbol? target = model.GetSymbolInfo(assignment.Left).Symbol;
        return target is not ILocalSymbol || NamesInScope.HasValueAt(target, step.SpanStart);
    }

    // Each of the cell's variables that it uses must exist, and have a value, in the new place.
    private static bool KeepsItsNames(StatementSyntax step, Move move, SemanticModel model)
    {
        StatementSyntax neighbour = move.Neighbour!;
        int position = move.IsAfter ? neighbour.Span.End : neighbour.SpanStart;
        foreach (IdentifierNameSyntax name in step.DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            if (model.GetSymbolInfo(name).Symbol is not ILocalSymbol variable)
            {
                continue;
            }

            SyntaxNode scope = variable.DeclaringSyntaxReferences[0].GetSyntax().ScopeAround();
            if (!neighbour.Ancestors().Contains(scope) || !NamesInScope.HasValueAt(variable, position))
            {
                return false;
            }
        }

        return true;
    }
}
