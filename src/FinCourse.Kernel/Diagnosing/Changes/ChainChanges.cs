namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes to a chain's signs, and to which operands it has.</summary>
internal static class ChainChanges
{
    public static IEnumerable<Change> Of(Chain chain) => Operations(chain).Concat(Removals(chain));

    /// <summary>The chain without each of its products, and without each factor.</summary>
    private static IEnumerable<Change> Removals(Chain chain)
    {
        foreach ((int from, int to) in chain.Products())
        {
            if (to - from < chain.Count)
            {
                yield return WithoutProduct(chain, from, to);
            }

            for (int i = from; i < to && to - from > 1; i++)
            {
                Term factor = chain.Operands[i];
                bool isRepeated = chain.Operands[from..to].Count(other => other.Text == factor.Text) > 1;
                CauseKind kind = isRepeated ? CauseKind.Power : CauseKind.Needless;
                yield return Change.Of(chain.WithPart(i, new Constant("", 1)), kind, factor, Rarity.Common);
            }
        }
    }

    private static Change WithoutProduct(Chain chain, int from, int to)
    {
        Term product = chain.Stretch(from, to);
        Chain without = chain.Replacing(from, to, new Constant("", 0));
        if (product is Constant constant && constant.IsZeroCelsius)
        {
            return Change.Of(without, CauseKind.NeedlessKelvin, chain, Rarity.Trap);
        }

        return Change.Of(without, CauseKind.Needless, product, Rarity.Common);
    }

    private static IEnumerable<Change> Operations(Chain chain)
    {
        foreach ((int from, int to) in chain.Products().Skip(1))
        {
            Chain negated = chain.WithOperation(from, chain.Operations[from] == '+' ? '-' : '+');
            yield return Change.Of(negated, CauseKind.Sign, chain.Stretch(from, to), Rarity.Common);
        }

        for (int i = 1; i < chain.Count; i++)
        {
            Term operand = chain.Operands[i];
            if (chain.StartsProduct(i))
            {
                yield return Change.Of(chain.WithOperation(i, '*'), CauseKind.Operation, operand, Rarity.Occasional);
                yield return Change.Of(chain.WithOperation(i, '/'), CauseKind.Operation, operand, Rarity.Occasional);
                continue;
            }

            bool multiplies = chain.Operations[i] == '*';
            CauseKind kind = multiplies ? CauseKind.ShouldDivide : CauseKind.ShouldMultiply;

            // After the brackets, which are the likelier reason that the b of 1 / a * b ends up on top.
            yield return Change.Of(chain.WithOperation(i, multiplies ? '/' : '*'), kind, operand, Rarity.Occasional);
            yield return Change.Of(chain.WithOperation(i, '+'), CauseKind.Operation, operand, Rarity.Occasional);
            yield return Change.Of(chain.WithOperation(i, '-'), CauseKind.Operation, operand, Rarity.Occasional);

            // As in x * 2 for the square of x.
            if (multiplies && operand is Constant power)
            {
                Chain raised = chain.Replacing(i - 1, i + 1, Call.Power(chain.Operands[i - 1], power.Number));
                yield return Change.Of(raised, CauseKind.Power, chain.Operands[i - 1], Rarity.Occasional);
            }
        }
    }
}
