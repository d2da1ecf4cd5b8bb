using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>What could have been meant by the test of a loop or of an if.</summary>
internal static class TestOptions
{
    public static IEnumerable<Option> Of(BinaryExpressionSyntax test, SemanticModel model)
    {
        string sign = test.OperatorToken.Text;
        if (sign is "&&" or "||")
        {
            return [WithTheOtherJoin(test)];
        }

        if (sign is not ("<" or ">" or "<=" or ">="))
        {
            return [];
        }

        bool endsALoop = test.Parent is ForStatementSyntax or WhileStatementSyntax;
        if (endsALoop && model.TypeNameOf(test.Right) == "int" && model.TypeNameOf(test.Left) == "int")
        {
            return OfLastPass(test);
        }

        var reversed = new Option($"{test.Right} {sign} {test.Left}", new Cause(CauseKind.Comparison, test.ToString()));
        return
        [
            reversed,
            .. KeepingTheBest(test, test.Right, test.Left, model),
            .. KeepingTheBest(test, test.Left, test.Right, model),
        ];
    }

    private static Option WithTheOtherJoin(BinaryExpressionSyntax test)
    {
        string other = test.OperatorToken.Text == "&&" ? "||" : "&&";
        return new Option($"({test.Left}) {other} ({test.Right})", new Cause(CauseKind.AndOr, test.ToString()));
    }

    private static List<Option> OfLastPass(BinaryExpressionSyntax test)
    {
        string sign = test.OperatorToken.Text;
        bool countsUp = sign.StartsWith('<');
        Option Shifted(string shift, CauseKind kind) =>
            new($"{test.Left} {sign} ({test.Right}) {shift}", new Cause(kind, test.ToString())) { Habit = $"{kind}" };

        List<Option> options =
        [
            Shifted(countsUp ? "+ 1" : "- 1", CauseKind.LoopTooShort),
            Shifted(countsUp ? "- 1" : "+ 1", CauseKind.LoopTooLong),
        ];

        // Such as too few halvings of a range.
        if (countsUp && test.Right is LiteralExpressionSyntax)
        {
            options.Add(Shifted("* 10", CauseKind.LoopLimit) with { Rarity = Rarity.Rare, Habit = null });
        }

        return options;
    }

    // A search that tests "if (sum < lowest)", and forgets to make sum the new lowest.
    private static Option[] KeepingTheBest(
        BinaryExpressionSyntax test,
        ExpressionSyntax best,
        ExpressionSyntax trial,
        SemanticModel model
    )
    {
        var variable = model.GetSymbolInfo(best).Symbol as ILocalSymbol;
        if (test.Parent is not IfStatementSyntax choice || variable is null)
        {
            return [];
        }

        bool canBeSet = !variable.IsConst && !variable.IsForEach && model.TypeNameOf(best) == "double";
        bool outlastsThePass = variable.Locations[0].SourceSpan.Start < (choice.LoopAround()?.SpanStart ?? 0);
        IEnumerable<AssignmentExpressionSyntax> steps = choice
            .Statement.DescendantNodesAndSelf()
            .OfType<AssignmentExpressionSyntax>();
        if (!canBeSet || !outlastsThePass || steps.Any(step => step.Left.ToString() == variable.Name))
        {
            return [];
        }

        string code = $"{test} && {TrialWriter.Runtime}.Keep(ref {variable.Name}, {trial})";
        return [new Option(code, new Cause(CauseKind.NotUpdated, variable.Name)) { Rarity = Rarity.Trap }];
    }
}
