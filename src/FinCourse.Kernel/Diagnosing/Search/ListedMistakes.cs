using Microsoft.CodeAnalysis;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The mistakes that a master lists, alone and in pairs, as what they give on each set of values.</summary>
internal static class ListedMistakes
{
    private const long MostSteps = 5_000_000;

    public static List<Target> Of(
        ScriptSession session,
        NotebookState state,
        Exercise exercise,
        ExerciseText text,
        NotebookVariables variables
    )
    {
        List<(Exercise Mistaken, Cause[] Causes)> versions = [.. Versions(exercise)];
        string workings = string.Join(", ", versions.Select(version => version.Mistaken.Working()));
        SyntaxNode all = CellCompiler.Parse($"new System.Func<object>[] {{ {workings} }}").GetRoot();
        Func<object>[] compiled = Compile(session, state, new GivenNumbers(text.Givens).Visit(all).ToFullString());

        Value? Run(Func<object> working, int set)
        {
            Value? value = null;
            variables.Use(set);
            Trial.Run([], MostSteps, () => value = Working.Attempt(exercise, working));
            return value;
        }

        return [.. compiled.Select((working, i) => new Target(set => Run(working, set), versions[i].Causes))];
    }

    private static IEnumerable<(Exercise, Cause[])> Versions(Exercise exercise)
    {
        static Cause Listed(int number) => new(CauseKind.Listed, Quote: "", Invariant($"{number}"));

        foreach ((int i, Mistake first) in exercise.Mistakes.Index())
        {
            Exercise once = exercise.With(first);
            yield return (once, [Listed(i)]);
            foreach ((int j, Mistake second) in exercise.Mistakes.Index().Skip(i + 1))
            {
                // One mistake may overwrite the place of the other.
                Exercise twice = once.With(second);
                if (twice.Before != once.Before && twice.Before != exercise.With(second).Before)
                {
                    yield return (twice, [Listed(i), Listed(j)]);
                }
            }
        }
    }

    // Two mistakes that each compile need not compile together, and one may loop for ever.
    private static Func<object>[] Compile(ScriptSession session, NotebookState state, string code)
    {
        try
        {
            return (Func<object>[])session.EvaluateStoppably(code, state)!;
        }
        catch (FinCourseException)
        {
            return [];
        }
    }
}
