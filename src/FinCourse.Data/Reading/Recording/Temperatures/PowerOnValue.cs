using System.Runtime.CompilerServices;
using static FinCourse.Data.Infrastructure.SensorFaults;

namespace FinCourse.Data;

/// <summary>
/// Exactly 85 °C is what a DS18B20 holds at power-on, and also a real temperature: it is a fault only as a jump.
/// </summary>
internal static class PowerOnValue
{
    private const double SmallestJumpK = 2;
    private const double RoundingK = 1e-9;
    private const int RowsSearched = 50;

    /// <summary>At either end of a log, a jump must also be this many times the step that follows it.</summary>
    private const double StepsInAJump = 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAt(double[] celsius, int index) => Is85(celsius[index]) && IsAJump(celsius, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Is85(double celsius) => Math.Abs(celsius - PowerOnC) < RoundingK;

    private static bool IsAJump(double[] celsius, int index)
    {
        List<double> before = TwoNearest(celsius, index, direction: -1);
        List<double> after = TwoNearest(celsius, index, direction: 1);
        if (before.Count > 0 && after.Count > 0)
        {
            return PowerOnC < Math.Min(before[0], after[0]) - SmallestJumpK
                || PowerOnC > Math.Max(before[0], after[0]) + SmallestJumpK;
        }

        List<double> oneSide = before.Count > 0 ? before : after;
        if (oneSide.Count < 2)
        {
            return false;
        }

        double step = Math.Abs(oneSide[0] - oneSide[1]);
        return Math.Abs(oneSide[0] - PowerOnC) > SmallestJumpK + StepsInAJump * step;
    }

    private static List<double> TwoNearest(double[] celsius, int index, int direction)
    {
        List<double> found = [];
        for (int distance = 1; distance <= RowsSearched; distance++)
        {
            int i = index + direction * distance;
            if (i < 0 || i >= celsius.Length || found.Count == 2)
            {
                break;
            }

            if (IsReading(celsius[i]) && !Is85(celsius[i]))
            {
                found.Add(celsius[i]);
            }
        }

        return found;
    }
}
