using System.Diagnostics;

namespace FinCourse.Benchmarks;

internal static class Timing
{
    public const string Python = "/usr/bin/python3";

    private const int MemoryPollMs = 20;

    // Long enough for the runtime to have recompiled the hot code with all its optimisations.
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromSeconds(3);

    /// <summary>The <c>fincourse</c> that is timed: this build's, unless another is named.</summary>
    public static string[] ToolCommand { get; set; } = [.. ToolProgram.Command];

    /// <summary>The median of several runs, in seconds.</summary>
    public static double Seconds(Action work, int runs = 5)
    {
        List<double> times = [];
        for (int run = 0; run < runs; run++)
        {
            var clock = Stopwatch.StartNew();
            work();
            times.Add(clock.Elapsed.TotalSeconds);
        }

        return Median(times);
    }

    /// <summary>
    /// The medians of two pieces of work, run in turn so that a slow spell of the machine falls on both.
    /// </summary>
    public static (double Ours, double Theirs) InTurn(Action ours, Action theirs, int runs)
    {
        List<double> ourTimes = [];
        List<double> theirTimes = [];
        for (int run = 0; run < runs; run++)
        {
            ourTimes.Add(Seconds(ours, runs: 1));
            theirTimes.Add(Seconds(theirs, runs: 1));
        }

        return (Median(ourTimes), Median(theirTimes));
    }

    /// <summary>The median of several runs, once the work has been repeated for a while.</summary>
    public static double WarmSeconds(Action work)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < WarmUpTime)
        {
            work();
        }

        return Seconds(work, runs: 15);
    }

    public static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    /// <summary>Runs a program to its end.</summary>
    public static Launched Launch(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(MemoryPollMs))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed.");
        }

        return new Launched(output.Result, Megabytes: peak / 1e6);
    }

    public static Launched Tool(params string[] arguments) =>
        Launch(ToolCommand[0], [.. ToolCommand.Skip(1), .. arguments]);

    /// <summary>Prints some results on one line.</summary>
    public static void Print(params FormattableString[] results) =>
        Console.WriteLine(string.Join("; ", results.Select(Invariant)));
}
