namespace FinCourse.Notebook;

internal enum Outcome
{
    Blank,
    Right,

    /// <summary>The right method, applied to a wrong earlier answer.</summary>
    Carried,
    Wrong,
}

/// <summary>What became of an answer. The reason never holds an expected value or a hidden check.</summary>
internal sealed record Verdict(Outcome Outcome, double Credit, string Reason);

/// <summary>The solution of a design exercise: one good design, and the tests that any must pass.</summary>
internal sealed record DesignBrief(object Example, IReadOnlyList<Func<object, bool>> Tests);

/// <summary>Compares an answer with the solution, and finds the likely reason for a difference. Self-checks and grading share it.</summary>
internal static class Marking
{
    private static readonly (double Factor, string Reason)[] Factors =
    [
        (-1, "The size is right but the sign is not."),
        (1e3, "It is 1000 times too {0}. Check for millimetres in place of metres, or grams in place of kilograms."),
        (1e6, "It is a million times too {0}. Check for mm² in place of m²."),
        (1e4, "It is 10 000 times too {0}. Check for cm² in place of m²."),
        (100, "It is 100 times too {0}. Check for a percentage in place of a fraction, or centimetres in place of metres."),
        (60, "It is 60 times too {0}. Check for minutes in place of seconds."),
        (2, "It is a factor of 2 too {0}. Check for radius in place of diameter, or a missing half."),
        (4, "It is a factor of 4 too {0}. Check for radius in place of diameter in an area."),
        (2.302585093, "It is a factor of 2.303 too {0}. Log is the natural logarithm; Log10 is to base ten."),
    ];

    /// <param name="exercise">The exercise.</param>
    /// <param name="answer">The student's answer.</param>
    /// <param name="solution">The solution's <see cref="Value"/>, or its <see cref="DesignBrief"/>.</param>
    /// <param name="mistaken">What each of the exercise's mistakes gives; null for one that fails. Asked for only if the answer is wrong.</param>
    /// <param name="carried">What the solution gives from the student's own earlier answers, if that differs.</param>
    public static Verdict Mark(Exercise exercise, Value answer, object solution, Func<IEnumerable<Value?>> mistaken, Func<Value?> carried)
    {
        if (answer.IsBlank)
        {
            return new(Outcome.Blank, 0, "");
        }

        if (solution is DesignBrief brief)
        {
            return Judge(exercise, answer, brief);
        }

        var expected = (Value)solution;
        bool Same(Value? other) => other is not null && Matching(answer, other, exercise.Tolerance).All(row => row);
        if (Same(expected))
        {
            return new(Outcome.Right, 1, "");
        }

        if (Same(carried()))
        {
            return new(Outcome.Carried, 1, "The method is right, but it uses an earlier answer that is not.");
        }

        bool[] rows = Matching(answer, expected, exercise.Tolerance);
        double share = (double)rows.Count(row => row) / rows.Length;
        return exercise.Mistakes.Zip(mistaken()).FirstOrDefault(known => Same(known.Second)).First is { } mistake
            ? new(Outcome.Wrong, Math.Max(mistake.Credit, share), mistake.Reason)
            : new(Outcome.Wrong, share, Diagnose(exercise, answer, expected, rows));
    }

    /// <summary>Whether each row is within the tolerance; a single false if the shapes differ.</summary>
    public static bool[] Matching(Value answer, Value expected, Tolerance tolerance)
    {
        static string Plain(string choice) => choice.Trim(' ', '(', ')', '.').ToUpperInvariant();
        if (answer.Kind != expected.Kind || answer.Rows.Length != expected.Rows.Length || expected.Rows.Length == 0)
        {
            return [answer.Kind == ValueKind.Choice && expected.Kind == ValueKind.Choice && Plain(answer.Text) == Plain(expected.Text)];
        }

        // A relative tolerance leaves a true zero only the rounding of the numbers beside it.
        double floor = 1e-9 * expected.Numbers.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        bool Close(double have, double want) => Math.Abs(have - want) <= floor + tolerance.Size * (tolerance.IsRelative ? Math.Abs(want) : 1);
        return [.. answer.Rows.Zip(expected.Rows, (have, want) => have.Length == want.Length && have.Zip(want, Close).All(close => close))];
    }

    private static Verdict Judge(Exercise exercise, Value answer, DesignBrief brief)
    {
        if (!answer.HasShapeOf(exercise.ValueOf(brief.Example)) || answer.As(brief.Example) is not { } design)
        {
            return new(Outcome.Wrong, 0, "The design does not have the form that was given. Keep its entries as they were.");
        }

        try
        {
            Requirement[] unmet = [.. exercise.Requirements.Where((_, i) => !brief.Tests[i](design))];
            return unmet.Length == 0 ? new(Outcome.Right, 1, "") : new(
                Outcome.Wrong,
                1 - (double)unmet.Length / brief.Tests.Count,
                "Not met: " + string.Join("; ", unmet.Select(test => test.Hidden ? "a further requirement" : test.Description.TrimEnd('.')).Distinct()) + ".");
        }
        catch (Exception impossible) when (impossible is not OutOfMemoryException)
        {
            // The tests are the instructor's code run on the student's numbers, so they can fail in any way.
            return new(Outcome.Wrong, 0, impossible is FinCourseException ? impossible.Message : "This design cannot be built. Check the sign and the unit of each size.");
        }
    }

    private static string Diagnose(Exercise exercise, Value answer, Value expected, bool[] rows)
    {
        if (answer.Kind != expected.Kind || answer.Kind == ValueKind.Choice)
        {
            return answer.Kind == expected.Kind ? "That is not the one. Give just the letter or the word, in quotes." : $"The answer should be a {expected.Kind.ToString().ToLowerInvariant()}.";
        }

        if (answer.Text.Length > 0 || !answer.HasShapeOf(expected))
        {
            return answer.Text.Length > 0 ? answer.Text : Invariant($"It has {answer.Numbers.Count()} entries where {expected.Numbers.Count()} are needed.");
        }

        if (!answer.Numbers.All(double.IsFinite))
        {
            return "It is not an ordinary number. Look for a division by zero, or the root or logarithm of something negative.";
        }

        bool Becomes(Func<double, double> change) =>
            Matching(answer with { Rows = [.. answer.Rows.Select(row => row.Select(change).ToArray())] }, expected, exercise.Tolerance).All(row => row);
        foreach ((double factor, string reason) in Factors)
        {
            if ((Becomes(x => x / factor) ? "large" : Becomes(x => x * factor) ? "small" : null) is { } way)
            {
                return reason.Replace("{0}", way, StringComparison.Ordinal);
            }
        }

        int first = Array.IndexOf(rows, false);
        return answer.Numbers.All(x => x == 0) ? "It is zero. In C# 1 / 2 is 0, because both are whole numbers: write 1.0 / 2."
            : exercise.Unit is "K" or "°C" && (Becomes(x => x + Constants.ZeroCelsius) || Becomes(x => x - Constants.ZeroCelsius)) ? "It is out by 273.15. Check kelvin against °C; a difference is the same in both."
            : answer.Kind switch
            {
                ValueKind.Number => $"It is too {(answer.Rows[0][0] > expected.Rows[0][0] ? "high" : "low")}{(Math.Abs(answer.Rows[0][0] / expected.Rows[0][0] - 1) < 0.05 ? ", but only just. Use the variables, not rounded numbers" : "")}.",
                ValueKind.Function => Invariant($"It is right for {rows.Count(row => row)} of the {rows.Length} sets of inputs tried. Use its inputs, not fixed numbers or the notebook's variables."),
                _ => Invariant($"{rows.Count(row => row)} of {rows.Length} {(answer.Kind == ValueKind.List ? "entries" : "rows")} are right. The first that is not is number {first}, counting from 0."),
            };
    }
}
