namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// An answer that has several results, such as [eta, effectiveness], or a function that returns them.
/// </summary>
internal static class Results
{
    private const int MostResults = 4;

    /// <summary>0 for any other answer, and for a whole array of them.</summary>
    public static int CountIn(Value? value)
    {
        // A list has a row for each result. A function has a row for each set of inputs, with the results along it.
        int count = value?.Kind switch
        {
            ValueKind.List => value.Rows.Length,
            ValueKind.Function => value.Rows.Min(row => row.Length),
            _ => 0,
        };
        return count is > 1 and <= MostResults ? count : 0;
    }

    /// <summary>The places of the results in which two versions of the code agree on every set of values.</summary>
    public static HashSet<int> Agreeing(Target one, Target other, Tolerance within)
    {
        HashSet<int> agreeing = [];
        for (int place = 0; place < CountIn(other.On(0)); place++)
        {
            if (Picking(one, [place]).Match(Picking(other, [place]), within) == Evidence.OnEverySet)
            {
                agreeing.Add(place);
            }
        }

        return agreeing;
    }

    /// <summary>The right answer with each two of its results in each other's places.</summary>
    public static IEnumerable<Target> Swaps(Target right)
    {
        int count = CountIn(right.On(0));
        for (int one = 0; one < count; one++)
        {
            for (int other = one + 1; other < count; other++)
            {
                int[] places = [.. Enumerable.Range(0, count)];
                places[one] = other;
                places[other] = one;
                yield return Picking(right, places, new Cause(CauseKind.ResultsSwapped, Quote: ""));
            }
        }
    }

    /// <summary>
    /// The right answer from its last entry to its first, if it is an array or a function that returns one.
    /// </summary>
    public static Target[] Reversal(Target right)
    {
        static Value? Reversed(Value? value) =>
            value?.Kind switch
            {
                ValueKind.List => value with { Rows = [.. Enumerable.Reverse(value.Rows)] },
                ValueKind.Function => value with
                {
                    Rows = [.. value.Rows.Select(row => Enumerable.Reverse(row).ToArray())],
                },
                _ => null,
            };

        var reversed = new Target(set => Reversed(right.On(set)), new Cause(CauseKind.Reversed, Quote: ""));
        return reversed.Print == right.Print ? [] : [reversed];
    }

    private static Target Picking(Target whole, int[] places, params Cause[] causes) =>
        new(set => Picked(whole.On(set), places), causes);

    private static Value? Picked(Value? value, int[] places)
    {
        if (value is null || CountIn(value) <= places.Max())
        {
            return null;
        }

        if (value.Kind == ValueKind.List)
        {
            return value with { Rows = Picked(value.Rows, places) };
        }

        return value with
        {
            Rows = [.. value.Rows.Select(row => Picked(row, places))],
        };
    }

    private static T[] Picked<T>(T[] items, int[] places) => [.. places.Select(place => items[place])];
}
