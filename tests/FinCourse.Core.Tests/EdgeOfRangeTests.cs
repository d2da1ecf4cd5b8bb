namespace FinCourse.Core.Tests;

public class EdgeOfRangeTests
{
    private static readonly Fin Rod = Fin.Pin(10, 350, Material.Brass, 0.9);

    [Fact]
    public void A_later_base_temperature_cannot_be_below_absolute_zero() =>
        Assert.Throws<FinCourseException>(() => Heating.Temperature(60).Then(atS: 100, level: -300));

    [Fact]
    public void Switching_a_heater_that_is_off_switches_it_on()
    {
        Heating heating = Heating.Temperature(60).SwitchedAt(100).SwitchedAt(200);

        var run = new Transient(Rod, Cooling.Uniform(10), heating, ambientC: 20, durationS: 300);

        Assert.Equal(20, run.Temperature(0, 150), precision: 6);
        Assert.Equal(60, run.Temperature(0, 250), precision: 6);
    }

    [Fact]
    public void A_fin_at_the_air_temperature_has_the_h_that_it_was_given()
    {
        var run = new Transient(Rod, Cooling.Uniform(10), Heating.Off, ambientC: 20, durationS: 10);

        Assert.Equal(10, run.LossAt(5).EffectiveH, precision: 9);
    }

    [Fact]
    public void A_chilled_fin_is_not_judged_by_its_moment_at_the_air_temperature()
    {
        // Ra is about 2000 at this base, well within the correlation's range, and 0 at the start.
        Heating chilling = Heating.Temperature(20).Then(atS: 10, level: 0);

        var run = new Transient(Rod, Cooling.From(Correlation.ChurchillChu), chilling, ambientC: 20, durationS: 60);

        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData(12_345.6, 1_234.5, "12300 ± 1200")]
    [InlineData(-3, 456, "0 ± 460")]
    [InlineData(165.14, 47.2, "165 ± 47")]
    public void A_large_error_is_given_to_two_figures(double value, double error, string text) =>
        Assert.Equal(text, new Estimate(value, error).ToString());
}
