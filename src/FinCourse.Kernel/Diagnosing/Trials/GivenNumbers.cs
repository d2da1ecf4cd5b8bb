using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Makes the numbers that an exercise gives vary from one set of values to the next, as the notebook's own do.
/// </summary>
/// <param name="givens">The statements that students are given, without their spaces.</param>
internal class GivenNumbers(IReadOnlySet<string> givens) : CSharpSyntaxRewriter
{
    public override SyntaxNode? VisitVariableDeclarator(VariableDeclaratorSyntax node)
    {
        ExpressionSyntax? value = node.Initializer?.Value;
        if (value is not LiteralExpressionSyntax || !IsGivenDouble(node))
        {
            return base.VisitVariableDeclarator(node);
        }

        int seed = node.Identifier.Text.Sum(letter => letter);
        return node.ReplaceNode(value, SyntaxFactory.ParseExpression($"{TrialWriter.Runtime}.Given({value}, {seed})"));
    }

    private bool IsGivenDouble(VariableDeclaratorSyntax variable)
    {
        if (variable.Parent?.Parent is not LocalDeclarationStatementSyntax line || line.IsConst)
        {
            return false;
        }

        return line.Declaration.Type.ToString() == "double" && givens.Contains(line.Compact());
    }
}
