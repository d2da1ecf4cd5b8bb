namespace FinCourse.Kernel.Diagnosing;

/// <summary>Other code that could stand in a place which is not a formula.</summary>
/// <param name="Code">The code.</param>
/// <param name="Cause">The slip that it undoes; in the solution, the slip that it makes.</param>
internal sealed record Option(string Code, Cause Cause)
{
    /// <summary>A name that it shares with the options elsewhere that undo the same slip.</summary>
    public string? Habit { get; init; }

    public Rarity Rarity { get; init; } = Rarity.Common;
}
