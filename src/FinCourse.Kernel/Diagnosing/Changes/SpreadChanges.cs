namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes between a function of a sum and the sum of that function, such as (a − b)² and a² − b².</summary>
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
        return changed is null ? [] : [Change.Of(changed, CauseKind.NotSpread, term, Rarity.Common)];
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
        List<Call> calls = [.. chain.Operands.OfType<Call>()];
        if (calls.Count < chain.Count || calls.DistinctBy(call => call.Name).Count() > 1 || calls[0].Name == Call.Minus)
        {
            return null;
        }

        return calls[0].WithPart(0, chain.WithParts([.. calls.Select(call => call.Arguments[0])]));
    }
}
