using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The other whole numbers that an index, a loop's start, a count or an array's size could have been.
/// </summary>
internal static class CountOptions
{
    private static readonly string[] ByOne = ["+ 1", "- 1"];
    private static readonly string[] ByTwo = ["+ 2", "- 2"];

    public static IEnumerable<Option> Of(ExpressionSyntax count, SemanticModel model, NamesInScope names)
    {
        SyntaxNode? holder = count.Parent?.Parent?.Parent;
        return count.Parent switch
        {
            ArgumentSyntax when holder is ElementAccessExpressionSyntax entry => OfIndex(count, entry, model, names),
            ArgumentSyntax when holder is InvocationExpressionSyntax => OfArgument(count, names),
            EqualsValueClauseSyntax when holder?.Parent is ForStatementSyntax loop => OfStart(count, loop),
            EqualsValueClauseSyntax when holder?.Parent is LocalDeclarationStatementSyntax line && !line.IsConst =>
                Shifted(count, ByOne, new Cause(CauseKind.OutByOne, count.ToString())),
            ArrayRankSpecifierSyntax => OfSize(count),
            _ => [],
        };
    }

    private static List<Option> OfIndex(
        ExpressionSyntax index,
        ElementAccessExpressionSyntax entry,
        SemanticModel model,
        NamesInScope names
    )
    {
        List<string> others = ["0"];
        foreach (Slot name in names.OfType("int", index))
        {
            others.Add(name.Text);
            others.Add($"{name.Text} - 1");
        }

        // A matrix has no last entry, and other things that take an index have no Length.
        if (model.TypeNameOf(entry.Expression) == "double[]")
        {
            others.Add($"{entry.Expression}.Length - 1");
        }

        var cause = new Cause(CauseKind.Index, entry.ToString());
        List<Option> options = [.. Shifted(index, ByOne, cause with { Kind = CauseKind.IndexOutByOne })];
        options.AddRange(Shifted(index, ByTwo, cause));
        options.AddRange(others.Select(code => new Option(code, cause) { Habit = $"{index} for {code}" }));
        return options;
    }

    private static List<Option> OfArgument(ExpressionSyntax argument, NamesInScope names)
    {
        string written = argument.ToString();
        List<Option> options = [.. Shifted(argument, ByOne, new Cause(CauseKind.OutByOne, written))];
        foreach (Slot name in names.OfType("int", argument).Where(name => name.Text != written))
        {
            CauseKind kind = name.IsInput ? CauseKind.NotTheInput : CauseKind.WrongQuantity;
            var cause = new Cause(kind, written, name.IsInput ? name.Text : "");
            options.Add(new Option(name.Text, cause) { Habit = $"{written} for {name.Text}" });
        }

        foreach (int number in names.WholeNumbers)
        {
            var cause = new Cause(CauseKind.WrongNumber, written);
            options.Add(new Option(Invariant($"{number}"), cause) { Rarity = Rarity.Occasional });
        }

        return options;
    }

    private static Option[] OfStart(ExpressionSyntax start, ForStatementSyntax loop)
    {
        bool countsDown = loop.Condition is BinaryExpressionSyntax test && test.OperatorToken.Text.StartsWith('>');
        string quote = loop.Declaration!.ToString();
        return
        [
            new Option($"({start}) {(countsDown ? "- 1" : "+ 1")}", new Cause(CauseKind.LoopTooLong, quote)),
            new Option($"({start}) {(countsDown ? "+ 1" : "- 1")}", new Cause(CauseKind.LoopTooShort, quote)),
        ];
    }

    private static IEnumerable<Option> OfSize(ExpressionSyntax size)
    {
        // With a list of entries, the size must be a constant.
        if (size.Parent?.Parent?.Parent is ArrayCreationExpressionSyntax array && array.Initializer is null)
        {
            return Shifted(size, ByOne, new Cause(CauseKind.ArraySize, array.ToString()));
        }

        return [];
    }

    private static IEnumerable<Option> Shifted(ExpressionSyntax count, string[] shifts, Cause cause) =>
        shifts.Select(shift => new Option($"({count}) {shift}", cause) { Habit = $"{cause.Kind} {shift}" });
}
