namespace FinCourse.Kernel.Diagnosing;

/// <summary>A number that is written out, or π.</summary>
internal sealed record Constant(string Text, double Number, bool IsInt = false) : Term(Text)
{
    public override bool IsWhole => IsInt;

    /// <summary>Whether it is 273.15, or that rounded.</summary>
    public bool IsZeroCelsius => Number is >= 273 and < 274;

    /// <summary>Whether it is in the range of a fin's temperatures, in °C.</summary>
    public bool CouldBeATemperature => Number is >= 30 and <= 250;

    public override double Value(double[] slots) => Number;
}
