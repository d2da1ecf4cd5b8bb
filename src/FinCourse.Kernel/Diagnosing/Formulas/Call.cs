namespace FinCourse.Kernel.Diagnosing;

/// <summary>A function of <see cref="Math"/>, a minus sign, or a ^.</summary>
internal sealed record Call(string Text, string Name, Term[] Arguments) : Term(Text)
{
    public const string Minus = "-";
    public const string Caret = "^";
    public const string Pow = nameof(Math.Pow);

    private static readonly Dictionary<string, Func<double, double>> OfOne = new()
    {
        [Minus] = x => -x,
        [nameof(Math.Abs)] = Math.Abs,
        [nameof(Math.Sqrt)] = Math.Sqrt,
        [nameof(Math.Cbrt)] = Math.Cbrt,
        [nameof(Math.Exp)] = Math.Exp,
        [nameof(Math.Log)] = Math.Log,
        [nameof(Math.Log10)] = Math.Log10,
        [nameof(Math.Log2)] = Math.Log2,
        [nameof(Math.Sin)] = Math.Sin,
        [nameof(Math.Cos)] = Math.Cos,
        [nameof(Math.Tan)] = Math.Tan,
        [nameof(Math.Atan)] = Math.Atan,
        [nameof(Math.Sinh)] = Math.Sinh,
        [nameof(Math.Cosh)] = Math.Cosh,
        [nameof(Math.Tanh)] = Math.Tanh,
        [nameof(Math.Atanh)] = Math.Atanh,
        [nameof(Math.Acosh)] = Math.Acosh,
    };

    private static readonly Dictionary<string, Func<double, double, double>> OfTwo = new()
    {
        [Pow] = Math.Pow,
        [Caret] = (one, other) => (long)one ^ (long)other,
        [nameof(Math.Max)] = Math.Max,
        [nameof(Math.Min)] = Math.Min,
        [nameof(Math.Atan2)] = Math.Atan2,
    };

    public override bool IsWhole =>
        Name is Minus or Caret or "Abs" or "Max" or "Min" && Arguments.All(argument => argument.IsWhole);

    public override IReadOnlyList<Term> Parts => Arguments;

    public static IEnumerable<string> NamesTaking(int arguments) =>
        arguments switch
        {
            1 => OfOne.Keys.Where(name => name != Minus),
            2 => OfTwo.Keys.Where(name => name != Caret),
            _ => [],
        };

    public static Call Of(string name, Term argument) => new(argument.Text, name, [argument]);

    public static Call Power(Term number, double power) => new(number.Text, Pow, [number, new Constant("", power)]);

    public Call Named(string name) => this with { Name = name };

    public override Term WithParts(Term[] parts) => this with { Arguments = parts };

    public override double Value(double[] slots)
    {
        double first = Arguments[0].Value(slots);
        return Arguments.Length == 1 ? OfOne[Name](first) : OfTwo[Name](first, Arguments[1].Value(slots));
    }
}
