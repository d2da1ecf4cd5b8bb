using System.Runtime.CompilerServices;

namespace FinCourse.Data;

/// <summary>A number of digits alone, with perhaps a sign and one decimal mark, such as -21.5.</summary>
/// <param name="Length">How many characters it takes; 0 if there is no such number.</param>
/// <param name="Value">The number.</param>
/// <param name="Mark">Its decimal mark, if it has one.</param>
/// <param name="CouldBeThousands">Whether that mark might divide thousands instead, as in 1,234.</param>
internal readonly record struct PlainNumber(int Length, double Value, char Mark, bool CouldBeThousands)
{
    /// <summary>A double holds this many digits exactly, so one division gives a correctly rounded value.</summary>
    private const int MostExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <param name="text">Text that may go on after the number.</param>
    /// <param name="decimalMark">The decimal mark if it is known.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlainNumber AtStartOf(ReadOnlySpan<char> text, char decimalMark)
    {
        int start = text is ['-' or '+', ..] ? 1 : 0;
        long digits = 0;
        int markAt = ReadDigits(text, start, ref digits);
        bool hasMark = markAt < text.Length && IsDecimalMark(text[markAt], decimalMark);
        int end = hasMark ? ReadDigits(text, markAt + 1, ref digits) : markAt;
        bool endsInItsMark = end == markAt + 1;
        if (end == start || end - start > MostExactDigits || endsInItsMark)
        {
            return default;
        }

        long signed = text[0] == '-' ? -digits : digits;
        if (!hasMark)
        {
            return new PlainNumber(end, signed, Cell.NoMark, CouldBeThousands: false);
        }

        int decimals = end - markAt - 1;
        bool couldBeThousands = decimals == Cell.GroupLength && Cell.CouldLeadThousands(text[start..markAt]);
        return new PlainNumber(end, signed / PowersOfTen[decimals], text[markAt], couldBeThousands);
    }

    /// <summary>Adds a run of digits to the end of a whole number, and returns where the run ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<char> text, int start, ref long digits)
    {
        int end = start;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
        {
            digits = digits * 10 + (text[end] - '0');
            end++;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDecimalMark(char character, char known) =>
        character is '.' or ',' && (known == Cell.NoMark || known == character);
}
