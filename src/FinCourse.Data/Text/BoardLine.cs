using System.Text.RegularExpressions;

namespace FinCourse.Data;

/// <summary>One value in a line from a microcontroller.</summary>
internal readonly record struct BoardField(string? Label, string Text);

/// <summary>A line that an Arduino-class board prints: values, bare or as label:value, divided by commas, tabs or spaces.</summary>
internal static partial class BoardLine
{
    /// <summary>The line's values; none if any part of it is something else, as in a banner or a fault report.</summary>
    public static IReadOnlyList<BoardField> Parse(string line)
    {
        List<BoardField> fields = [];
        int end = 0;
        for (Match match = Field().Match(line); match.Success; match = match.NextMatch())
        {
            fields.Add(new BoardField(match.Groups["label"].Success ? match.Groups["label"].Value.Trim() : null, match.Groups["value"].Value));
            end = match.Index + match.Length;
        }

        return end == line.Length && !line.StartsWith("FAULT", StringComparison.OrdinalIgnoreCase) ? fields : [];
    }

    [GeneratedRegex(
        @"\G\s*(?:(?<label>\p{L}[\w °()\[\]/-]{0,30})[:=]\s*)?(?<value>(?:[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?(?:\s?(?:[°*]?[CF]|K|ms|s)(?![\w:=]))?|-?nan|-?inf|ovf))(?:\s*[,;|]\s*|\s+|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Field();
}
