namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The changes between a function of a sum and the sum of that function, such as (a − b)² and a² − b².
/// </summary>
internal static class SpreadChanges
{
    public static IEnumerable<Change> Of(Term term)
    {
        Term? changed = term switch
        {
            Call call => OverEachTerm(call),
            Chain chain => OverTheWhole(chain),
            _ => null,
        };
        if (changed is not null)
        {
            yield return Change.Of(changed, CauseKind.NotSpread, term, Rarity.Common);
        }

        // Such as a miss that is taken between two values, where it is their logarithms that are fitted.
        if (term is Chain sum && OverEachTerm(Call.Of("Log", sum)) is Chain logarithms)
        {
            yield return Change.Of(logarithms, CauseKind.MissingFunction, term, Rarity.Rare, "Log");
        }
    }

    private static Chain? OverEachTerm(Call call)
    {
        if (call.Name is Call.Minus or Call.Caret || call.Arguments[0] is not Chain sum)
        {
            return null;
        }

        List<(int From, int To)> terms = [.. sum.Products()];
        Term[] each = [.. terms.Select(term => call.WithPart(0, sum.Stretch(term.From, term.To)))];
        string signs = string.Concat(terms.Select(term => sum.Operations[term.From]));
        return terms.Count > 1 ? new Chain(call.Text, each, signs) : null;
    }

    private static Term? OverTheWhole(Chain chain)
    {
        // Such as Log(a) / Log(b), for Log(a / b).
        List<(int From, int To)> terms = [.. chain.Products()];
        if (terms.Count == 1)
        {
            terms = [.. Enumerable.Range(0, chain.Count).Select(factor => (factor, factor + 1))];
        }

        List<Call> calls = [.. terms.Select(term => AsCall(chain.Stretch(term.From, term.To))).OfType<Call>()];
        if (terms.Count < 2 || calls.Count < terms.Count || calls.DistinctBy(call => call.Name).Count() > 1)
        {
            return null;
        }

        string signs = string.Concat(terms.Select(term => chain.Operations[term.From]));
        return calls[0].WithPart(0, new Chain(chain.Text, [.. calls.Select(call => call.Arguments[0])], signs));
    }

    // A square may be written as x * x.
    private static Call? AsCall(Term term)
    {
        if (term is Chain product && product.Operations == "+*" && product.Operands[0].Text == product.Operands[1].Text)
        {
            return Call.Power(product.Operands[0], 2);
        }

        return term is Call call && call.Name != Call.Minus ? call : null;
    }
}
