namespace FinCourse.Exercises;

/// <summary>What the symbols of a heat-transfer textbook stand for.</summary>
internal static class Symbols
{
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["A"] = "the cross-section",
        ["P"] = "the perimeter",
        ["L"] = "the whole length",
        ["D"] = "the diameter",
        ["k"] = "the conductivity",
        ["h"] = "the convection coefficient",
        ["alpha"] = "the diffusivity",
        ["dx"] = "the step in distance",
        ["dt"] = "the step in time",
        ["Tair"] = "the air temperature",
        ["Tbase"] = "the base temperature",
        ["Ttip"] = "the tip temperature",
        ["theta0"] = "the excess at the base",
    };

    /// <summary>Null for any other name.</summary>
    public static string? MeaningOf(string name) => Meanings.GetValueOrDefault(name);
}
