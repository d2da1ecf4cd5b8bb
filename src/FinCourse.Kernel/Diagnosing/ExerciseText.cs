using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>What the search takes from the text of a student's cell and of its solution.</summary>
internal sealed record ExerciseText
{
    /// <summary>The student's code, up to its check.</summary>
    public required string Theirs { get; init; }

    /// <summary>Every name in either, and the air temperature's.</summary>
    public required IReadOnlySet<string> Words { get; init; }

    /// <summary>The names that the solution reads or sets.</summary>
    public required IReadOnlySet<string> UsedInSolution { get; init; }

    /// <summary>Those of them that the student has not written.</summary>
    public required IReadOnlySet<string> Overlooked { get; init; }

    /// <summary>Every number in the solution.</summary>
    public required IReadOnlyList<double> Numbers { get; init; }

    /// <summary>Every text in the solution, with its quotes.</summary>
    public required IReadOnlyList<string> Strings { get; init; }

    /// <summary>The statements that students are given, without their spaces.</summary>
    public required IReadOnlySet<string> Givens { get; init; }

    /// <summary>The statements that are not to be changed, likewise.</summary>
    public required IReadOnlySet<string> Settled { get; init; }

    public bool IsOfSolution { get; private init; }

    public static ExerciseText Of(Exercise exercise, string cell)
    {
        Match check = Regex.Match(cell, $@"\b(?:Check|Answer)\s*\(\s*""{Regex.Escape(exercise.Id)}""");
        string theirs = check.Success ? cell[..check.Index] : cell;
        List<string> theirWords = TextsOf(SyntaxFactory.ParseTokens(theirs), SyntaxKind.IdentifierToken);

        SyntaxNode solution = AsBlock(exercise.Solved());
        HashSet<string> used =
        [
            .. solution.DescendantNodes().OfType<IdentifierNameSyntax>().Select(name => name.ToString()),
        ];
        return new ExerciseText
        {
            Theirs = theirs,
            Words = new HashSet<string>([.. used, .. theirWords, "Tair"]),
            UsedInSolution = used,
            Overlooked = used.Except(theirWords).ToHashSet(),
            Numbers = NumbersIn(solution),
            Strings = TextsOf(solution.DescendantTokens(), SyntaxKind.StringLiteralToken),
            Givens = StatementsIn(AsBlock(exercise.Unsolved())),
            Settled = StatementsIn(solution),
        };
    }

    /// <summary>The same for changing the solution, in which only what students are given is left alone.</summary>
    public ExerciseText ForSolution() => this with { IsOfSolution = true, Settled = Givens };

    private static StatementSyntax AsBlock(string code) => SyntaxFactory.ParseStatement($"{{ {code}\n}}");

    private static HashSet<string> StatementsIn(SyntaxNode code) =>
        [.. code.DescendantNodes().OfType<StatementSyntax>().Select(statement => statement.Compact())];

    private static List<string> TextsOf(IEnumerable<SyntaxToken> tokens, SyntaxKind kind) =>
        [.. tokens.Where(token => token.IsKind(kind)).Select(token => token.Text).Distinct()];

    private static List<double> NumbersIn(SyntaxNode code)
    {
        IEnumerable<SyntaxToken> numbers = code.DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.NumericLiteralToken));
        return [.. numbers.Select(number => Convert.ToDouble(number.Value, CultureInfo.InvariantCulture)).Distinct()];
    }
}
