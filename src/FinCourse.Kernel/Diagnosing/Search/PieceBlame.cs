namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Says what it can of a wrong piece, by comparing it with the piece of the solution that should stand there.
/// </summary>
internal static class PieceBlame
{
    private const double Rounding = 1e-9;

    public static Cause For(Traced theirs, Traced model, Site site, ExerciseText text)
    {
        string quote = theirs.Term.Text;
        if (theirs.Term is Slot name && OfName(name, theirs, model, site) is CauseKind kind)
        {
            return new Cause(kind, quote);
        }

        if (FunctionLacking(theirs.Term, model.Term) is string function)
        {
            return new Cause(CauseKind.PieceLacksFunction, quote, function);
        }

        return new Cause(CauseKind.WrongPiece, quote, NameLacking(theirs.Term, model.Term, text));
    }

    private static CauseKind? OfName(Slot name, Traced theirs, Traced model, Site site)
    {
        bool startsRight = Math.Abs(theirs.Values[0] / model.Values[0] - 1) < Rounding;
        if (startsRight && name.ArrayName is not null && name.ArrayName == site.SetsEntryOf)
        {
            return CauseKind.AlreadyChanged;
        }

        if (startsRight && name.IsWorkedOut && theirs.StaysTheSame)
        {
            return CauseKind.NotRefreshed;
        }

        // One of the notebook's variables, where something else had to be worked out.
        return name.IsPlainName && !name.IsWorkedOut && !name.IsInput ? CauseKind.WrongQuantity : null;
    }

    // A power can be written without Pow, and a sign in many places.
    private static string? FunctionLacking(Term theirs, Term model)
    {
        IEnumerable<string> needed = FunctionsIn(model).Where(name => name is not (Call.Pow or Call.Minus));
        return needed.Except(FunctionsIn(theirs)).FirstOrDefault();
    }

    private static IEnumerable<string> FunctionsIn(Term term) =>
        term.SelfAndAllWithin().OfType<Call>().Select(call => call.Name);

    private static string NameLacking(Term theirs, Term model, ExerciseText text)
    {
        foreach (Slot slot in model.Slots())
        {
            if (slot.FunctionName is string function && !theirs.Slots().Any(own => own.FunctionName == function))
            {
                return function;
            }

            if (!slot.IsWorkedOut && text.Overlooked.Contains(slot.Text))
            {
                return slot.Text;
            }
        }

        return "";
    }
}
