using static FinCourse.Benchmarks.Timing;

namespace FinCourse.Benchmarks;

/// <summary>A nine-channel log at 10 Hz, read by the whole tool and by pandas, each with its start-up.</summary>
internal static class Reading
{
    private const int Runs = 9;
    private const int Channels = 9;
    private const double RowsPerSecond = 10;
    private const int RowsPerHour = 36_000;

    // The simulated warm-up. Each sensor ends one step warmer than the next.
    private const double AirC = 21;
    private const double StepK = 7;
    private const double NoiseK = 0.1;
    private const double TimeConstantRows = 6000;

    public static void Run()
    {
        using var scratch = new Scratch();
        Compare(scratch.PathOf("log.csv"), hours: 3);
        Compare(scratch.PathOf("log.csv"), hours: 30);
    }

    private static void Compare(string path, int hours)
    {
        File.WriteAllLines(path, SimulatedLog(hours));
        double memory = 0;
        void Inspect() => memory = Tool("inspect", path, "--rig", "brass-rod", "--json").Megabytes;

        void Pandas() => Launch(Python, "-c", "import pandas, sys; pandas.read_csv(sys.argv[1])", path);

        (double ours, double pandas) = InTurn(Inspect, Pandas, Runs);
        Print(
            $"{hours} h: inspect {ours:F2} s and {memory:F0} MB",
            $"pandas {pandas:F2} s",
            $"ratio {ours / pandas:F2}"
        );
    }

    private static IEnumerable<string> SimulatedLog(int hours)
    {
        var random = new Random(1);
        yield return "time_s,T1,T2,T3,T4,T5,T6,T7,T8,T9";
        for (int row = 0; row < hours * RowsPerHour; row++)
        {
            double warmed = 1 - Math.Exp(-row / TimeConstantRows);
            List<string> cells = [Invariant($"{row / RowsPerSecond:F1}")];
            for (int steps = Channels - 1; steps >= 0; steps--)
            {
                double temperature = AirC + StepK * steps * warmed + NoiseK * random.NextDouble();
                cells.Add(Invariant($"{temperature:F2}"));
            }

            yield return string.Join(',', cells);
        }
    }
}
