using System.Xml;
using System.Xml.Linq;

namespace FinCourse.Data;

/// <summary>Logger Pro's own .cmbl: XML in which each run is a DataSet, and each column lists its cells.</summary>
internal static class LoggerProFile
{
    public static Source? TryRead(Source text)
    {
        bool isDocument = text.Head(2).Exists(line => line.Text.Span.TrimStart().StartsWith("<Document>"));
        return isDocument ? Read(text) : null;
    }

    // Kept apart, so that any other file is read without loading the XML libraries.
    private static Source? Read(Source text)
    {
        List<XElement> sets = [.. Parse(text).Descendants("DataSet").Where(set => ColumnsOf(set, run: null).Any())];
        List<DataColumn> columns = [];
        for (int i = 0; i < sets.Count; i++)
        {
            columns.AddRange(ColumnsOf(sets[i], sets.Count > 1 ? RunName(sets[i], number: i + 1) : null));
        }

        if (columns.Count == 0)
        {
            return null;
        }

        List<Line> lines = [Line.Of(1, columns.Select(column => column.Heading))];
        int rows = columns.Max(column => column.Cells.Length);
        for (int row = 0; row < rows; row++)
        {
            lines.Add(Line.Of(row + 2, columns.Select(column => column.Cells.ElementAtOrDefault(row) ?? "")));
        }

        return Source.Tabbed("Logger Pro file", lines);
    }

    private static XDocument Parse(Source text)
    {
        try
        {
            // The reader's defaults refuse a document type, and so any entity that it could bring in.
            using var reader = XmlReader.Create(new StringReader(WithItsBlankLines(text.Lines)));
            return XDocument.Load(reader);
        }
        catch (XmlException problem)
        {
            throw new FinCourseException(
                $"it is XML that cannot be read as a Logger Pro file (line {problem.LineNumber}). "
                    + "Export the readings as CSV from the program that made it.",
                problem
            );
        }
    }

    // A blank line is an empty cell, which keeps the cells below it in their rows.
    private static string WithItsBlankLines(IEnumerable<Line> lines)
    {
        using var text = new StringWriter();
        int number = 1;
        foreach (Line line in lines)
        {
            text.Write(new string('\n', line.Number - number));
            text.Write(line.Text.Span);
            number = line.Number + line.Text.Span.Count('\n');
        }

        return text.ToString();
    }

    // A heading can carry only the names that Logger Pro gives by itself.
    private static string RunName(XElement set, int number)
    {
        string name = set.Element("DataSetName")?.Value ?? "";
        return new Heading($"{name}: T").Run ?? Invariant($"Run {number}");
    }

    private static IEnumerable<DataColumn> ColumnsOf(XElement set, string? run)
    {
        foreach (XElement column in set.Elements("DataColumn"))
        {
            string cells = column.Element("ColumnCells")?.Value.TrimEnd() ?? "";
            if (cells.Length == 0)
            {
                continue;
            }

            string name = column.Element("DataObjectName")?.Value ?? "";
            string? unit = column.Element("ColumnUnits")?.Value;
            string heading = string.IsNullOrEmpty(unit) ? name : $"{name} ({unit})";

            // The cells start on the line after the tag.
            string[] lines = cells.Split('\n');
            yield return new DataColumn(
                run is null ? heading : $"{run}: {heading}",
                lines[0] == "" ? lines[1..] : lines
            );
        }
    }

    private sealed record DataColumn(string Heading, string[] Cells);
}
