namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes to one name or number in a formula.</summary>
/// <param name="names">The variables that the formula could have used.</param>
/// <param name="numbers">The numbers in the exercise's solution.</param>
internal sealed class NameChanges(IReadOnlyList<Slot> names, IReadOnlyList<double> numbers)
{
    /// <summary>What it means to have written one name where another is needed.</summary>
    public static Cause CauseOfUsing(Slot wrong, Slot right)
    {
        if (wrong.ArrayName is not null && wrong.ArrayName == right.ArrayName)
        {
            return new Cause(CauseKind.Index, wrong.Text);
        }

        if (wrong.IsTemperature && right.IsExcess)
        {
            return new Cause(CauseKind.NotExcess, wrong.Text);
        }

        if (wrong.IsExcess && right.IsTemperature && !right.IsAir)
        {
            return new Cause(CauseKind.NotTemperature, wrong.Text);
        }

        bool isFromOutside = !wrong.IsWorkedOut && !wrong.IsInput;
        CauseKind kind = right.IsInput && isFromOutside ? CauseKind.NotTheInput : CauseKind.WrongQuantity;
        return new Cause(kind, wrong.Text, right.IsPlainName ? right.Text : "");
    }

    /// <summary>Each way of exchanging two of a formula's variables.</summary>
    public static IEnumerable<Change> Swaps(Term formula)
    {
        Slot[] slots = [.. formula.Slots().DistinctBy(slot => slot.Text)];
        foreach ((int index, Slot one) in slots.Index())
        {
            foreach (Slot other in slots[(index + 1)..])
            {
                Term swapped = formula.Map(term => Swapped(term, one, other));
                yield return Change.Of(swapped, CauseKind.Swapped, one, Rarity.Occasional, other.Text);
            }
        }
    }

    /// <summary>For a formula that only passes on one of the cell's own results, the others.</summary>
    public IEnumerable<Change> OfCopy(Slot copied)
    {
        foreach (Slot name in names.Where(name => copied.IsWorkedOut && name.IsWorkedOut && name.Text != copied.Text))
        {
            yield return new Change(name, CauseOfUsing(copied, name), Rarity.Trap);
        }
    }

    public IEnumerable<Change> Of(Slot slot)
    {
        foreach (double number in numbers)
        {
            yield return Change.Of(new Constant("", number), CauseKind.WrongQuantity, slot, Rarity.Rare);
        }

        foreach (Slot name in names.Where(name => name.Text != slot.Text))
        {
            Cause cause = CauseOfUsing(slot, name);
            bool looksAlike = name.IsInput || name.Text.StartsWith(slot.Text, StringComparison.Ordinal);
            bool isTrap = cause.Kind == CauseKind.NotExcess || (name.IsOverlooked && looksAlike);
            yield return new Change(name, cause, isTrap ? Rarity.Trap : Rarity.Common);
        }

        foreach (Slot air in names.Where(name => name.IsAir && slot.IsTemperature && !slot.IsAir))
        {
            yield return Change.Of(slot.Then('-', air), CauseKind.NotExcess, slot, Rarity.Trap);
        }

        if (slot.IsTemperature)
        {
            yield return Change.Of(slot.Then('+', Constants.ZeroCelsius), CauseKind.NotKelvin, slot, Rarity.Trap);
        }

        if (slot.IsInt)
        {
            yield return Change.Of(slot.Then('+', 1), CauseKind.OutByOne, slot, Rarity.Occasional);
            yield return Change.Of(slot.Then('-', 1), CauseKind.OutByOne, slot, Rarity.Occasional);
        }
    }

    public IEnumerable<Change> Of(Constant constant)
    {
        // A constant that an earlier change put in is not the student's.
        if (constant.Text.Length == 0)
        {
            yield break;
        }

        foreach (double number in numbers.Where(number => number != constant.Number))
        {
            yield return Change.Of(new Constant("", number), CauseKind.WrongNumber, constant, Rarity.Occasional);
        }

        foreach (Slot name in names)
        {
            CauseKind kind = name.IsInput ? CauseKind.NotTheInput : CauseKind.WrongNumber;
            yield return Change.Of(name, kind, constant, Rarity.Occasional, name.IsInput ? name.Text : "");
        }

        foreach (Slot air in names.Where(name => name.IsAir && constant.CouldBeATemperature))
        {
            yield return Change.Of(constant.Then('-', air), CauseKind.NotExcess, constant, Rarity.Trap);
        }
    }

    private static Term Swapped(Term term, Slot one, Slot other)
    {
        if (term.IsName(one.Text))
        {
            return other;
        }

        return term.IsName(other.Text) ? one : term;
    }
}
