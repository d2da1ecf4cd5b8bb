namespace FinCourse.Kernel.Diagnosing;

/// <summary>A variable, or anything else that the compiled code works out and hands to a formula.</summary>
internal sealed record Slot(string Text, int Index, bool IsInt) : Term(Text)
{
    public override bool IsWhole => IsInt;

    /// <summary>For an entry such as T[i], its array.</summary>
    public string? ArrayName { get; init; }

    /// <summary>For a call such as Integral(x, y), its function.</summary>
    public string? FunctionName { get; init; }

    /// <summary>Whether the solution uses it and the student never does.</summary>
    public bool IsOverlooked { get; init; }

    /// <summary>Whether it is an input of the function that it is in.</summary>
    public bool IsInput { get; init; }

    /// <summary>Whether it comes from a variable that the cell works out, other than a counter.</summary>
    public bool IsWorkedOut { get; init; }

    /// <summary>Whether it is a variable or a property, such as k or t.Length.</summary>
    public bool IsPlainName => Text.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '_');

    /// <summary>Whether it is named as the course names temperatures: T, Tair, T[i], fit.BaseC.</summary>
    public bool IsTemperature =>
        Text.StartsWith('T') || Text.EndsWith('C') || Text.Contains(".Temperature", StringComparison.Ordinal);

    public bool IsAir => Text is "Tair" or "Tinf" || Text.EndsWith("AmbientC", StringComparison.Ordinal);

    public bool IsExcess =>
        Text.StartsWith("theta", StringComparison.Ordinal) || Text.EndsWith("Excess", StringComparison.Ordinal);

    public bool IsCounter => IsInt && Text is "i" or "j";

    public bool IsDiameter => Text is "D" or "diameter" || Text.EndsWith(".Diameter", StringComparison.Ordinal);

    public override double Value(double[] slots) => slots[Index];
}
