using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>Reads an expression as a <see cref="Term"/>. What is not plain arithmetic becomes a slot.</summary>
internal sealed class FormulaReader(SemanticModel model, NamesInScope names)
{
    private static readonly string[] UpdateSigns = ["+=", "-=", "*=", "/="];

    /// <summary>The expressions that became slots, in the order of their numbers.</summary>
    public List<ExpressionSyntax> Slotted { get; } = [];

    public Term Read(ExpressionSyntax expression)
    {
        string text = expression.ToString();
        switch (expression)
        {
            case ParenthesizedExpressionSyntax brackets:
                return Read(brackets.Expression);
            case LiteralExpressionSyntax literal when literal.Token.Value is int whole:
                return new Constant(text, whole, IsInt: true);
            case LiteralExpressionSyntax literal when literal.Token.Value is double number:
                return new Constant(text, number);
            case PrefixUnaryExpressionSyntax minus
                when minus.OperatorToken.Text == "-" && model.IsNumber(minus.Operand):
                return new Call(text, Call.Minus, [Read(minus.Operand)]);
            case BinaryExpressionSyntax arithmetic when IsArithmetic(arithmetic):
                return ReadChain(arithmetic);
            case BinaryExpressionSyntax caret when caret.OperatorToken.Text == Call.Caret && model.IsNumber(caret):
                return new Call(text, Call.Caret, [Read(caret.Left), Read(caret.Right)]);
            case InvocationExpressionSyntax call when MathFunction(call) is string name:
                return new Call(text, name, [.. call.ArgumentList.Arguments.Select(input => Read(input.Expression))]);
            case var _ when text is "PI" or "Math.PI":
                return new Constant(text, Math.PI);
            default:
                Slotted.Add(expression);
                return names.SlotFor(expression, Slotted.Count - 1);
        }
    }

    /// <summary>
    /// Reads "sum += x" as "sum + x", whose sign and terms can then be changed like any other's, and likewise -=, *=, /=
    /// and ++. Null for any other expression.
    /// </summary>
    public (ExpressionSyntax Total, Chain Formula)? ReadUpdate(ExpressionSyntax expression)
    {
        string text = expression.ToString();
        if (model.TypeNameOf(expression) != "double" || expression.Parent is not StatementSyntax)
        {
            return null;
        }

        if (expression is AssignmentExpressionSyntax update && UpdateSigns.Contains(update.OperatorToken.Text))
        {
            return (
                update.Left,
                new Chain(text, [Read(update.Left), Read(update.Right)], $"+{update.OperatorToken.Text[0]}")
            );
        }

        if (expression is PostfixUnaryExpressionSyntax step && step.IsKind(SyntaxKind.PostIncrementExpression))
        {
            return (step.Operand, new Chain(text, [Read(step.Operand), new Constant(text, 1)], "++"));
        }

        return null;
    }

    private bool IsArithmetic(BinaryExpressionSyntax binary) =>
        binary.OperatorToken.Text is "+" or "-" or "*" or "/"
        && model.IsNumber(binary.Left)
        && model.IsNumber(binary.Right);

    private string? MathFunction(InvocationExpressionSyntax call)
    {
        if (model.GetSymbolInfo(call).Symbol is not IMethodSymbol method || method.ContainingType.Name != nameof(Math))
        {
            return null;
        }

        bool isKnown = Call.NamesTaking(method.Parameters.Length).Contains(method.Name);
        bool takesNumbers = call.ArgumentList.Arguments.All(argument => model.IsNumber(argument.Expression));
        return isKnown && takesNumbers ? method.Name : null;
    }

    private Chain ReadChain(BinaryExpressionSyntax whole)
    {
        List<ExpressionSyntax> operands = [];
        string operations = "+";
        void Flatten(ExpressionSyntax part)
        {
            if (part is BinaryExpressionSyntax binary && IsArithmetic(binary))
            {
                Flatten(binary.Left);
                operations += binary.OperatorToken.Text;
                Flatten(binary.Right);
            }
            else
            {
                operands.Add(part);
            }
        }

        Flatten(whole);
        Range PlaceOf(ExpressionSyntax operand) =>
            (operand.SpanStart - whole.SpanStart)..(operand.Span.End - whole.SpanStart);

        return new Chain(whole.ToString(), [.. operands.Select(Read)], operations)
        {
            Places = [.. operands.Select(PlaceOf)],
        };
    }
}
