using static FinCourse.Benchmarks.Timing;

namespace FinCourse.Benchmarks;

/// <summary>Lesson 2 from a cold start, by one installed <c>fincourse</c> against another.</summary>
internal static class ColdStart
{
    private const int Runs = 5;

    public static void Run(string tool, string peer)
    {
        using var scratch = new Scratch();
        Environment.SetEnvironmentVariable("JUPYTER_DATA_DIR", scratch.PathOf("jupyter"));
        Environment.SetEnvironmentVariable("FINCOURSE_CODE", "none");

        Action ourLesson = Lesson(tool, scratch.PathOf("ours"));
        Action theirLesson = Lesson(peer, scratch.PathOf("theirs"));
        (double ours, double theirs) = InTurn(ourLesson, theirLesson, Runs);
        Print($"Lesson 2 in {ours:F1} s", $"peer {theirs:F1} s", $"ratio {ours / theirs:F2}");
    }

    // Each tool runs its own edition of the lesson, and writes it as a page.
    private static Action Lesson(string tool, string folder)
    {
        Launch(tool, "new", folder);
        string lesson = Path.Combine(folder, "notebooks", "02-fitting-h.ipynb");
        return () => Launch(tool, "run", lesson, "--out", Path.Combine(folder, "out"));
    }
}
