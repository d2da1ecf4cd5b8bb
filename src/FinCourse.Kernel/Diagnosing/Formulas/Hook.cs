namespace FinCourse.Kernel.Diagnosing;

/// <summary>A place in a formula at which the search itself gives the value, or notes what passes.</summary>
/// <param name="Work">Takes the values of the formula's slots.</param>
internal sealed record Hook(Func<double[], double> Work) : Term("")
{
    public override double Value(double[] slots) => Work(slots);
}
