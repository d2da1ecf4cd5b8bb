using System.Text.Json;
using FinCourse.Exercises;

namespace FinCourse.Kernel.Tests;

/// <summary>Wrong answers that no master lists, with the search run in a real kernel.</summary>
public class CauseSearchTests : IClassFixture<CourseKernel>
{
    private const string Givens = """
        double h = 13.7, k = 118, D = 0.0095, L = 0.31, Tbase = 77.3, Tair = 21.4;
        double A = PI * D * D / 4, P = PI * D, theta0 = Tbase - Tair, m = Sqrt(h * P / (k * A));
        double[] x = [0, 0.04, 0.1, 0.17], T = [77.3, 61.2, 45.9, 36.6];
        double[] theta = T.Select(reading => reading - Tair).ToArray();
        int calls = 0;
        """;

    private const string HeatRate = "double y = k * A * m * theta0 * Tanh(m * L);";
    private const string Radiated = "double y = 5.67e-8 * (Pow(Tbase + 273.15, 4) - Pow(Tair + 273.15, 4));";
    private const string Loop =
        "double y = 0; for (int i = 1; i < x.Length; i++) { y += theta[i] * (x[i] - x[i - 1]); }";

    private const string Function = "double F(double length) => Tanh(m * length) / m; double y = F(2 * D);";
    private const string Mean =
        "double y = 0, part = 0; for (int i = 0; i < 4; i++) { part = T[i] * k; y += Log(part); } y /= 4;";
    private const string March = "double y = 0, q = h; for (int i = 0; i < 5; i++) { q *= 1 - m * D; y += q; }";
    private const string FirstCool = "double y = 0; foreach (double t in T) { if (t < 50) { y = t * h; break; } }";
    private const string Search =
        "double y = 0; for (double at = 0; at < 1; at += 0.001) { if (Exp(-m * at) > 0.37) { y = at; } }";
    private const string Smooth =
        "double[] y = T.ToArray(); for (int i = 1; i < 3; i++) { y[i] = (T[i - 1] + T[i + 1]) / 2; }";
    private const string Pair = "double[] y = [m * L, h / k];";

    private readonly CourseKernel kernel;

    public CauseSearchTests(CourseKernel kernel)
    {
        this.kernel = kernel;
        kernel.RunCleanly(Givens);
    }

    [Theory]
    [InlineData(HeatRate, "theta0", "Tbase", CauseKind.NotExcess)]
    [InlineData(HeatRate, "Tanh(m * L)", "Tanh(m) * L", CauseKind.MisplacedBracket)]
    [InlineData(HeatRate, "Tanh", "Tan", CauseKind.NotHyperbolic)]
    [InlineData(HeatRate, "A *", "P *", CauseKind.WrongQuantity)]
    [InlineData(HeatRate, "k * ", "", CauseKind.MissingQuantity)]
    [InlineData(HeatRate, " * Tanh(m * L)", "", CauseKind.MissingFactor)]
    [InlineData(HeatRate, "m * L", "m * L * 1000", CauseKind.Needless)]
    [InlineData(HeatRate, "k * A * m", "Pow(h * P * k * A, 1 / 2)", CauseKind.WholeDivision)]
    [InlineData("double y = k * PI * D * D / 4;", " / 4", "", CauseKind.DiameterForRadius)]
    [InlineData("double y = h / (m * k);", "(m * k)", "m * k", CauseKind.MissingBrackets)]
    [InlineData(Radiated, " + 273.15", "", CauseKind.NotKelvin)]
    [InlineData(Radiated, "- Pow", "+ Pow", CauseKind.Sign)]
    [InlineData(Loop, "y +=", "y =", CauseKind.Overwritten)]
    [InlineData(Loop, "theta[i]", "theta[i - 1]", CauseKind.Index)]
    [InlineData("double y = k * T[0];", "T[0]", "T[1]", CauseKind.IndexOutByOne)]
    [InlineData(Loop, "theta[i]", "T[i]", CauseKind.NotExcess)]
    [InlineData(Loop, "x.Length", "x.Length - 1", CauseKind.LoopTooShort)]
    [InlineData(Loop, "; }", "; break; }", CauseKind.EndsTooSoon)]
    [InlineData(Loop, "{ y +=", "{ y = 0; y +=", CauseKind.Restarted)]
    [InlineData(Loop, "x[i] - x[i - 1]", "x[i] - x[0]", CauseKind.Index)]
    [InlineData("double y = Sqrt(h + k);", "Sqrt(h + k)", "Sqrt(h) + Sqrt(k)", CauseKind.NotSpread)]
    [InlineData("double y = h * (Tbase - Tair);", "Tair", "Tair + 273.15", CauseKind.NeedlessKelvin)]
    [InlineData("double y = k * Pow(7, 2);", "Pow(7, 2)", "(7 ^ 2)", CauseKind.Caret)]
    [InlineData("double y = k * T[2];", "T[2]", "theta[2]", CauseKind.NotTemperature)]
    [InlineData("double y = (h + k) / Exp(m * D) + (h + k) * L;", "h + k", "h - k", CauseKind.Sign)]
    [InlineData(Function, "m * length", "m * L", CauseKind.NotTheInput)]
    [InlineData(Mean, "} y /= 4;", "y /= 4; }", CauseKind.InsideLoop)]
    [InlineData(Mean, "y += Log(part); }", "} y += Log(part);", CauseKind.OutsideBraces)]
    [InlineData(March, "q *= 1 - m * D; y += q;", "y += q; q *= 1 - m * D;", CauseKind.TooEarly)]
    [InlineData(FirstCool, "break;", "", CauseKind.NeverLeaves)]
    [InlineData(Search, "+= 0.001", "+= 0.05", CauseKind.CoarseStep)]
    [InlineData(Search, "at < 1;", "at < 0.03;", CauseKind.LoopLimit)]
    [InlineData(Smooth, "T.ToArray()", "new double[4]", CauseKind.StartsAsZeros)]
    [InlineData(Pair, "[m * L, h / k]", "[h / k, m * L]", CauseKind.ResultsSwapped)]
    [InlineData(
        "double[] y = x.Select(at => Exp(-m * at)).ToArray();",
        ".ToArray",
        ".Reverse().ToArray",
        CauseKind.Reversed
    )]
    public void One_slip_is_found_by_its_kind(string solution, string right, string wrong, CauseKind kind) =>
        Assert.Equal([kind], Causes(solution, solution.Replace(right, wrong)));

    [Fact]
    public void Two_slips_are_both_found() =>
        Assert.Equal(
            [CauseKind.NotHyperbolic, CauseKind.NotExcess],
            Causes(HeatRate, "double y = k * A * m * Tbase * Tan(m * L);")
        );

    [Fact]
    public void A_slip_and_a_term_that_was_never_written_are_both_found()
    {
        const string Solution = "double y = h * P * L * theta0 + k * A * Tanh(m * L) * Tair;";

        Assert.Equal([CauseKind.Power, CauseKind.MissingTerm], Causes(Solution, "double y = h * P * L * L * theta0;"));
    }

    [Fact]
    public void A_slip_in_one_result_is_named_though_another_result_is_past_mending() =>
        Assert.Equal(
            [CauseKind.ShouldMultiply, CauseKind.AnotherSlip],
            Causes(Pair, "double[] y = [m / L, Exp(x[1]) + 7.7];")
        );

    [Fact]
    public void Two_steps_that_are_misplaced_alike_are_one_slip()
    {
        const string Sums = "double u = 0, v = 0; foreach (double t in T) { u += t * h; v += t * t; }";
        const string Means = Sums + " u /= 4; v /= 4; double y = u / Log(v) * k;";

        Assert.Equal([CauseKind.InsideLoop], Causes(Means, Means.Replace("} u /= 4; v /= 4;", "u /= 4; v /= 4; }")));
    }

    [Fact]
    public void A_piece_that_no_small_change_mends_is_pointed_out()
    {
        const string Solution = "double film = (Tbase + Tair) / 2; double y = h * Log(film) / k;";

        Cause cause = CausesOf(Solution, "double warm = Sqrt(T[1] * T[2]) + 3.3; double y = h * Log(warm) / k;")
            .Single();

        Assert.Equal(new Cause(CauseKind.WrongPiece, "Sqrt(T[1] * T[2]) + 3.3", "Tbase"), cause);
    }

    [Fact]
    public void An_entry_that_is_overwritten_before_its_last_use_is_named()
    {
        const string Solution =
            "double[] y = new double[4]; for (int i = 0; i < 4; i++) { y[i] = (T[i] + h) / (T[0] + h); }";
        const string InPlace =
            "double[] y = T.Select(t => t + h).ToArray(); for (int i = 0; i < 4; i++) { y[i] = y[i] / y[0]; }";

        Assert.Equal([new Cause(CauseKind.AlreadyChanged, "y[0]")], CausesOf(Solution, InPlace));
    }

    [Fact]
    public void A_line_is_not_blamed_for_passing_on_what_two_earlier_ones_got_wrong()
    {
        const string Solution = "double one = h * P / 3, two = k * A / 7; double y = Sqrt(one / two);";

        Assert.Empty(
            Causes(Solution, "double one = Exp(x[1]) + 7.7, two = Log(T[2]) - 1.3; double y = Sqrt(one / two) * 1;")
        );
    }

    [Theory]
    [InlineData("double y = 3.1;")]
    [InlineData("double y = h * P * L * (T[0] + T[3]) / 2.2;")]
    [InlineData("double y = Exp(-m * L) + Log(k) * x[2];")]
    public void An_answer_that_no_small_change_mends_gets_no_cause(string cell) => Assert.Empty(Causes(HeatRate, cell));

    [Fact]
    public void A_change_that_makes_a_loop_endless_does_not_hang_the_search()
    {
        const string Halving = "double y = 0, left = theta0; while (left > 1) { left = left / 2; y += L; }";

        Assert.Equal([CauseKind.WrongQuantity], Causes(Halving, Halving.Replace("y += L", "y += D")));
    }

    [Fact]
    public void The_notebooks_variables_are_as_the_cell_left_them()
    {
        Causes(HeatRate, "calls++; theta[1] = 5; double y = k * A * m * Tbase * Tanh(m * L);");

        Assert.Equal(
            "1 5 13.7 61.2",
            kernel.RunCleanly("Console.Write($\"{calls} {theta[1]} {h} {T[1]}\");").Single().Text
        );
    }

    [Fact]
    public void A_list_of_the_notebooks_is_not_changed_by_a_method_that_looks_like_the_one_used()
    {
        kernel.RunCleanly("List<double> kept = [1, 2, 3];");

        Causes(HeatRate, "double y = kept.FindIndex(entry => entry > 1) * Exp(x[1]) + 7.7;");

        Assert.Equal("3", kernel.RunCleanly("Console.Write(kept.Count);").Single().Text);
    }

    [Fact]
    public void A_cell_that_writes_a_file_is_not_run_again()
    {
        Causes(
            HeatRate,
            "System.IO.File.AppendAllText(\"ran.txt\", \"x\"); double y = k * A * m * Tbase * Tanh(m * L);"
        );

        Assert.Equal("x", File.ReadAllText(kernel.PathOf("notebooks/ran.txt")));
    }

    private List<CauseKind> Causes(string solution, string cell) =>
        [.. CausesOf(solution, cell).Select(cause => cause.Kind)];

    private IReadOnlyList<Cause> CausesOf(string solution, string cell)
    {
        var answer = (AnswerGiven)kernel.Run($"{cell}\nAnswer(\"e\", y);").Messages.Single();
        string[] arguments =
        [
            JsonSerializer.Serialize(new Exercise("e", $"/*<*/{solution}/*>*/", "y", After: "")),
            JsonSerializer.Serialize(answer.Value, Message.Json),
            $"{cell}\nAnswer(\"e\", y);",
        ];
        CellRun search = kernel.Run(
            $"Workings.Diagnose({string.Join(", ", arguments.Select(text => JsonSerializer.Serialize(text)))});"
        );
        return ((CausesFound)search.Messages.Single()).Causes;
    }
}
