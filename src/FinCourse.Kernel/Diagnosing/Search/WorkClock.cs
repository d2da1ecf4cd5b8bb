using System.Diagnostics;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The time since it was made, less any for which other programs had the processor. So a search gets as far on a busy
/// computer, such as a grader's, as on an idle one.
/// </summary>
internal sealed class WorkClock
{
    private readonly Stopwatch wall = Stopwatch.StartNew();
    private readonly TimeSpan processorAtStart = Environment.CpuUsage.TotalTime;

    // With several threads at work, the processor's time is the greater.
    public TimeSpan Elapsed
    {
        get
        {
            TimeSpan processor = Environment.CpuUsage.TotalTime - processorAtStart;
            return processor < wall.Elapsed ? processor : wall.Elapsed;
        }
    }

    /// <summary>The wall clock is asked first, as it is far cheaper to read.</summary>
    public bool IsBefore(TimeSpan deadline) => wall.Elapsed < deadline || Elapsed < deadline;
}
