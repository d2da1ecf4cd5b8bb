using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The other arrays, fins, profiles and the like that could have been meant by a name.</summary>
internal static class ObjectOptions
{
    public static IEnumerable<Option> Of(ExpressionSyntax name, SemanticModel model, NamesInScope names)
    {
        string type = model.TypeNameOf(name);
        if (type == "double[]" && name is ArrayCreationExpressionSyntax zeros && zeros.Initializer is null)
        {
            var cause = new Cause(CauseKind.StartsAsZeros, zeros.ToString());
            return names.OfType(type, name).Select(array => new Option($"{array.Text}.ToArray()", cause));
        }

        bool isOfTheCourse = type == "double[]" || type.StartsWith("FinCourse.", StringComparison.Ordinal);
        bool isAName = name is IdentifierNameSyntax or MemberAccessExpressionSyntax;
        if (!isOfTheCourse || !isAName || !IsValue(name, model))
        {
            return [];
        }

        if (IsOnlyRead(name))
        {
            return Others(name, type, names);
        }

        if (type == "double[]" && IsGivenASecondName(name))
        {
            return
            [
                new Option($"{name}.ToArray()", new Cause(CauseKind.NotCopied, name.ToString())) { Habit = "copy" },
            ];
        }

        return [];
    }

    private static IEnumerable<Option> Others(ExpressionSyntax name, string type, NamesInScope names)
    {
        Slot written = names.SlotFor(name, index: 0);
        foreach (Slot other in names.OfType(type, name).Where(other => other.Text != written.Text))
        {
            yield return new Option(other.Text, NameChanges.CauseOfUsing(written, other))
            {
                Habit = $"{name} for {other.Text}",
            };
        }

        // Such as one tip model, where the function's input should choose among several.
        foreach (Slot array in names.OfType($"{type}[]", name))
        {
            foreach (Slot index in names.OfType("int", name))
            {
                yield return new Option(
                    $"{array.Text}[{index.Text}]",
                    new Cause(CauseKind.WrongQuantity, written.Text)
                );
            }
        }
    }

    // As against the name of a type.
    private static bool IsValue(ExpressionSyntax name, SemanticModel model) =>
        model.GetSymbolInfo(name).Symbol is ILocalSymbol or IParameterSymbol or IFieldSymbol or IPropertySymbol;

    private static bool IsOnlyRead(ExpressionSyntax name) =>
        name.Parent switch
        {
            ElementAccessExpressionSyntax entry => !IsAssignedTo(entry),
            MemberAccessExpressionSyntax member => member.Expression == name
                && member.Name.ToString() != "Length"
                && !IsAssignedTo(member),
            ArgumentSyntax or ForEachStatementSyntax or ReturnStatementSyntax => true,
            _ => false,
        };

    private static bool IsAssignedTo(ExpressionSyntax place) =>
        place.Parent is AssignmentExpressionSyntax assignment && assignment.Left == place;

    private static bool IsGivenASecondName(ExpressionSyntax array) =>
        array.Parent is EqualsValueClauseSyntax || (array.Parent is AssignmentExpressionSyntax && !IsAssignedTo(array));
}
