namespace FinCourse.Data;

/// <summary>
/// A line of text with its number in the file.
/// The number is kept through every rewriting, so that messages point at the right place.
/// </summary>
internal sealed record Line(int Number, ReadOnlyMemory<char> Text)
{
    /// <summary>Whether it starts with #, %, ! or //, perhaps inside a spreadsheet's quotes.</summary>
    public bool IsComment
    {
        get
        {
            ReadOnlySpan<char> start = Text.Span.TrimStart().TrimStart('"');
            if (start is ['#', ..])
            {
                return !SpreadsheetError.StartsARow(start);
            }

            return start is ['%' or '!', ..] || start.StartsWith("//");
        }
    }

    /// <summary>A tab-separated line of some cells.</summary>
    public static Line Of(int number, IEnumerable<string> cells) =>
        new(number, string.Join('\t', cells.Select(AsOneCell)).AsMemory());

    public override string ToString() => Text.ToString();

    private static string AsOneCell(string cell) => cell.Replace('\t', ' ').Replace('"', '\'').ReplaceLineEndings(" ");
}
