namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// The traps of the language and of the subject. A student falls into one everywhere at once, and it counts as one
/// slip.
/// </summary>
internal static class Traps
{
    public static IEnumerable<Repair> In(IReadOnlyList<Site> sites)
    {
        List<Term> terms = Site.TermsIn(sites);
        List<Call> calls = [.. terms.OfType<Call>()];
        Repair Trap(CauseKind kind, string quote, Func<Site, Term, Term> change) =>
            Repair.Everywhere(sites, new Cause(kind, quote), Rarity.Trap, change);

        if (FirstWholeDivision(terms) is string fraction)
        {
            yield return Trap(CauseKind.WholeDivision, fraction, (_, term) => AsReal(term));
        }

        if (calls.Find(call => call.Name == Call.Caret) is Call caret)
        {
            yield return Trap(CauseKind.Caret, caret.Text, (_, term) => AsPower(term));
        }

        if (calls.Find(IsCircular) is Call circular)
        {
            yield return Trap(CauseKind.NotHyperbolic, circular.Name, (_, term) => AsHyperbolic(term));
        }

        if (calls.Find(IsOtherLogarithm) is Call logarithm)
        {
            yield return Trap(CauseKind.LogBase, logarithm.Name, (_, term) => AsNatural(term));
        }

        if (terms.OfType<Slot>().FirstOrDefault(slot => slot.IsTemperature) is Slot celsius)
        {
            yield return Trap(CauseKind.NotKelvin, celsius.Text, (_, term) => InKelvin(term));
            yield return Trap(CauseKind.NotExcess, celsius.Text, AsExcess);
        }
    }

    private static string? FirstWholeDivision(List<Term> terms)
    {
        foreach (Chain chain in terms.OfType<Chain>())
        {
            if (chain.WholeDivisor() is int divisor)
            {
                return chain.Stretch(divisor - 1, divisor + 1).Text;
            }
        }

        return null;
    }

    private static bool IsCircular(Call call) => call.Name is "Sin" or "Cos" or "Tan" or "Atan";

    private static bool IsOtherLogarithm(Call call) => call.Name is "Log10" or "Log2";

    private static Term AsReal(Term term) =>
        term switch
        {
            Constant constant => constant with { IsInt = false },
            Slot slot => slot with { IsInt = false },
            _ => term,
        };

    private static Term AsPower(Term term) =>
        term is Call call && call.Name == Call.Caret ? call.Named(Call.Pow) : term;

    private static Term AsHyperbolic(Term term) =>
        term is Call call && IsCircular(call) ? call.Named(call.Name + "h") : term;

    private static Term AsNatural(Term term) => term is Call call && IsOtherLogarithm(call) ? call.Named("Log") : term;

    private static Term InKelvin(Term term) =>
        term is Slot slot && slot.IsTemperature ? slot.Then('+', Constants.ZeroCelsius) : term;

    private static Term AsExcess(Site site, Term term)
    {
        Slot? air = site.Names.FirstOrDefault(name => name.IsAir);
        bool isOfTheFin = term is Slot slot && slot.IsTemperature && !slot.IsAir;
        return isOfTheFin && air is not null ? term.Then('-', air) : term;
    }
}
