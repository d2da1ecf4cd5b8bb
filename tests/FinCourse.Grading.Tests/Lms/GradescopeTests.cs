using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;

namespace FinCourse.Grading.Tests;

public sealed class GradescopeTests : IDisposable
{
    private const string Results = "autograder/results/results.json";

    private readonly Quiz quiz = new("s1", "s2");

    public void Dispose() => quiz.Dispose();

    // One test, because making a bundle takes longer than running it.
    [SkippableFact]
    public async Task The_bundle_writes_results_json_and_a_failure_of_the_grader_is_not_a_mark()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Gradescope runs Linux.");
        await quiz.Release("--solutions");
        quiz.Replace("s2", "m * m *", "m *");
        await quiz.Run("gradescope", "--out", quiz.PathOf("bundle.zip"));
        LayOutAsGradescopeDoes();

        await RunAutograder();

        JsonArray tests = JsonNode.Parse(quiz.Read(Results))["tests"].AsArray();
        Assert.Equal([1, 2, 2, 1, 0], tests.Select(test => (double)test["score"]));
        Assert.Equal([2, 2, 2, 1, 0], tests.Select(test => (double)test["max_score"]));

        File.Delete(quiz.PathOf(Results));
        quiz.EditFile("autograder/source/course/notebooks/quiz.ipynb", FailingOnStudentsData);

        Assert.NotEqual(0, await RunAutograder());
        Assert.False(File.Exists(quiz.PathOf(Results)));
    }

    // The master's own readings start at 85.2 °C.
    private static string FailingOnStudentsData(string master) =>
        master.Replace("h * 0.7071", "run.Temperatures[run.Temperatures[0] == 85.2 ? 0 : 99]");

    private void LayOutAsGradescopeDoes()
    {
        ZipFile.ExtractToDirectory(quiz.PathOf("bundle.zip"), quiz.PathOf("autograder/source"));
        Directory.Move(quiz.PathOf("work/s2"), quiz.PathOf("autograder/submission"));
        const string Metadata = """{"users":[{"email":"s2@example.edu","id":1,"name":"S"}]}""";
        File.WriteAllText(quiz.PathOf("autograder/submission_metadata.json"), Metadata);
    }

    private async Task<int> RunAutograder()
    {
        // This machine need not let a test change user.
        string script = quiz.Read("autograder/source/run_autograder").Replace("--user nobody", "");
        var start = new ProcessStartInfo("bash", ["-c", script]);
        start.Environment["AUTOGRADER_ROOT"] = quiz.PathOf("autograder");
        using var step = Process.Start(start);
        await step.WaitForExitAsync();
        return step.ExitCode;
    }
}
