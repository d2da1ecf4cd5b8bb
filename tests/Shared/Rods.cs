namespace FinCourse.Testing;

/// <summary>The lab manual's brass rod and its two measured runs.</summary>
internal static class Rods
{
    public static Fin Brass { get; } = Fin.Pin(10, 350, Material.Brass, 0.95);

    public static double[] Positions => [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35];

    public static double[] At69V => [43.3, 36, 30.9, 28.4, 25.5, 24.8, 23.3, 23.6];

    public static double[] At117V => [85.2, 64.2, 49.9, 41.4, 34.5, 31.6, 28.5, 28.5];
}
