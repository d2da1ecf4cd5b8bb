namespace FinCourse.Capture;

/// <summary>
/// What powers the heater. A <see cref="Recorder"/> switches it, within the rig's limits.
/// Disposing of it only lets go of the connection: the output stays as it was, and the next use connects again.
/// </summary>
public interface IPowerSupply : IDisposable
{
    /// <summary>What it is called.</summary>
    string Name { get; }

    /// <summary>The highest voltage that it can give.</summary>
    double MaxVolts { get; }

    /// <summary>Sets the voltage and switches the output on.</summary>
    /// <exception cref="InstrumentException">It could not be confirmed.</exception>
    void SwitchOn(double volts);

    /// <summary>Switches the output off, and returns only once the supply has confirmed it.</summary>
    /// <exception cref="InstrumentException">It could not be confirmed: the heater may still be on.</exception>
    void SwitchOff();

    /// <summary>The voltage and current at the output.</summary>
    (double Volts, double Amps) Measure();
}
