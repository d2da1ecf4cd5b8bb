using System.Runtime.CompilerServices;

namespace FinCourse.Data;

/// <summary>What one cell holds. The machine's culture plays no part.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Value">The number, or the seconds of a moment.</param>
/// <param name="Mark">The decimal mark that was used, if any.</param>
/// <param name="CouldBeThousands">Whether that mark might divide thousands instead, as in 1,234.</param>
/// <param name="Unit">A unit written after the number.</param>
internal readonly record struct Cell(
    CellKind Kind,
    double Value = double.NaN,
    char Mark = Cell.NoMark,
    bool CouldBeThousands = false,
    Unit? Unit = null
)
{
    /// <summary>Stands for a decimal mark that is absent or not known.</summary>
    public const char NoMark = '\0';

    /// <summary>The digits between two thousands marks.</summary>
    public const int GroupLength = 3;

    public static Cell Missing => new(CellKind.Missing);

    public static Cell Text => new(CellKind.Text);

    public bool IsValue => Kind is CellKind.Number or CellKind.Moment;

    public bool IsNumber => Kind == CellKind.Number;

    public bool IsText => Kind == CellKind.Text;

    /// <summary>
    /// Reads a cell: as a <see cref="PlainNumber"/>, which nearly all of a log's are, or else as an unusual one.
    /// </summary>
    /// <param name="text">The cell, without its padding and quotes.</param>
    /// <param name="decimalMark">The decimal mark if it is known. The other mark then divides thousands.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Cell Parse(ReadOnlySpan<char> text, char decimalMark = NoMark)
    {
        var number = PlainNumber.AtStartOf(text, decimalMark);
        if (number.Length == 0 || number.Length < text.Length)
        {
            return UnusualCell.Parse(text, decimalMark);
        }

        return new Cell(CellKind.Number, number.Value, number.Mark, number.CouldBeThousands);
    }

    /// <summary>How many of some cells hold numbers or moments.</summary>
    public static int CountValues(ReadOnlySpan<Cell> cells) =>
        CountOf(cells, CellKind.Number) + CountOf(cells, CellKind.Moment);

    public static int CountOf(ReadOnlySpan<Cell> cells, CellKind kind)
    {
        int count = 0;
        foreach (Cell cell in cells)
        {
            if (cell.Kind == kind)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>Whether some digits could stand before a thousands mark, as 12 can and 0 and 1234 cannot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CouldLeadThousands(ReadOnlySpan<char> digits) =>
        digits.Length is >= 1 and <= GroupLength && digits[0] != '0';
}
