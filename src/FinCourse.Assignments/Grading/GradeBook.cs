using System.Text.Json;

namespace FinCourse.Assignments;

/// <summary>
/// The marks of a class. People mark by typing into grades.csv: whatever differs from the copy that was last written
/// is theirs, and is kept through every regrading until they empty the cell.
/// </summary>
internal sealed class GradeBook
{
    public const string WorkFolder = "work";

    private const string Comment = "comment";

    private readonly string output;
    private readonly Dictionary<string, Dictionary<string, string>> byHand;

    public GradeBook(Assignment assignment, IReadOnlyList<Student> roster, string output)
    {
        (Assignment, Roster, this.output) = (assignment, roster, output);
        try
        {
            byHand = File.Exists(ByHandPath) ? JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, string>>>(File.ReadAllText(ByHandPath)) ?? [] : [];
        }
        catch (JsonException damaged)
        {
            throw new FinCourseException($"{ByHandPath}, which holds the marks entered by hand, is damaged. Restore it, or delete the folder {WorkFolder}: written marks are then taken from grades.csv.", damaged);
        }

        TakeInEdits();
    }

    public Assignment Assignment { get; }

    public IReadOnlyList<Student> Roster { get; }

    public Dictionary<Student, Result> Results { get; } = [];

    public double Max => Assignment.Questions.Sum(question => question.Points);

    public string GradesPath => Path.Combine(output, "grades.csv");

    public int Unmarked => Roster.Sum(student => Results[student].Marks.Count(mark => Points(student, mark) is null));

    private string ByHandPath => Path.Combine(output, WorkFolder, "by-hand.json");

    private string LastWrittenPath => Path.Combine(output, WorkFolder, "last-written.csv");

    public double? ByHand(Student student, string question) => Entered(student, question) is { } text ? Cell.Parse(text).Value : null;

    public double? Points(Student student, Mark mark) => ByHand(student, mark.Id) ?? mark.Points;

    public double Total(Student student) => Math.Round(Results[student].Marks.Sum(mark => Points(student, mark) ?? 0), 2);

    public string CommentOn(Student student) => Entered(student, Comment) ?? "";

    public void Save(IReadOnlyList<string> unmatched)
    {
        // Marks may have been typed while the batch was running.
        TakeInEdits();
        SafeFile.Write(ByHandPath, JsonSerializer.Serialize(byHand, NotebookFile.Json));
        KeepEditedSheet();
        bool comments = Roster.Any(student => CommentOn(student).Length > 0);
        var grades = new Sheet(
            [],
            ["id", "total", "max", "status", .. Assignment.Questions.Select(question => question.Id), .. comments ? new[] { Comment } : []],
            Roster.Select(student => (object?[])[
                student.Id, Total(student), Max, Results[student].Status(), .. Results[student].Marks.Select(mark => (object?)Points(student, mark)), .. comments ? new[] { CommentOn(student) } : []]));

        // Scripts trip over a byte-order mark and Excel needs one only for accents, so it is written only then.
        string csv = grades.ToCsv();
        FileSet files = new() { { "grades.csv", System.Text.Ascii.IsValid(csv) ? csv : "\uFEFF" + csv } };
        files.WriteTo(output, overwrite: true);
        SafeFile.Write(LastWrittenPath, csv);

        files = new() { { "canvas.csv", LmsFiles.Canvas(this) }, { "moodle.csv", LmsFiles.Moodle(this) }, { "class.html", ClassPage.Of(this, unmatched) } };
        foreach (Student student in Roster)
        {
            files.Add($"feedback/{student.Id}.html", FeedbackPage.Of(this, student));
        }

        files.WriteTo(output, overwrite: true);
    }

    private string? Entered(Student student, string column) => byHand.GetValueOrDefault(student.Id)?.GetValueOrDefault(column);

    // Only marks and comments are taken in, so anything else that was typed would otherwise be lost.
    private void KeepEditedSheet()
    {
        if (File.Exists(GradesPath) && !(File.Exists(LastWrittenPath) && File.ReadAllText(GradesPath) == File.ReadAllText(LastWrittenPath)))
        {
            SafeFile.Write(Path.Combine(output, WorkFolder, Invariant($"edited-{DateTime.Now:yyyy-MM-dd-HHmmss}.csv")), Limits.Read(GradesPath));
        }
    }

    // A spreadsheet drops the leading zeros of an id, and turns a heading such as 2.10 into 2.1 or 2,1.
    private void TakeInEdits()
    {
        if (!File.Exists(GradesPath))
        {
            return;
        }

        static string Key(string heading) => heading.Replace(',', '.').ToLowerInvariant();
        Student? Owner(Dictionary<string, string> row) => Roster.FirstOrDefault(student => student.Id == row["id"]) ?? Roster.FirstOrDefault(student => student.Id.TrimStart('0') == row["id"].TrimStart('0'));
        Dictionary<string, Dictionary<string, string>>? before = File.Exists(LastWrittenPath) ? TextTable.Read(LastWrittenPath, Key).ToDictionary(row => row.Cells["id"], row => row.Cells) : null;
        foreach ((int line, Dictionary<string, string> row) in TextTable.Read(GradesPath, Key))
        {
            if (Owner(row) is not { } student)
            {
                // A student who has left the roster is no surprise, but an id that was never written here would take its marks with it.
                if (before is null || row["id"].Length == 0 || before.Keys.Any(id => id.TrimStart('0') == row["id"].TrimStart('0')))
                {
                    continue;
                }

                throw new FinCourseException($"grades.csv, line {line}: \"{row["id"]}\" is nobody on the roster, so nothing was changed. A spreadsheet may have altered the id: put it back, as text.");
            }

            Dictionary<string, string> entries = byHand.TryGetValue(student.Id, out var known) ? known : byHand[student.Id] = [];
            foreach ((string column, _, bool isWritten) in Assignment.Questions.Append((Comment, 0, true)))
            {
                string? was = before?.GetValueOrDefault(student.Id)?.GetValueOrDefault(Key(column));
                string? now = row.GetValueOrDefault(Key(column)) ?? (was is not null && column != Comment
                    ? row.GetValueOrDefault(Key(column).TrimEnd('0')) ?? throw new FinCourseException($"grades.csv has lost its column {column}, so nothing was changed. Put the heading back as it was.")
                    : null);
                if (now is null || now == was || Cell.Parse(now).Value == Cell.Parse(was).Value || (was is null && !isWritten))
                {
                    continue;
                }

                if (now.Length == 0)
                {
                    entries.Remove(column);
                }
                else
                {
                    entries[column] = column == Comment || Cell.Parse(now) is { Kind: CellKind.Number, Value: >= 0 } ? now
                        : throw new FinCourseException($"grades.csv, line {line}: the mark for {column} is \"{now}\", so nothing was changed. Give a number, and put words in a column called comment.");
                }
            }
        }
    }
}
