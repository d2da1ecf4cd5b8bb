using System.Text.RegularExpressions;

namespace FinCourse.Assignments;

/// <summary>A student on the roster. Whatever the roster does not give is empty.</summary>
internal sealed record Student(string Id, string Name = "", string Email = "", string CanvasId = "");

/// <summary>A table of text that a person may have saved from a spreadsheet, in any encoding and with any separator.</summary>
internal static class TextTable
{
    /// <summary>The rows under the first line that has a cell called id, each with its line number, by heading.</summary>
    public static List<(int Line, Dictionary<string, string> Cells)> Read(string path, Func<string, string> headingKey)
    {
        if (!File.Exists(path))
        {
            throw new FinCourseException($"There is no file {path}. Check the path.");
        }

        byte[] bytes = Limits.Read(path, 20_000_000);
        return Located.In(Path.GetFileName(path), () =>
        {
            List<Line> lines = Workbook.Is(bytes) ? Workbook.Sheets(bytes)[0].Source.Lines : Line.Split(Decoder.Decode(bytes, null).Text);
            foreach ((int index, Line line) in lines.Take(10).Index())
            {
                Separator? separator = Separator.All.Where(s => s != Separator.Space).OrderByDescending(s => (s.Cells(line).Length, s == Separator.Comma))
                    .FirstOrDefault(s => s.Cells(line).Any(cell => cell.Equals("id", StringComparison.OrdinalIgnoreCase)));
                if (separator?.Cells(line).Select(heading => headingKey(Unescaped(heading))).ToArray() is { } headings)
                {
                    return lines.Skip(index + 1).Select(row => (row.Number, headings.Zip(separator.Cells(row).Concat(Enumerable.Repeat("", headings.Length)))
                        .DistinctBy(cell => cell.First).ToDictionary(cell => cell.First, cell => Unescaped(cell.Second)))).ToList();
                }
            }

            throw new FinCourseException("it has no column called id. Put id at the top of the column that identifies the students.");
        });
    }

    private static string Unescaped(string cell) => cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell;
}

internal static partial class Roster
{
    public static List<Student> Read(string path)
    {
        List<Student> students = [];
        foreach ((int line, Dictionary<string, string> cells) in TextTable.Read(path, Heading.Simplify))
        {
            string Cell(params string[] headings) => headings.Select(cells.GetValueOrDefault).FirstOrDefault(cell => !string.IsNullOrEmpty(cell)) ?? "";

            // Canvas's own gradebook export serves as a roster; its ID is the Canvas one, and it has a row or two that are not students.
            bool fromCanvas = cells.ContainsKey("sisloginid");
            var student = new Student(
                Cell("id"), Cell("name", "fullname", "student") is { Length: > 0 } name ? name : $"{Cell("firstname")} {Cell("lastname", "surname")}".Trim(),
                Cell("email", "emailaddress"), fromCanvas ? Cell("id") : Cell("canvasid"));
            if (fromCanvas && student.Id.Length == 0)
            {
                continue;
            }

            string? fault = !FolderName().IsMatch(student.Id) ? "cannot name a folder. Use up to 64 letters, digits and . _ - @ +, starting with a letter or a digit"
                : students.Exists(other => other.Id.Equals(student.Id, StringComparison.OrdinalIgnoreCase)) ? "is there twice. Remove one of the rows"
                : null;
            students.Add(fault is null ? student : throw new FinCourseException($"{Path.GetFileName(path)}, line {line}: the id \"{student.Id}\" {fault}."));
        }

        return students.Count > 0 ? students : throw new FinCourseException($"{Path.GetFileName(path)} lists no students. Put one on each line under the heading id.");
    }

    [GeneratedRegex(@"^[\p{L}\p{N}][\p{L}\p{N}._@+'-]{0,63}(?<!\.)$")]
    private static partial Regex FolderName();
}
