using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>What the code round a formula says about it.</summary>
internal static class FormulaPlace
{
    /// <summary>The names that could be used there, each with the code that gives its value.</summary>
    public static IEnumerable<(Slot Name, string Code)> OtherNames(ExpressionSyntax place, NamesInScope names)
    {
        foreach (Slot name in names.OfType("double", place).Concat(names.OfType("int", place)))
        {
            yield return (name, name.Text);
        }

        if (CounterAt(place) is not string counter)
        {
            yield break;
        }

        // A property may make a new array each time that it is read.
        foreach (Slot array in names.OfType("double[]", place).Where(array => !array.Text.Contains('.')))
        {
            Slot entry = array with { Text = $"{array.Text}[{counter}]", ArrayName = array.Text, IsInput = false };
            yield return (entry, $"{TrialWriter.Runtime}.Entry({array.Text}, {counter})");
        }
    }

    public static Site Describe(Site site, ExpressionSyntax place)
    {
        string? overwritten = OverwrittenBy(place);
        ExpressionSyntax? target = place.FirstAncestorOrSelf<AssignmentExpressionSyntax>()?.Left;
        return site with
        {
            Overwrites = site.Names.FirstOrDefault(name => name.Text == overwritten),
            SetsEntryOf = (target as ElementAccessExpressionSyntax)?.Expression.ToString(),
            SteersALoop = place.FirstAncestorOrSelf<StatementSyntax>() is ForStatementSyntax or WhileStatementSyntax,
        };
    }

    private static string? OverwrittenBy(ExpressionSyntax formula)
    {
        if (formula.Parent is not AssignmentExpressionSyntax step || formula.LoopAround() is null)
        {
            return null;
        }

        return step.IsKind(SyntaxKind.SimpleAssignmentExpression) ? step.Left.ToString() : null;
    }

    // The counter of the innermost for loop that a place is in the body of.
    private static string? CounterAt(SyntaxNode place)
    {
        foreach (ForStatementSyntax loop in place.Ancestors().OfType<ForStatementSyntax>())
        {
            if (loop.Statement.Span.Contains(place.Span))
            {
                return loop.Declaration?.Type.ToString() == "int"
                    ? loop.Declaration.Variables[0].Identifier.Text
                    : null;
            }
        }

        return null;
    }
}
