using System.Globalization;

namespace FinCourse.Exercises;

/// <summary>
/// Recognises a number that was worked out elsewhere, and typed in with fewer figures than the tolerance asks.
/// </summary>
internal static class TypedNumber
{
    // One figure is a guess. Beyond four, every tolerance is met anyway.
    private static readonly string[] Roundings = ["G2", "G3", "G4"];

    public static bool IsRightlyRounded(Exercise exercise, Value answer, Value expected, bool[] rowIsRight)
    {
        bool isNamedNumbers = answer.Kind == ValueKind.List && exercise.Expression.StartsWith('[');
        bool mayBeTyped = answer.Kind == ValueKind.Number || (isNamedNumbers && !exercise.Tolerance.AnyScale);
        if (!mayBeTyped || !answer.HasShapeOf(expected))
        {
            return false;
        }

        // A search in steps of 1 gives a round number too, and is not what was asked for.
        string[] roundings = exercise.IsASearch ? Roundings[1..] : Roundings;
        for (int row = 0; row < rowIsRight.Length; row++)
        {
            if (!rowIsRight[row] && !RoundsTo(expected.Rows[row][0], answer.Rows[row][0], roundings))
            {
                return false;
            }
        }

        return true;
    }

    private static bool RoundsTo(double exact, double typed, string[] roundings)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        return roundings.Any(figures => double.Parse(exact.ToString(figures, plain), plain) == typed);
    }
}
