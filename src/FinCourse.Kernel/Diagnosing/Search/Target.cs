namespace FinCourse.Kernel.Diagnosing;

/// <summary>What some code gives on each set of values, for other code to be compared with.</summary>
/// <param name="work">Runs the code on one of the sets. Set 0 is the notebook's own values.</param>
/// <param name="causes">How the code differs from the solution or from the student's cell.</param>
internal sealed class Target(Func<int, Value?> work, params Cause[] causes)
{
    public const int Sets = 3;

    /// <summary>
    /// Far tighter than any exercise's tolerance, so that none of thousands of changes can agree by luck.
    /// </summary>
    public const double Exactly = 1e-8;

    private const double AllRounding = 1e-5;
    private const double Negligible = 1e-12;

    private readonly Dictionary<int, Value?> values = [];
    private double? size;

    public Cause[] Causes => causes;

    /// <summary>Whether it may be compared with a spoilt solution, and not only with the right one.</summary>
    public Func<bool> KeepsAllItsParts { get; init; } = () => true;

    /// <summary>
    /// For a function, gives its value on set 0 for its first inputs alone. That rules out most changes.
    /// </summary>
    public Func<Value?>? Glance { get; init; }

    /// <summary>
    /// Whether it is a few round numbers that no variable moves. Many changes would then reach it by luck.
    /// </summary>
    public bool IsEasilyHit
    {
        get
        {
            Value? own = On(0);
            if (own is null || own.Kind == ValueKind.Function || !own.Numbers.All(IsRound))
            {
                return false;
            }

            Value? varied = On(1);
            return varied is not null && varied.Numbers.SequenceEqual(own.Numbers);
        }
    }

    /// <summary>
    /// Whether agreeing with it means something. Many wrong programs give zero, or the same for every input.
    /// </summary>
    public bool IsTelling => On(0) is Value own && own.Numbers.Any(number => number != 0) && !IsEasilyHit;

    /// <summary>One rounded number, which differs for nearly all answers that differ.</summary>
    public double Print => (float)(On(0)?.Numbers.Select((number, i) => number / (i + Math.E)).Sum() ?? double.NaN);

    /// <summary>Null if the code fails.</summary>
    public Value? On(int set)
    {
        if (!values.TryGetValue(set, out Value? value))
        {
            value = work(set);
            values[set] = value;
        }

        return value;
    }

    public Evidence Match(Target other, Tolerance within)
    {
        if (!CouldAgree(other, within) || !Agrees(other, set: 0, within))
        {
            return Evidence.None;
        }

        if (Enumerable.Range(1, Sets - 1).All(set => Agrees(other, set, within)))
        {
            return Evidence.OnEverySet;
        }

        Tolerance exactly = within with { IsRelative = true, Size = Exactly };
        return Agrees(other, set: 0, exactly) ? Evidence.OnOwnValues : Evidence.None;
    }

    private static bool IsRound(double number) => Math.Abs(number - Math.Round(number, 2)) < Exactly;

    // A quick test that spares the full one for nearly every pair.
    private bool CouldAgree(Target other, Tolerance within)
    {
        if (within.AnyScale || !within.IsRelative)
        {
            return true;
        }

        return Math.Abs(Size() - other.Size()) <= (within.Size + AllRounding) * other.Size() + Negligible;
    }

    private double Size()
    {
        if (size is null)
        {
            Value? own = Glance is null ? On(0) : Glance();
            IEnumerable<double>? numbers = own?.Kind == ValueKind.Function ? own.Rows[0] : own?.Numbers;
            size = numbers?.Sum(Math.Abs) ?? double.NaN;
        }

        return size.Value;
    }

    private bool Agrees(Target other, int set, Tolerance within)
    {
        Value? one = On(set);
        Value? two = other.On(set);
        if (one is null || two is null || !Agreement.IsComplete(one, two, within))
        {
            return false;
        }

        return one.Numbers.All(double.IsFinite) && two.Numbers.All(double.IsFinite);
    }
}
