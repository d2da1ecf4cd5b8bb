using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The ways to leave something out of an expression of the solution that is not a formula.</summary>
internal static class ShortCuts
{
    public static IEnumerable<Option> Of(ExpressionSyntax expression, SemanticModel model)
    {
        if (expression.Parent is IfStatementSyntax)
        {
            return [new Option("true", new Cause(CauseKind.MissingTest, Quote: ""))];
        }

        if (expression is BinaryExpressionSyntax columns && model.IsColumn(columns))
        {
            return WithoutAColumn(columns, model);
        }

        return expression is InvocationExpressionSyntax call ? WithoutACall(call, model) : [];
    }

    private static IEnumerable<Option> WithoutAColumn(BinaryExpressionSyntax columns, SemanticModel model)
    {
        CauseKind kind = columns.OperatorToken.Text is "+" or "-" ? CauseKind.MissingTerm : CauseKind.MissingFactor;
        foreach ((ExpressionSyntax kept, ExpressionSyntax dropped) in ColumnOptions.Halves(columns, model))
        {
            // The last word of runs["m"] is the column's name.
            string name = dropped.DescendantTokens().Select(token => token.ValueText).LastOrDefault(IsWord) ?? "";
            yield return new Option(kept.ToString(), new Cause(kind, Quote: "", name));
        }
    }

    // A call such as Without or Between, which gives a thing of the kind that it is called on.
    private static Option[] WithoutACall(InvocationExpressionSyntax call, SemanticModel model)
    {
        if (call.Expression is not MemberAccessExpressionSyntax member || call.Parent is ExpressionStatementSyntax)
        {
            return [];
        }

        bool isOfAType = model.GetSymbolInfo(member.Expression).Symbol is ITypeSymbol;
        if (isOfAType || model.TypeNameOf(member.Expression) != model.TypeNameOf(call))
        {
            return [];
        }

        return
        [
            new Option(
                member.Expression.ToString(),
                new Cause(CauseKind.MissingCall, Quote: "", member.Name.Identifier.Text)
            ),
        ];
    }

    private static bool IsWord(string text) =>
        text.Length > 0 && char.IsLetter(text[0]) && text.All(char.IsLetterOrDigit);
}
