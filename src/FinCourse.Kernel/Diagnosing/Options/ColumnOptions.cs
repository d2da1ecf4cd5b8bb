using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>Arithmetic on a frame's columns is no formula of numbers, but it can be wrong in the same ways.</summary>
internal static class ColumnOptions
{
    public static IEnumerable<Option> OfName(ElementAccessExpressionSyntax column, IEnumerable<string> names)
    {
        var cause = new Cause(CauseKind.WrongQuantity, column.ToString());
        bool isByName = column.ArgumentList.ToString().StartsWith("[\"", StringComparison.Ordinal);
        return isByName ? names.Select(name => new Option($"{column.Expression}[{name}]", cause)) : [];
    }

    public static IEnumerable<Option> OfArithmetic(BinaryExpressionSyntax columns, SemanticModel model)
    {
        string sign = columns.OperatorToken.Text;
        ExpressionSyntax left = columns.Left;
        ExpressionSyntax right = columns.Right;
        if (right is BinaryExpressionSyntax product)
        {
            string quote = columns.ToString()[..(product.Left.Span.End - columns.SpanStart)];
            string bracketed = $"({left} {sign} {product.Left}) {product.OperatorToken} {product.Right}";
            yield return new Option(bracketed, new Cause(CauseKind.MissingBrackets, quote));
        }

        (string other, CauseKind kind) = sign switch
        {
            "+" => ("-", CauseKind.Sign),
            "-" => ("+", CauseKind.Sign),
            "*" => ("/", CauseKind.ShouldDivide),
            _ => ("*", CauseKind.ShouldMultiply),
        };
        yield return new Option($"({left}) {other} ({right})", new Cause(kind, right.ToString()));
        if (sign is "-" or "/")
        {
            yield return new Option(
                $"({right}) {sign} ({left})",
                new Cause(CauseKind.Swapped, left.ToString(), right.ToString())
            );
        }

        foreach ((ExpressionSyntax kept, ExpressionSyntax dropped) in Halves(columns, model))
        {
            yield return new Option(kept.ToString(), new Cause(CauseKind.Needless, dropped.ToString()));
        }
    }

    /// <summary>Each side that is a column by itself, with the other side.</summary>
    public static IEnumerable<(ExpressionSyntax Kept, ExpressionSyntax Dropped)> Halves(
        BinaryExpressionSyntax columns,
        SemanticModel model
    )
    {
        if (model.IsColumn(columns.Left))
        {
            yield return (columns.Left, columns.Right);
        }

        if (model.IsColumn(columns.Right) && columns.OperatorToken.Text is "*" or "+")
        {
            yield return (columns.Right, columns.Left);
        }
    }
}
