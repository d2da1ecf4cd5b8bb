namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes to which function is called, and with what.</summary>
internal static class CallChanges
{
    private static readonly double[] Powers = [1, 2, 3, 4, 0.5, 0.25, 1.0 / 3, -1];

    public static IEnumerable<Change> Of(Call call)
    {
        if (call.Name is Call.Minus or Call.Caret)
        {
            return [];
        }

        IEnumerable<Change> changes = call.Name == Call.Pow ? OtherPowers(call) : OtherFunctions(call);
        return changes.Concat(BracketChanges.Moved(Chain.Of(call), 0));
    }

    private static IEnumerable<Change> OtherPowers(Call power)
    {
        Term number = power.Arguments[0];
        foreach (double exponent in Powers)
        {
            yield return Change.Of(Call.Power(number, exponent), CauseKind.Power, number, Rarity.Common);
        }

        Term exchanged = power.WithParts([power.Arguments[1], number]);
        yield return Change.Of(exchanged, CauseKind.Swapped, number, Rarity.Common, power.Arguments[1].Text);
    }

    private static IEnumerable<Change> OtherFunctions(Call call)
    {
        foreach (string name in Call.NamesTaking(call.Arguments.Length).Where(name => name != call.Name))
        {
            bool areLogarithms =
                name.StartsWith("Log", StringComparison.Ordinal)
                && call.Name.StartsWith("Log", StringComparison.Ordinal);
            var cause = new Cause(areLogarithms ? CauseKind.LogBase : CauseKind.WrongFunction, call.Name);
            yield return new Change(call.Named(name), cause, Rarity.Common);
        }

        if (call.Arguments is [Term argument])
        {
            yield return new Change(argument, new Cause(CauseKind.Needless, call.Name), Rarity.Common);
        }
        else
        {
            Term exchanged = call.WithParts([call.Arguments[1], call.Arguments[0]]);
            yield return Change.Of(
                exchanged,
                CauseKind.Swapped,
                call.Arguments[0],
                Rarity.Common,
                call.Arguments[1].Text
            );
        }
    }
}
