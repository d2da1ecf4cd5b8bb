using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>What a student could have meant by an expression that is not a formula.</summary>
internal static class Alternatives
{
    public static IEnumerable<Option> To(ExpressionSyntax expression, SemanticModel model, NamesInScope names)
    {
        string type = model.TypeNameOf(expression);
        if (type == "int")
        {
            return CountOptions.Of(expression, model, names);
        }

        if (expression is BinaryExpressionSyntax test && type == "bool")
        {
            return TestOptions.Of(test, model);
        }

        if (expression is InvocationExpressionSyntax call)
        {
            return CallOptions.Of(call, model);
        }

        if (expression is BinaryExpressionSyntax columns && model.IsColumn(columns))
        {
            return ColumnOptions.OfArithmetic(columns, model);
        }

        if (expression is ElementAccessExpressionSyntax column && model.IsColumn(column))
        {
            return ColumnOptions.OfName(column, names.ColumnNames);
        }

        return ObjectOptions.Of(expression, model, names);
    }
}
