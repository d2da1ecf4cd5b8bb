namespace FinCourse.Core;

/// <summary>The heat that a temperature profile convects and radiates, point by point and in all.</summary>
public sealed class SurfaceLoss
{
    private readonly double[] x;
    private readonly double[] excess;
    private readonly double[] hc;
    private readonly double[] hr;

    private SurfaceLoss(double[] x, double[] excess, double[] hc, double[] hr)
    {
        this.x = x;
        this.excess = excess;
        this.hc = hc;
        this.hr = hr;
    }

    /// <summary>Where the readings came from; null for a computed profile.</summary>
    public Provenance? Provenance { get; private init; }

    /// <summary>Distances from the base, m.</summary>
    public double[] Positions => [.. x];

    /// <summary>h_c at each position, W/m²·K.</summary>
    public double[] Hc => [.. hc];

    /// <summary>h_r at each position, W/m²·K.</summary>
    public double[] Hr => [.. hr];

    /// <summary>The heat flux (h_c + h_r)·θ at each position, W/m².</summary>
    public double[] Flux => [.. excess.Select((theta, i) => (hc[i] + hr[i]) * theta)];

    /// <summary>h_c averaged over the length, W/m²·K.</summary>
    public double MeanHc { get; private init; }

    /// <summary>h_r averaged over the length, W/m²·K.</summary>
    public double MeanHr { get; private init; }

    /// <summary>
    /// The one h that would lose the same heat from the same profile, W/m²·K. This is the one to compare with a fit.
    /// </summary>
    public double EffectiveH { get; private init; }

    /// <summary>The heat convected, W.</summary>
    public double Convected { get; private init; }

    /// <summary>The heat radiated, W.</summary>
    public double Radiated { get; private init; }

    /// <summary>Both together, W.</summary>
    public double Total => Convected + Radiated;

    /// <summary>The radiated fraction of the total.</summary>
    public double RadiatedShare => Radiated / Total;

    /// <summary>Ranges that the correlation exceeded at the hottest point.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>Adds up the heat lost between the first position and the last.</summary>
    /// <param name="fin">The fin.</param>
    /// <param name="cooling">How its surface loses heat.</param>
    /// <param name="tip">Says whether to add the end face, at the last position's temperature.</param>
    /// <param name="x">Rising distances from the base, m.</param>
    /// <param name="temperaturesC">The temperature at each position.</param>
    /// <param name="ambientC">The air temperature.</param>
    /// <param name="provenance">Where the temperatures came from, if they are readings.</param>
    internal static SurfaceLoss Of(
        Fin fin,
        Cooling cooling,
        Tip tip,
        double[] x,
        double[] temperaturesC,
        double ambientC,
        Provenance? provenance = null
    )
    {
        RequireTwoPositions(x);
        double[] excess = [.. temperaturesC.Select(t => t - ambientC)];
        double[] hc = [.. temperaturesC.Select(t => cooling.Hc(fin, t, ambientC))];
        double[] hr = [.. temperaturesC.Select(t => cooling.Hr(fin, t, ambientC))];

        double length = x[^1] - x[0];
        double endArea = tip.CountsEndFace ? fin.Area : 0;
        double convected = fin.Perimeter * Integral(x, i => hc[i] * excess[i]) + endArea * hc[^1] * excess[^1];
        double radiated = fin.Perimeter * Integral(x, i => hr[i] * excess[i]) + endArea * hr[^1] * excess[^1];
        double lossPerUnitH = fin.Perimeter * Integral(x, i => excess[i]) + endArea * excess[^1];
        double meanHc = Integral(x, i => hc[i]) / length;
        double meanHr = Integral(x, i => hr[i]) / length;

        // At the air temperature nothing is lost, and every point counts alike.
        double effectiveH = lossPerUnitH == 0 ? meanHc + meanHr : (convected + radiated) / lossPerUnitH;

        // The hottest point carries the most heat, so it is there that the correlation has to hold.
        double hottestC = ambientC + excess.MaxBy(Math.Abs);
        return new SurfaceLoss(x, excess, hc, hr)
        {
            Provenance = provenance,
            MeanHc = meanHc,
            MeanHr = meanHr,
            EffectiveH = effectiveH,
            Convected = convected,
            Radiated = radiated,
            Warnings = cooling.WarningsAt(fin, hottestC, ambientC),
        };
    }

    private static void RequireTwoPositions(double[] x)
    {
        if (x.Length < 2 || x[^1] == x[0])
        {
            throw new FinCourseException(
                "Too few points: adding up the heat lost along a fin takes readings at two or more positions."
            );
        }
    }

    // ∫ value dx by the trapezium rule, where value(i) is the integrand at x[i].
    private static double Integral(double[] x, Func<int, double> value)
    {
        double sum = 0;
        for (int i = 1; i < x.Length; i++)
        {
            double width = x[i] - x[i - 1];
            sum += width * (value(i) + value(i - 1)) / 2;
        }

        return sum;
    }
}
