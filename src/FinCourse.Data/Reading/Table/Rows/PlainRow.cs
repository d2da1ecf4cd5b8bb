using System.Runtime.CompilerServices;

namespace FinCourse.Data;

/// <summary>
/// A short cut for a row of nothing but plain numbers and single separators, as nearly every row of a long log is.
/// It reads them as <see cref="Separator.Split"/> and <see cref="Cell.Parse"/> would, in one pass.
/// </summary>
internal sealed class PlainRow(TableLayout layout, char decimalMark)
{
    private readonly PlainNumber[] numbers = new PlainNumber[Math.Min(layout.Width, Limits.Columns)];
    private readonly char separator = layout.Separator.Character;

    // Between commas, only a point can be a decimal mark.
    private readonly char mark = layout.Separator == Separator.Comma && decimalMark == Cell.NoMark ? '.' : decimalMark;

    // Spaces can also stand inside a cell, as in a date.
    private readonly bool suitsTheTable =
        layout.Separator != Separator.Space && layout.Separator.Character != decimalMark;

    /// <summary>The numbers of the last row that was read.</summary>
    public ReadOnlySpan<PlainNumber> Numbers => numbers;

    /// <summary>False for a line of any other kind, or with too few or too many cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> rest = line;
        for (int j = 0; j < numbers.Length && suitsTheTable; j++)
        {
            var number = PlainNumber.AtStartOf(rest, mark);
            numbers[j] = number;
            if (number.Length == rest.Length)
            {
                return number.Length > 0 && j == layout.Width - 1;
            }

            if (number.Length == 0 || rest[number.Length] != separator)
            {
                return false;
            }

            rest = rest[(number.Length + 1)..];
        }

        return false;
    }
}
