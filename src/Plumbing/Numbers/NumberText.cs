using System.Globalization;

namespace FinCourse.Plumbing;

/// <summary>Numbers as people read them, with a decimal point whatever the machine's language.</summary>
internal static class NumberText
{
    private const int MostDecimals = 12;

    // Outside these sizes a number is written with an exponent, to spare the reader a row of zeros.
    private const double SmallestPlain = 1e-3;
    private const double LargestPlain = 1e6;

    /// <summary>Four significant figures, written as C# would read them.</summary>
    public static string FourFigures(double value)
    {
        if (double.IsNaN(value))
        {
            return "–";
        }

        if (value == 0)
        {
            return "0";
        }

        double size = Math.Abs(value);
        if (size < SmallestPlain || size >= LargestPlain)
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Max(0, 3 - PowerOfTen(size));
        return value.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>A number to the decimal place of the second significant figure of an error.</summary>
    public static string ToPlaceOf(double error, double number)
    {
        bool errorIsUsable = error > 0 && double.IsFinite(error);
        if (!errorIsUsable)
        {
            return number.ToString("G4", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Min(1 - PowerOfTen(error), MostDecimals);
        if (decimals >= 0)
        {
            return number.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
        }

        // Adding zero turns −0 into 0.
        double place = Math.Pow(10, -decimals);
        return (Math.Round(number / place) * place + 0.0).ToString("F0", CultureInfo.InvariantCulture);
    }

    private static int PowerOfTen(double size) => (int)Math.Floor(Math.Log10(size));
}
