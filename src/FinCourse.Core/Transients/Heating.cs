namespace FinCourse.Core;

/// <summary>What drives the base of a fin from t = 0 on.</summary>
public sealed class Heating
{
    // The level of a drive that is switched off, which for a temperature means the ambient.
    private const double SwitchedOff = double.NaN;

    private readonly Drive drive;
    private readonly double[] times;

    // The level at each time, in °C or W.
    private readonly double[] levels;

    private Heating(Drive drive, double[] times, double[] levels, double capacity = 0, double leak = 0)
    {
        this.drive = drive;
        this.times = times;
        this.levels = levels;
        Capacity = capacity;
        Leak = leak;
    }

    /// <summary>No heat enters or leaves the base, as in a cool-down.</summary>
    public static Heating Off { get; } = Power(0);

    internal bool SetsTemperature => drive != Drive.Power;

    /// <summary>The heat capacity of the block at the base, J/K.</summary>
    internal double Capacity { get; }

    /// <summary>The conductance from that block to the room, W/K.</summary>
    internal double Leak { get; }

    /// <summary>The times at which the drive jumps.</summary>
    internal IEnumerable<double> Jumps => drive == Drive.History ? [0] : times;

    /// <summary>The base is held at a temperature.</summary>
    public static Heating Temperature(double baseC) =>
        new(Drive.Temperature, times: [0], levels: [Require.Celsius(baseC)]);

    /// <summary>A heat rate enters the base.</summary>
    public static Heating Power(double heatRateW) => new(Drive.Power, times: [0], levels: [Require.Finite(heatRateW)]);

    /// <summary>A heater warms a block at the base temperature, which stores heat and leaks some to the room.</summary>
    public static Heating Block(double powerW, double capacityJPerK, double leakWPerK)
    {
        Require.Finite(powerW);
        Require.NotNegative(capacityJPerK);
        Require.NotNegative(leakWPerK);
        return new Heating(Drive.Power, times: [0], levels: [powerW], capacityJPerK, leakWPerK);
    }

    /// <summary>
    /// The base follows a measured history, in straight lines between readings. Readings that are NaN are skipped.
    /// </summary>
    public static Heating History(IReadOnlyList<double> timesS, IReadOnlyList<double> baseC)
    {
        int rows = Math.Min(timesS.Count, baseC.Count);
        int[] present = [.. Enumerable.Range(0, rows).Where(row => !double.IsNaN(baseC[row]))];
        double[] times = [.. present.Select(row => Require.Finite(timesS[row], "A time"))];
        bool inOrder = times.SequenceEqual(times.Order());
        if (timesS.Count != baseC.Count || present.Length == 0 || !inOrder)
        {
            throw new FinCourseException(
                "A base history needs one temperature for each time, and the times in rising order."
            );
        }

        double[] levels = [.. present.Select(row => Require.Celsius(baseC[row], "A base temperature"))];
        return new Heating(Drive.History, times, levels);
    }

    /// <summary>Changes to another level, in °C or W as before, at a later time.</summary>
    public Heating Then(double atS, double level) =>
        WithChange(atS, SetsTemperature ? Require.Celsius(level) : Require.Finite(level));

    /// <summary>
    /// Switches off at the first time, on again at the second, and so on. A base temperature that is off is the
    /// ambient. If it has already been switched off, the first time switches it on.
    /// </summary>
    public Heating SwitchedAt(params double[] timesS)
    {
        double onLevel = levels.Last(level => !double.IsNaN(level));
        Heating switched = this;
        foreach (double time in timesS)
        {
            bool isOff = double.IsNaN(switched.levels[^1]);
            switched = switched.WithChange(time, isOff ? onLevel : SwitchedOff);
        }

        return switched;
    }

    /// <summary>
    /// The base excess in K, or the power in W, that holds through a step ending at <paramref name="to"/>.
    /// </summary>
    internal double Level(double from, double to, double ambientC)
    {
        if (drive == Drive.History)
        {
            return Interpolation.Linear(times, levels, to) - ambientC;
        }

        // The middle of the step is clear of the jumps, which fall on its ends.
        int lastChange = Interpolation.Locate(times, (from + to) / 2).Left;
        double level = levels[lastChange];
        if (double.IsNaN(level))
        {
            return 0;
        }

        return drive == Drive.Temperature ? level - ambientC : level;
    }

    private Heating WithChange(double atS, double level)
    {
        if (drive == Drive.History)
        {
            throw new FinCourseException("A measured history cannot be switched: it already says what the base did.");
        }

        bool comesLater = atS > times[^1];
        if (!comesLater)
        {
            throw new FinCourseException(
                Invariant($"The change at {atS:G6} s must come after the one at {times[^1]:G6} s. ")
                    + "List the times in rising order."
            );
        }

        return new Heating(drive, [.. times, atS], [.. levels, level], Capacity, Leak);
    }
}
