namespace FinCourse.Core;

/// <summary>Physical constants, in SI units.</summary>
public static class Constants
{
    /// <summary>0 °C in kelvin.</summary>
    public const double ZeroCelsius = 273.15;

    /// <summary>The Stefan–Boltzmann constant σ, W/m²·K⁴.</summary>
    public const double StefanBoltzmann = 5.670374419e-8;

    /// <summary>Standard gravity g, m/s².</summary>
    public const double Gravity = 9.80665;

    /// <summary>One standard atmosphere, Pa.</summary>
    public const double Atmosphere = 101_325;
}
