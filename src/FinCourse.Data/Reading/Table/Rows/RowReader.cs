using System.Runtime.CompilerServices;

namespace FinCourse.Data;

/// <summary>Parses the lines of a table into columns. Every cell of a long log passes through here.</summary>
internal sealed class RowReader
{
    private const int MostRemarks = 1000;
    private const string AnotherHeader = "another header";

    private readonly Source source;
    private readonly TableLayout layout;
    private readonly ReadOptions options;
    private readonly char decimalMark;
    private readonly int mostRows;
    private readonly OtherTables otherTables;
    private readonly PlainRow plainRow;

    private readonly List<ColumnBuilder> columns = [];
    private readonly List<int> lineNumbers;
    private readonly List<string> remarks = [];
    private readonly Findings findings = new();

    // The cells of the line in hand. The arrays are used again for each line.
    private readonly Range[] ranges = new Range[Limits.Columns];
    private readonly Cell[] cells = new Cell[Limits.Columns];

    private int? secondTable;
    private int cellsInLastRow;
    private int lengthOfLastCell;
    private bool lastCellMayBeCut;

    private RowReader(Source source, TableLayout layout, ReadOptions options)
    {
        this.source = source;
        this.layout = layout;
        this.options = options;
        decimalMark = options.DecimalMark?[0] ?? Cell.NoMark;
        mostRows = source.MostLines - layout.LinesAbove.Count;
        lineNumbers = new List<int>(mostRows);
        otherTables = new OtherTables(layout);
        plainRow = new PlainRow(layout, decimalMark);
    }

    public static Table Read(Source source, TableLayout layout, ReadOptions options)
    {
        var reader = new RowReader(source, layout, options);
        reader.ReadLinesAboveTable();
        reader.ReadRows();
        return reader.ToTable();
    }

    private void ReadLinesAboveTable()
    {
        Header header = layout.Header;
        foreach (Line line in layout.LinesAbove)
        {
            if (header.Lines.Contains(line.Number))
            {
                continue;
            }

            remarks.Add(Remarks.Clean(line, layout.Separator));
            bool underHeader = header.Exists && line.Number > header.Lines[0];
            if (underHeader && !line.IsComment && line.Text.Span.ContainsAnyInRange('0', '9'))
            {
                findings.LeaveOut(line.Number, "not in the shape of the other rows");
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRows()
    {
        Widen(Math.Min(layout.Header.Names.Length, Limits.Columns));

        // Each line waits for the next, since only the last one can have been cut off.
        Line? waiting = null;
        foreach (Line line in source.Lines.Skip(layout.LinesAbove.Count))
        {
            if (waiting is Line before)
            {
                ReadRow(before, unfinished: false);
            }

            waiting = line;
        }

        ReadRow(waiting!, unfinished: !source.EndsWithLineBreak);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRow(Line line, bool unfinished)
    {
        if (line.Number < options.FirstLine || line.Number > options.LastLine)
        {
            findings.LeaveOut(line.Number, "outside first_line and last_line");
            return;
        }

        ReadOnlySpan<char> text = line.Text.Span;
        if (!otherTables.HasStarted && plainRow.TryRead(text) && plainRow.Numbers[0].Value != 0)
        {
            AddPlainRow(line.Number, text, unfinished);
            return;
        }

        int count = layout.Separator.Split(text, ranges);
        if (count == Separator.TooMany)
        {
            throw Limits.TooWide(line.Number);
        }

        int values = ParseCells(text, count);
        bool isPlain = values == layout.Width && count == layout.Width && cells[0].Value != 0;
        if ((isPlain && !otherTables.HasStarted) || IsUsable(line, count, unfinished))
        {
            AddRow(line.Number, text, count, unfinished);
        }
    }

    // False for a line that has been dealt with here: mended and read, or left out with the reason.
    private bool IsUsable(Line line, int count, bool unfinished)
    {
        ReadOnlySpan<char> text = line.Text.Span;
        var row = new ReadOnlySpan<Cell>(cells, 0, count);
        if (count < layout.Width && !line.IsComment && OddRows.Mended(line, layout) is Line mended)
        {
            ReadRow(mended, unfinished);
        }
        else if (layout.Shape.HasWordsForValues(row) && otherTables.Take(line))
        {
            secondTable ??= lineNumbers.Count;
            findings.LeaveOut(line.Number, AnotherHeader);
        }
        else if (line.IsComment || Cell.CountValues(row) == 0)
        {
            SetAside(line);
        }
        else if (otherTables.HasStarted)
        {
            findings.LeaveOut(line.Number, OtherTables.Reason);
        }
        else if (unfinished && IsCutShort(text, count))
        {
            findings.LeaveOut(line.Number, "the last line is cut short");
        }
        else if (count != layout.Width && OddRows.WhyUnusable(text, count, layout) is string reason)
        {
            findings.Lose(line.Number, reason);
        }
        else if (lineNumbers.Count > 0 && PlaceholderZeros.FillARow(row))
        {
            findings.LeaveOut(line.Number, PlaceholderZeros.Reason);
        }
        else
        {
            return true;
        }

        return false;
    }

    /// <summary>Parses the cells of the line in hand, and returns how many hold values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParseCells(ReadOnlySpan<char> text, int count)
    {
        int values = 0;
        for (int j = 0; j < count; j++)
        {
            cells[j] = Cell.Parse(text[ranges[j]], decimalMark);
            if (cells[j].IsValue)
            {
                values++;
            }
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(int lineNumber, ReadOnlySpan<char> text, int count, bool unfinished)
    {
        Widen(count);
        for (int j = 0; j < count; j++)
        {
            columns[j].Add(cells[j], text[ranges[j]]);
        }

        EndRow(lineNumber, count, text[ranges[count - 1]].Length, unfinished);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPlainRow(int lineNumber, ReadOnlySpan<char> text, bool unfinished)
    {
        ReadOnlySpan<PlainNumber> numbers = plainRow.Numbers;
        Widen(numbers.Length);
        int start = 0;
        for (int j = 0; j < numbers.Length; j++)
        {
            columns[j].Add(numbers[j], text.Slice(start, numbers[j].Length));
            start += numbers[j].Length + 1;
        }

        EndRow(lineNumber, numbers.Length, numbers[^1].Length, unfinished);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndRow(int lineNumber, int count, int lastCellLength, bool unfinished)
    {
        for (int j = count; j < columns.Count; j++)
        {
            columns[j].AddMissing();
        }

        lineNumbers.Add(lineNumber);
        otherTables.TakeRow();
        lastCellMayBeCut = unfinished && lastCellLength < lengthOfLastCell;
        lengthOfLastCell = lastCellLength;
        cellsInLastRow = count;
    }

    // A row that merely ends in empty cells still has their separators.
    private bool IsCutShort(ReadOnlySpan<char> text, int count) =>
        count < cellsInLastRow && text.Count(layout.Separator.Character) < cellsInLastRow - 1;

    private void SetAside(Line line)
    {
        if (remarks.Count < MostRemarks)
        {
            remarks.Add(Remarks.Clean(line, layout.Separator));
        }

        Cell[] row = RowShape.Parse(layout.Separator.Cells(line));
        if (line.IsComment || !row.Any(cell => cell.IsText))
        {
            return;
        }

        if (lineNumbers.Count > 0 && layout.Shape.IsHeader(row))
        {
            secondTable ??= lineNumbers.Count;
            findings.LeaveOut(line.Number, AnotherHeader);
        }
        else
        {
            findings.LeaveOut(line.Number, "text with no readings");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Widen(int width)
    {
        while (columns.Count < width)
        {
            // Every column costs a value in every row, so a few very wide rows must not multiply a long file.
            if ((long)mostRows * (columns.Count + 1) > Limits.Cells)
            {
                throw Limits.TooManyCells();
            }

            var column = new ColumnBuilder(mostRows);
            for (int row = 0; row < lineNumbers.Count; row++)
            {
                column.AddMissing();
            }

            columns.Add(column);
        }
    }

    private Table ToTable() =>
        new()
        {
            Source = source,
            Layout = layout,
            Columns = [.. columns.Select((column, j) => column.Build(number: j + 1, layout.Header))],
            Lines = lineNumbers,
            Remarks = Remarks.Parse(remarks),
            Options = options,
            Findings = Findings.Join(layout.Findings, findings),
            StatedUnit = StatedUnit.In(remarks),
            SecondTable = secondTable,
            LastCellMayBeCut = lastCellMayBeCut,
        };
}
