namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Finds where a slip is, when no small change says what it is. It gives one piece of the student's code the values
/// that a piece of the solution takes. If the answer is then right, the rest of their code is.
/// </summary>
internal sealed class PieceFinder(Trials trials, ExerciseText text, Matcher matcher)
{
    private readonly Dictionary<int, Trace> ofSolution = [];

    private IReadOnlyList<Site> Sites => trials.Theirs.Sites;

    public Cause[]? Find()
    {
        Trace theirs = trials.Trace(trials.Theirs, trials.Theirs.AsWritten, set: 0);
        if (!theirs.IsWhole || !SolutionOn(0).IsWhole)
        {
            return null;
        }

        foreach ((Piece suspect, Piece model) in matcher.WhileTimeLasts(Candidates(theirs)))
        {
            if (Mends(suspect, model) && ReadsOnlyRightValues(suspect, model))
            {
                return
                [
                    PieceBlame.For(
                        Traced.Of(suspect, theirs),
                        Traced.Of(model, SolutionOn(0)),
                        Sites[suspect.Site],
                        text
                    ),
                ];
            }
        }

        return null;
    }

    // A wrong value spoils all that follow from it, so the first to be worked out is the one to blame.
    private IEnumerable<(Piece Suspect, Piece Model)> Candidates(Trace theirs)
    {
        Trace solution = SolutionOn(0);
        List<Piece> models = [.. solution.SitesInOrder.SelectMany(site => Piece.AllAt(trials.Solution.Sites, site))];
        foreach (int site in theirs.SitesInOrder)
        {
            List<Piece> asOften = models.FindAll(model => solution.Visits(model.Site) == theirs.Visits(site));
            foreach (Piece suspect in Piece.AllAt(Sites, site).OrderBy(piece => piece.Size))
            {
                bool isAllTheirWork = theirs.SitesInOrder.TrueForAll(any => IsWithin(Sites[any].Formula, suspect));
                bool isKnownToBeRight = suspect.Size > 1 && solution.Includes(theirs.ValuesOf(suspect.Term, site));
                if (isAllTheirWork || isKnownToBeRight || IsBlamedElsewhere(suspect, theirs))
                {
                    continue;
                }

                foreach (Piece model in asOften)
                {
                    yield return (suspect, model);
                }
            }
        }
    }

    // The line that sets a variable is a suspect in its own right, unless it runs once and should have run many times.
    private static bool IsBlamedElsewhere(Piece piece, Trace theirs)
    {
        bool isVariable = piece.Term is Slot name && name.IsPlainName && name.IsWorkedOut;
        return isVariable && !Traced.Of(piece, theirs).StaysTheSame;
    }

    private static bool IsWithin(Term formula, Piece piece) =>
        piece.Term.Text.Contains(formula.Text, StringComparison.Ordinal);

    private bool Mends(Piece suspect, Piece model)
    {
        var mended = new Target(set => trials.Run(trials.Theirs, Borrowing(suspect, model, set), set));
        return mended.Match(trials.Right, trials.Exactly) != Evidence.None;
    }

    // Otherwise the piece may be innocent, and only passing on a slip from further up.
    private bool ReadsOnlyRightValues(Piece suspect, Piece model)
    {
        Trace mended = trials.Trace(trials.Theirs, Borrowing(suspect, model, set: 0), set: 0);
        foreach (Slot slot in suspect.Term.Slots().Where(slot => slot.IsWorkedOut))
        {
            if (!SolutionOn(0).Includes(mended.ValuesOf(slot, suspect.Site)))
            {
                return false;
            }
        }

        return true;
    }

    private Term[] Borrowing(Piece suspect, Piece model, int set)
    {
        var values = new Queue<double>(SolutionOn(set).ValuesOf(model.Term, model.Site));
        var borrowed = new Hook(_ => values.TryDequeue(out double value) ? value : double.NaN);
        Term[] formulas = [.. trials.Theirs.AsWritten];
        formulas[suspect.Site] = suspect.FormulaWith(borrowed);
        return formulas;
    }

    private Trace SolutionOn(int set)
    {
        if (!ofSolution.TryGetValue(set, out Trace? trace))
        {
            trace = trials.Trace(trials.Solution, trials.Solution.AsWritten, set);
            ofSolution[set] = trace;
        }

        return trace;
    }
}
