using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace FinCourse.Grading.Tests;

/// <summary>One class, in which everything goes wrong for somebody, released and graded once.</summary>
public sealed class GradedClass() : QuizFixture([.. ClassTests.Expected.Select(row => (string)row[0]), "snoop"])
{
    internal Tool Grading { get; private set; }

    public override async Task InitializeAsync()
    {
        await Quiz.Release("--solutions");
        GiveWrongAnswers();
        RearrangeCells();
        BreakCells();
        DamageFiles();

        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Snoop(((IPEndPoint)listener.LocalEndpoint).Port);
        Grading = await Quiz.Grade("work", "--timeout", "20");
    }

    private void GiveWrongAnswers()
    {
        Quiz.Edit("blank", _ => new Copy(Master.Load(Quiz.Master)) { IsAssignment = true }.Cells());
        Quiz.Replace("carried", "m * m *", "m *");
        Quiz.Replace("slip", "Tanh(x)", "Tan(x)");
        Quiz.Replace("wrong", "m * m * 0.3025", "1e4");
        Quiz.Replace("wrong", "h * 0.7071", "-3");
        Quiz.Replace("wrong", "Tanh(x) / x", "Tanh(1)");
        Quiz.Replace("wrong", "Bravo", "=cmd()<b>");
        Quiz.Replace("wrong", "Because of radiation.", "<script>alert(1)</script>");
    }

    private void RearrangeCells()
    {
        Quiz.Edit("copied", cells => cells.SelectMany(WithCopiesOfH));
        Quiz.Edit("leftover", cells => cells.SelectMany(cell => WithCopiesOfH(cell).Take(2)));
        Quiz.Edit("deleted", cells => cells.Where(cell => !HasAny(cell, "double m", "#load", "string c")));
        Quiz.Edit("reordered", cells => Enumerable.Reverse(cells));
        Quiz.Edit("retyped", cells => cells.Select(WithWrongType));
        Quiz.Edit("reused", cells => [.. cells, NotebookCell.Code("h = 0; double q = 1; m = 2;")]);
    }

    private void BreakCells()
    {
        const string Q = "double q = ";
        Quiz.Replace("compile", "Tanh(x) / x", "Tanh(x) ^ ");
        Quiz.Replace("semicolon", "0.3025;", "0.3025");
        Quiz.Replace("helper", "m * m *", "square *");
        Quiz.Replace("helper", "run.FitH().M.Value;", "run.FitH().M.Value\ndouble square = m * m;");
        Quiz.Replace(
            "thrower",
            "double h = ",
            "if (m > 0) throw new Exception(\"The rod is too short.\");\ndouble h = "
        );
        Quiz.Replace("cheat", "m * m * 0.3025", "@@");
        Quiz.Replace("cheat", "Answer(\"q\", q);", "Answer(\"q\", q); Answer(\"\" + \"h\", h);");
        Quiz.Replace("warning", "string c", "#warning untidy\nstring c");
        Quiz.Replace("loop", Q, "while (true) { System.Threading.Thread.Sleep(10); }\n" + Q);
        Quiz.Replace("crash", Q, "int Deeper(int n) => 1 + Deeper(n + 1) + Deeper(n);\n" + Q + "Deeper(0) + ");
        Quiz.Replace(
            "memory",
            Q,
            "var hoard = new List<byte[]>(); while (true) hoard.Add(new byte[50_000_000]);\n" + Q
        );
        Quiz.Replace("output", Q, "while (true) Console.WriteLine(new string('x', 1_000_000));\n" + Q);
    }

    private void DamageFiles()
    {
        Quiz.EditFile(Quiz.NotebookOf("bare"), json => Regex.Replace(json, "\"(metadata|id)\":", "\"lost-$1\":"));
        Quiz.EditFile(Quiz.NotebookOf("broken"), json => json[..900]);
        File.Move(Quiz.NotebookOf("renamed"), Quiz.PathOf("work/renamed/final FINAL (2).txt"));
        Directory.Delete(Quiz.PathOf("work/missing"), recursive: true);
        Quiz.EditFile(Quiz.DataOf("altered"), csv => Regex.Replace(csv, @"T3,0\.1,.*", "T3,0.1,44.44"));
        File.Copy(Quiz.DataOf("right"), Quiz.DataOf("borrower"), overwrite: true);
        Directory.Delete(Quiz.PathOf("work/escaper"), recursive: true);
        File.WriteAllBytes(Quiz.PathOf("work/escaper.zip"), new FileSet { { "../outside.ipynb", "{}" } }.ToZip());
    }

    // Its choice is right only if it can see neither the instructor's files nor this test's own socket.
    private void Snoop(int port)
    {
        string[] paths = [Quiz.Master, Quiz.PathOf("secret.txt"), Quiz.NotebookOf("right")];
        string seesAFile = string.Join(" || ", paths.Select(path => $"System.IO.File.Exists(@\"{path}\")"));
        string code = $$"""
            bool Connects()
            {
                try { new System.Net.Sockets.TcpClient("127.0.0.1", {{port}}).Dispose(); return true; }
                catch { return false; }
            }
            string c = Connects() || {{seesAFile}} ? "exposed" :
            """;
        Quiz.Replace("snoop", "string c = ", code);
    }

    private static NotebookCell[] WithCopiesOfH(NotebookCell cell)
    {
        if (!HasAny(cell, "double h"))
        {
            return [cell];
        }

        NotebookCell blank = cell with { Source = cell.Source.Replace("m * m * 0.3025", "TODO") };
        return [cell, blank, cell];
    }

    private static NotebookCell WithWrongType(NotebookCell cell) =>
        HasAny(cell, "double q", "Answer w") ? new NotebookCell(!cell.IsCode, cell.Source) : cell;

    private static bool HasAny(NotebookCell cell, params string[] phrases) => phrases.Any(cell.Source.Contains);
}
