using FinCourse.Data;

namespace FinCourse.Capture.Tests;

/// <summary>A rig and a folder to record into.</summary>
public abstract class BenchTest : IDisposable
{
    private readonly Scratch scratch = new();

    protected Rig Rig { get; } = Rig.Parse(Bench.RigText);

    protected string Output => scratch.PathOf("run.csv");

    public void Dispose()
    {
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }
}
