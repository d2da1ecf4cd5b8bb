using System.Text.RegularExpressions;

namespace FinCourse.Exercises;

/// <summary>One exercise: a master's cell, taken apart by <see cref="ExerciseMarks"/>.</summary>
/// <param name="Id">Its number, such as "2.1".</param>
/// <param name="Before">The code before its check, with each solution between /*&lt;*/ and /*&gt;*/.</param>
/// <param name="Expression">What is passed to the check.</param>
/// <param name="After">The code after the check.</param>
public sealed partial record Exercise(string Id, string Before, string Expression, string After)
{
    /// <summary>What <see cref="Working"/> calls the answer that it returns.</summary>
    public const string AnswerVariable = "fincourseAnswer";

    internal const string SolutionStart = "/*<*/";
    internal const string SolutionEnd = "/*>*/";

    public double Points { get; init; } = 1;

    public string Unit { get; init; } = "";

    public Tolerance Tolerance { get; init; } = new(Size: 0.01, IsRelative: true);

    public string Hint { get; init; } = "";

    /// <summary>The hints after the first. Each gives more away, and is shown only when asked for.</summary>
    public IReadOnlyList<string> NextHints { get; init; } = [];

    /// <summary>Variables on the way to the answer that a self-check requires to be right too.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    public IReadOnlyList<Mistake> Mistakes { get; init; } = [];

    public IReadOnlyList<Requirement> Requirements { get; init; } = [];

    public IReadOnlyList<Inputs> Inputs { get; init; } = [];

    /// <summary>What stands in for each solution in a student's copy; null for the usual TODO.</summary>
    public IReadOnlyList<string?> Starters { get; init; } = [];

    /// <summary>The earlier exercises whose results it uses, in order.</summary>
    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>Whether its solution is a loop that goes on until it has found something.</summary>
    internal bool IsASearch => Solutions().Any(SearchLoop().IsMatch);

    public IEnumerable<string> Solutions() => MarkedSolution().Matches(Before).Select(CodeOf);

    /// <summary>The code before the check, solved rightly or with a mistake.</summary>
    public string Solved(Mistake? mistake = null)
    {
        if (mistake is null)
        {
            return MarkedSolution().Replace(Before, CodeOf);
        }

        return MarkedSolution().Replace(Before, solution => mistake.MadeIn(CodeOf(solution)));
    }

    /// <summary>The same exercise, with a mistake made in its solution for good.</summary>
    public Exercise With(Mistake mistake) =>
        this with
        {
            Before = MarkedSolution()
                .Replace(Before, solution => SolutionStart + mistake.MadeIn(CodeOf(solution)) + SolutionEnd),
        };

    /// <summary>The code before the check as a student finds it.</summary>
    public string Unsolved()
    {
        var starters = new Queue<string?>(Starters);
        string StandIn(Match solution)
        {
            starters.TryDequeue(out string? starter);
            return starter ?? BlankFor(solution);
        }

        return MarkedSolution().Replace(Before, StandIn);
    }

    public Exercise WithoutHidden() =>
        this with
        {
            Requirements = [.. Requirements.Where(test => !test.Hidden)],
            Inputs = [.. Inputs.Where(inputs => !inputs.Hidden)],
        };

    public Value ValueOf(object? answer) => Value.Of(answer, Inputs.Select(inputs => inputs.Json));

    /// <summary>A C# expression for a function that works the exercise and returns its answer.</summary>
    /// <param name="mistake">A mistake to make on the way.</param>
    /// <param name="earlier">Exercises to work first, so that the student's answers to them are not used.</param>
    public string Working(Mistake? mistake = null, IEnumerable<Exercise>? earlier = null) =>
        WorkingCode.Of(this, mistake, earlier ?? []);

    /// <summary>A C# expression for an array of such functions, one for each of the exercise's mistakes.</summary>
    public string MistakenWorkings(IEnumerable<Exercise>? earlier = null) =>
        WorkingCode.OfMistakes(this, earlier ?? []);

    private static string CodeOf(Match solution) => solution.Groups["code"].Value;

    /// <summary>A blank of the same type as the solution, so that the untouched cell compiles.</summary>
    private string BlankFor(Match solution)
    {
        string type = Declaration().Match(Before[..solution.Index]).Groups["type"].Value;
        bool isText = type == "string" || CodeOf(solution).StartsWith('"');
        return type switch
        {
            "double[]" => "[TODO]",
            "double[,]" => "{ { TODO } }",
            _ when isText => "\"?\"",
            _ => "TODO",
        };
    }

    [GeneratedRegex(@"\bwhile\s*\(|\bfor\s*\(\s*double\b")]
    private static partial Regex SearchLoop();

    // Text that ends like: double[] theta =
    [GeneratedRegex(@"(?<type>\S+)\s+\w+\s*=\s*$")]
    private static partial Regex Declaration();

    // Such as: /*<*/Sqrt(h * P / (k * A))/*>*/
    [GeneratedRegex(@"/\*<\*/(?<code>.*?)/\*>\*/", RegexOptions.Singleline)]
    private static partial Regex MarkedSolution();
}
