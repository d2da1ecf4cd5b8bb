namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Terms joined by + - * / in a row, as they are written. A chain inside a chain is in brackets, so moving a bracket is
/// regrouping a list.
/// </summary>
/// <param name="Text">The code that it was read from.</param>
/// <param name="Operands">The terms.</param>
/// <param name="Operations">The sign before each. The first is always +.</param>
internal sealed record Chain(string Text, Term[] Operands, string Operations) : Term(Text)
{
    /// <summary>Where each operand starts and ends in the text; null once they have been rearranged.</summary>
    public Range[]? Places { get; init; }

    public int Count => Operands.Length;

    public override bool IsWhole => Array.TrueForAll(Operands, operand => operand.IsWhole);

    public override IReadOnlyList<Term> Parts => Operands;

    /// <summary>Any term as a chain, if need be of one.</summary>
    public static Chain Of(Term term) => term as Chain ?? new Chain(term.Text, [term], "+");

    public override Term WithParts(Term[] parts) => this with { Operands = parts };

    public bool StartsProduct(int index) => Operations[index] is '+' or '-';

    /// <summary>The stretches that are added together, each from its first operand up to the next one's.</summary>
    public IEnumerable<(int From, int To)> Products()
    {
        int[] starts = [.. Enumerable.Range(0, Count).Where(StartsProduct), Count];
        return starts.Zip(starts.Skip(1));
    }

    /// <summary>Each stretch of two or more factors that could be put in brackets without changing its value.</summary>
    public IEnumerable<(int From, int To)> RunsOfFactors()
    {
        foreach ((int start, int end) in Products())
        {
            for (int from = start; from < end; from++)
            {
                for (int to = from + 2; to <= end && Operations[from] != '/'; to++)
                {
                    yield return (from, to);
                }
            }
        }
    }

    /// <summary>Some neighbouring operands, as if they were in brackets.</summary>
    public Term Stretch(int from, int to)
    {
        if (to - from == 1)
        {
            return Operands[from];
        }

        string text = Places is null ? Text : Text[Places[from].Start..Places[to - 1].End];
        return new Chain(text, Operands[from..to], "+" + Operations[(from + 1)..to]);
    }

    /// <summary>This chain with one term in place of a stretch.</summary>
    public Chain Replacing(int from, int to, Term term) =>
        new(Text, [.. Operands[..from], term, .. Operands[to..]], Operations[..(from + 1)] + Operations[to..]);

    /// <summary>This chain with another's operands, and no brackets, in place of one of its own.</summary>
    public Chain Splicing(int index, Chain inner) =>
        new(
            Text,
            [.. Operands[..index], .. inner.Operands, .. Operands[(index + 1)..]],
            Operations[..(index + 1)] + inner.Operations[1..] + Operations[(index + 1)..]
        );

    public Chain WithOperation(int index, char operation) =>
        this with
        {
            Operations = Operations[..index] + operation + Operations[(index + 1)..],
        };

    /// <summary>The first operand that is the divisor of a whole-number division; null if there is none.</summary>
    public int? WholeDivisor()
    {
        bool isWholeSoFar = false;
        for (int i = 0; i < Count; i++)
        {
            isWholeSoFar = (isWholeSoFar || StartsProduct(i)) && Operands[i].IsWhole;
            if (isWholeSoFar && Operations[i] == '/')
            {
                return i;
            }
        }

        return null;
    }

    public override double Value(double[] slots)
    {
        double sum = 0;
        double product = 0;
        bool isWhole = false;
        for (int i = 0; i < Count; i++)
        {
            double operand = Operands[i].Value(slots);
            isWhole = (isWhole || StartsProduct(i)) && Operands[i].IsWhole;
            if (StartsProduct(i))
            {
                sum += product;
                product = Operations[i] == '-' ? -operand : operand;
            }
            else if (Operations[i] == '*')
            {
                product *= operand;
            }
            else
            {
                product = isWhole ? Math.Truncate(product / operand) : product / operand;
            }
        }

        return sum + product;
    }
}
