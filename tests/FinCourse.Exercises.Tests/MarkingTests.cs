namespace FinCourse.Exercises.Tests;

public class MarkingTests
{
    private static readonly Exercise Plain = new("1", "double x = /*<*/q * D/*>*/;", "x", After: "") { Unit = "K" };

    private static readonly Exercise Function = Plain with
    {
        Inputs = [new Inputs("[9,9]", Hidden: true), new Inputs("[6,3]", Hidden: false)],
    };

    [Fact]
    public void A_number_within_the_tolerance_is_right() =>
        Assert.Equal(Outcome.Right, Mark(Plain, answer: 50.4, solution: 50.0).Outcome);

    [Theory]
    [InlineData(51, "less than 5 %")]
    [InlineData(-50, "sign")]
    [InlineData(50_000, "millimetres")]
    [InlineData(25, "a factor of 2 too small")]
    [InlineData(21.715, "Log10")]
    [InlineData(323.15, "273.15")]
    [InlineData(0, "1 / 2 is 0")]
    [InlineData(double.NaN, "division by zero")]
    public void A_wrong_number_gets_its_likely_reason(double answer, string reason)
    {
        Verdict verdict = Mark(Plain, answer, solution: 50.0);

        Assert.Equal(Outcome.Wrong, verdict.Outcome);
        Assert.Contains(reason, verdict.Reason);
    }

    [Theory]
    [InlineData("K/min", true)]
    [InlineData("K", false)]
    public void Minutes_are_blamed_only_where_there_is_a_time(string unit, bool areBlamed) =>
        Assert.Equal(areBlamed, Mark(Plain with { Unit = unit }, 3000.0, 50.0).Reason.Contains("minutes"));

    [Fact]
    public void A_search_does_not_pass_by_landing_on_a_round_number()
    {
        Exercise search = Plain with { Before = "/*<*/double x = 0; while (F(x) < 1) { x += 0.01; }/*>*/" };

        Assert.Equal(Outcome.Wrong, Mark(search, answer: 20.0, solution: 19.56).Outcome);
        Assert.Equal(Outcome.Right, Mark(Plain, answer: 20.0, solution: 19.56).Outcome);
    }

    [Fact]
    public void A_factor_of_two_is_given_no_cause() =>
        Assert.Equal("It is a factor of 2 too large.", Mark(Plain, 100.0, 50.0).Reason);

    [Theory]
    [InlineData(1.7, Outcome.Right)]
    [InlineData(1.6, Outcome.Wrong)]
    [InlineData(2, Outcome.Wrong)]
    public void A_typed_number_is_right_if_it_is_rightly_rounded_to_two_figures(double typed, Outcome outcome) =>
        Assert.Equal(outcome, Mark(Plain, typed, solution: 1.663).Outcome);

    [Theory]
    [InlineData(-3, 6.48, Outcome.Right)]
    [InlineData(-3, -6.48, Outcome.Wrong)]
    [InlineData(0, 0, Outcome.Wrong)]
    public void An_equation_is_right_at_any_scale(double first, double second, Outcome outcome)
    {
        Exercise equation = Plain with { Tolerance = Plain.Tolerance with { AnyScale = true } };

        Assert.Equal(outcome, Mark(equation, new[] { first, second }, solution: new[] { 1, -2.16 }).Outcome);
    }

    [Fact]
    public void A_wrong_entry_of_a_list_is_named()
    {
        Exercise exercise = Plain with { Expression = "[m, eta]" };

        Verdict verdict = Mark(exercise, answer: new[] { 7.0, 40 }, solution: new[] { 7, 0.4 });

        Assert.Contains("`eta` is too high", verdict.Reason);
    }

    [Fact]
    public void A_wrong_function_is_shown_one_visible_trial()
    {
        Func<double, double, double> answer = (a, b) => a - 3 / b;
        Func<double, double, double> solution = (a, b) => (a - 3) / b;

        Assert.Contains("For (6, 3) it gives 5, which is too high", Mark(Function, answer, solution).Reason);
    }

    [Fact]
    public void A_function_that_ignores_its_inputs_is_told_so()
    {
        Func<double, double, double> answer = (a, b) => 7.0;
        Func<double, double, double> solution = (a, b) => a / b;

        Assert.Contains("gives the same for all", Mark(Function, answer, solution).Reason);
    }

    [Fact]
    public void Arithmetic_on_a_blank_is_still_blank()
    {
        double answer = Math.Sqrt(3 * Value.Blank + 1);

        Assert.Equal(Outcome.Blank, Mark(Plain, answer, solution: 50.0).Outcome);
    }

    [Fact]
    public void A_matrix_earns_credit_by_the_row()
    {
        double[,] answer =
        {
            { 1, 0 },
            { 1, 5 },
        };
        double[,] solution =
        {
            { 1, 0 },
            { 1, 2 },
        };

        Assert.Equal(0.5, Mark(Plain, answer, solution).Credit);
    }

    [Fact]
    public void A_choice_forgives_case_and_brackets() =>
        Assert.Equal(Outcome.Right, Mark(Plain, answer: " (B) ", solution: "b").Outcome);

    private static Verdict Mark(Exercise exercise, object answer, object solution) =>
        Marking.Mark(
            exercise,
            exercise.ValueOf(answer),
            exercise.ValueOf(solution),
            mistaken: () => [],
            carried: () => null
        );
}
