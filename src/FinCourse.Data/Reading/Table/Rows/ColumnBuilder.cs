using System.Runtime.CompilerServices;

namespace FinCourse.Data;

/// <summary>Gathers the cells of one column, from top to bottom.</summary>
/// <param name="capacity">The most rows that there can be.</param>
internal sealed class ColumnBuilder(int capacity)
{
    /// <summary>Texts are kept for labels and for messages, and neither needs all those of a long log.</summary>
    private const int MostTextsKept = 2000;

    private readonly double[] values = GC.AllocateUninitializedArray<double>(capacity);
    private readonly Dictionary<int, string> texts = [];
    private readonly Dictionary<int, Unit> oddUnits = [];
    private readonly List<RowMoment> moments = [];
    private Unit? firstUnit;
    private DoubtfulCell? doubtful;
    private int rows;
    private int textCount;
    private int numberCount;
    private bool hasDecimalPoint;
    private bool hasDecimalComma;

    public void AddMissing() => values[rows++] = double.NaN;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Cell cell, ReadOnlySpan<char> text)
    {
        int row = rows++;
        values[row] = cell.IsNumber ? cell.Value : double.NaN;
        if (cell.IsNumber)
        {
            numberCount++;
            NoteMark(row, cell.Mark, cell.CouldBeThousands, text);
        }

        if (!cell.IsNumber || cell.Unit is not null)
        {
            NoteUnusual(row, cell, text);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in PlainNumber number, ReadOnlySpan<char> text)
    {
        int row = rows++;
        values[row] = number.Value;
        numberCount++;
        NoteMark(row, number.Mark, number.CouldBeThousands, text);
    }

    /// <summary>The finished column. A unit in its cells wins over one in a row of units or in its heading.</summary>
    public Column Build(int number, Header header)
    {
        var heading = new Heading(header.NameOf(number));
        return new Column
        {
            Number = number,
            Heading = heading,
            Run = heading.Run,
            Unit = firstUnit ?? header.UnitOf(number) ?? heading.Unit,
            Values = values.AsMemory(0, rows),
            OddUnits = oddUnits,
            Texts = texts,
            Moments = moments,
            TextCount = textCount,
            NumberCount = numberCount,
            HasDecimalPoint = hasDecimalPoint,
            HasDecimalComma = hasDecimalComma,
            Doubtful = doubtful,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteMark(int row, char mark, bool couldBeThousands, ReadOnlySpan<char> text)
    {
        if (couldBeThousands)
        {
            doubtful ??= new DoubtfulCell(row, text.ToString(), mark);
        }
        else if (mark == '.')
        {
            hasDecimalPoint = true;
        }
        else if (mark == ',')
        {
            hasDecimalComma = true;
        }
    }

    private void NoteUnusual(int row, in Cell cell, ReadOnlySpan<char> text)
    {
        if (cell.Unit is not null)
        {
            NoteUnit(row, cell.Unit);
            KeepText(row, text);
        }
        else if (cell.Kind == CellKind.Moment)
        {
            // A second one means a column of them. Room for all is then cheaper than a list that keeps doubling.
            moments.EnsureCapacity(moments.Count == 0 ? 1 : capacity);
            Moment? moment = MomentParser.Parse(text) ?? MomentParser.Parse(FullWidth.Narrowed(text));
            moments.Add(new RowMoment(row, moment!.Value));
        }
        else if (cell.IsText)
        {
            textCount++;
            KeepText(row, text);
        }
    }

    private void NoteUnit(int row, Unit unit)
    {
        firstUnit ??= unit;
        if (unit != firstUnit)
        {
            oddUnits[row] = unit;
        }
    }

    private void KeepText(int row, ReadOnlySpan<char> text)
    {
        if (texts.Count < MostTextsKept)
        {
            texts[row] = text.ToString();
        }
    }
}
