using System.Text.Json;

namespace FinCourse.Grading;

/// <summary>
/// Asks a student's kernel why their wrong answers are wrong. That gives it the solutions, so it is done only when every
/// answer has been collected, and it changes no mark.
/// </summary>
internal static class CauseQuestions
{
    private const int MostCauses = 2;

    public static void Explain(Dictionary<string, Mark> marks, Paper key, RunFindings findings, RestartingKernel kernel)
    {
        foreach (Exercise exercise in key.Exercises)
        {
            if (!kernel.IsAlive || marks.GetValueOrDefault(exercise.Id) is not { IsUnexplained: true } mark)
            {
                continue;
            }

            IReadOnlyList<Cause> causes = Ask(kernel, exercise, findings);
            if (
                causes.Count is > 0 and <= MostCauses
                && causes.All(cause => cause?.QuotesOnly(findings.Cells[exercise.Id]) == true)
            )
            {
                marks[exercise.Id] = mark with
                {
                    Reason = CauseWording.Of(causes, exercise, mark.Reason),
                    GeneralReason = CauseWording.InGeneral(causes, exercise),
                };
            }
        }
    }

    private static IReadOnlyList<Cause> Ask(RestartingKernel kernel, Exercise exercise, RunFindings findings)
    {
        // A function's results are cut down to those for the inputs that students may see.
        Value answer = findings.Answers[exercise.Id];
        if (answer.Kind == ValueKind.Function && answer.Rows.Length == exercise.Inputs.Count)
        {
            answer = answer with { Rows = [.. answer.Rows.Where((_, i) => !exercise.Inputs[i].Hidden)] };
        }

        string[] arguments =
        [
            JsonSerializer.Serialize(exercise.WithoutHidden()),
            JsonSerializer.Serialize(answer, Message.Json),
            findings.Cells[exercise.Id],
        ];
        CellRun run = kernel.Ask(
            $"Workings.Diagnose({string.Join(", ", arguments.Select(text => JsonSerializer.Serialize(text)))});"
        );
        return run.Messages.OfType<CausesFound>().LastOrDefault()?.Causes ?? [];
    }
}
