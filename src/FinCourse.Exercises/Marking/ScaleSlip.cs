namespace FinCourse.Exercises;

/// <summary>A slip that makes an answer too large or too small by a known factor.</summary>
/// <param name="Factor">The factor.</param>
/// <param name="Amount">The factor in words.</param>
/// <param name="Advice">What to check; nothing, for a factor that has too many causes.</param>
internal sealed record ScaleSlip(double Factor, string Amount, string Advice)
{
    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<ScaleSlip> All { get; } =
    [
        new(1e3, "1000 times", "Check for millimetres in place of metres, or grams in place of kilograms."),
        new(1e6, "a million times", "Check for mm² in place of m²."),
        new(1e4, "10 000 times", "Check for cm² in place of m²."),
        new(100, "100 times", "Check for a percentage in place of a fraction, or centimetres in place of metres."),
        new(60, "60 times", "Check for minutes in place of seconds.") { OnlyIn = ["s", "min"] },
        new(2, "a factor of 2", Advice: ""),
        new(4, "a factor of 4", Advice: ""),
        new(2.302585093, "a factor of 2.303", "Log is the natural logarithm; Log10 is to base ten."),
    ];

    /// <summary>The units of which an answer must have one; none, for a slip that can befall any answer.</summary>
    private IReadOnlyList<string> OnlyIn { get; init; } = [];

    public bool CanBefall(string unit) => OnlyIn.Count == 0 || unit.Split('/', '·', ' ').Any(OnlyIn.Contains);
}
