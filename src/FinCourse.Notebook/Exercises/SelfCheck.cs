using System.Collections.Concurrent;

namespace FinCourse.Notebook;

/// <summary>Checks and records answers inside a notebook, and reveals solutions.</summary>
internal static class SelfCheck
{
    private static readonly ConcurrentDictionary<string, AnswerKey> KeysByFolder = [];

    /// <summary>In grading, the functions given as answers. The grader sends the inputs after the cell.</summary>
    private static readonly ConcurrentDictionary<string, Delegate> Functions = [];

    private static AnswerKey Key => KeysByFolder.GetOrAdd(Session.Library, AnswerKey.Load);

    public static void Run(string id, object? answer)
    {
        IHost? host = Session.Host;
        if (host is null || Session.IsGrading)
        {
            Record(id, answer);
            return;
        }

        Exercise exercise = Find(id, host);
        Value value = Session.Quietly(() => exercise.ValueOf(answer));
        Verdict verdict = value.IsBlank ? Verdict.Blank : Session.Quietly(() => Mark(exercise, value, host));
        host.Show(VerdictView.Of(exercise, value, verdict));
        Session.Report(new AnswerGiven(id, value, verdict));
    }

    public static void Record(string id, object? answer)
    {
        if (answer is Delegate function && Session.IsGrading)
        {
            Functions[id] = function;
        }

        Value value = Value.Of(answer, inputs: []);
        Session.Report(new AnswerGiven(id, value, SelfCheck: null));
        if (Session.Draws)
        {
            Session.Host!.Show(VerdictView.Recorded(id, value));
        }
    }

    public static void Try(string id, string[] inputs)
    {
        if (Functions.TryGetValue(id, out Delegate? function))
        {
            Session.Report(new AnswerGiven(id, Value.Of(function, inputs), SelfCheck: null));
        }
    }

    public static View Solution(string typedId)
    {
        string id = Key.Spelling(typedId.Trim());
        if (Key.Find(id) is { } exercise)
        {
            string code = exercise.Solved();
            return VerdictView.Solution(id, Html.Preformatted(code.Trim()), code);
        }

        if (Key.ModelAnswers.TryGetValue(id, out string? model))
        {
            return VerdictView.Solution(id, $"<p>{Html.Prose(model)}</p>", model);
        }

        throw Unknown(id);
    }

    private static Exercise Find(string id, IHost host)
    {
        // A master's cell carries its own key.
        Exercise? inThisCell = ExerciseMarks.Read(host.CellCode);
        if (inThisCell is not null && inThisCell.Id == id)
        {
            return inThisCell;
        }

        return Key.Find(id) ?? throw Unknown(id);
    }

    private static Verdict Mark(Exercise exercise, Value answer, IHost host)
    {
        Exercise[] earlier = [.. exercise.Needs.Select(id => Key.Find(id)!)];
        var solver = new NotebookSolver(host, exercise, earlier);
        Verdict verdict = Marking.Mark(exercise, answer, solver.Solution(), solver.Mistaken, solver.FromOwnAnswers);
        if (verdict.Outcome == Outcome.Right)
        {
            return StepCheck.FirstWrong(exercise, earlier, host) ?? verdict;
        }

        if (verdict.IsUnexplained && host.FindCauses(exercise, answer, host.CellCode) is { Count: > 0 } causes)
        {
            return verdict with { Reason = CauseWording.Of(causes, exercise, verdict.Reason), IsUnexplained = false };
        }

        if (verdict.Outcome != Outcome.Carried)
        {
            return verdict;
        }

        string needs = string.Join(" and ", exercise.Needs);
        return verdict with { Reason = $"{verdict.Reason} Look again at {needs}, then run this cell again." };
    }

    private static FinCourseException Unknown(string id) =>
        new(
            $"lib/ has no solution for \"{id}\". Check the number. "
                + "If the lesson is newer than lib/, run `fincourse setup` in the course folder. "
                + "Assignments come without solutions."
        );
}
