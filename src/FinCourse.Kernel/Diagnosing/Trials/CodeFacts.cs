using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The questions that the search asks the compiler about a piece of code.</summary>
internal static class CodeFacts
{
    /// <summary>Such as "double" or "double[]"; "" if it has no type.</summary>
    public static string TypeNameOf(this SemanticModel model, ExpressionSyntax expression) =>
        model.GetTypeInfo(expression).Type?.ToDisplayString() ?? "";

    /// <summary>The type that its place turns it into, which is double for the 2 of 2 * PI.</summary>
    public static string NeededTypeOf(this SemanticModel model, ExpressionSyntax expression) =>
        model.GetTypeInfo(expression).ConvertedType?.ToDisplayString() ?? "";

    public static bool IsNumber(this SemanticModel model, ExpressionSyntax expression) =>
        model.TypeNameOf(expression) is "double" or "int";

    public static bool IsColumn(this SemanticModel model, ExpressionSyntax expression) =>
        model.TypeNameOf(expression).StartsWith("Deedle.Series", StringComparison.Ordinal);

    /// <summary>The innermost loop that it is in, within its own function.</summary>
    public static StatementSyntax? LoopAround(this SyntaxNode node)
    {
        foreach (SyntaxNode outer in node.Ancestors().TakeWhile(outer => !IsFunction(outer)))
        {
            if (outer is ForStatementSyntax or ForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax)
            {
                return (StatementSyntax)outer;
            }
        }

        return null;
    }

    /// <summary>The innermost piece of code that has variables of its own.</summary>
    public static SyntaxNode ScopeAround(this SyntaxNode node) =>
        node.AncestorsAndSelf()
            .First(outer => outer is BlockSyntax or ForStatementSyntax or ForEachStatementSyntax || IsFunction(outer));

    /// <summary>Its text without spaces or comments.</summary>
    public static string Compact(this SyntaxNode node) =>
        string.Concat(node.DescendantTokens().Select(token => token.Text));

    private static bool IsFunction(SyntaxNode node) => node is LambdaExpressionSyntax or LocalFunctionStatementSyntax;
}
