using System.Runtime.CompilerServices;

namespace FinCourse.Data.Infrastructure;

/// <summary>The values that sensors send in place of a temperature.</summary>
public static class SensorFaults
{
    /// <summary>
    /// What a DS18B20 holds at power-on, °C. It is also a real temperature, so it is a fault only as a jump.
    /// </summary>
    public const double PowerOnC = 85;

    // Sensors report a fault as −127, −252 to −254, −1000, 1023.75 and the like, none of which a fin in a lab can be.
    private const double ColdestReadingC = -100;
    private const double HottestReadingC = 1000;

    /// <summary>Whether a value is a sensor's way of reporting a fault. A missing value is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFault(double celsius) => celsius is < ColdestReadingC or > HottestReadingC;

    /// <summary>Whether a value is neither missing nor a fault.</summary>
    internal static bool IsReading(double celsius) => celsius is >= ColdestReadingC and <= HottestReadingC;
}
