namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Tells a repair from a wrecking. A change that stops part of a student's code from counting can agree with the
/// solution without that part, whatever was wrong in it.
/// </summary>
internal static class Influence
{
    private const double Nudge = 1.1;

    /// <summary>
    /// Whether the names that moved the answer before a repair, and are still there, move it afterwards.
    /// </summary>
    public static bool IsKeptBy(Repair repair, Trials trials)
    {
        var repaired = new Target(set => trials.Run(trials.Theirs, repair.Formulas, set));
        int kept = 0;
        int lost = 0;
        foreach ((int site, Term formula) in repair.Formulas.Index())
        {
            foreach (Slot name in formula.Slots().DistinctBy(slot => slot.Text))
            {
                if (Moves(repaired, repair.Formulas, site, name, trials))
                {
                    kept++;
                }
                else if (Moves(trials.Wrong, trials.Theirs.AsWritten, site, name, trials))
                {
                    lost++;
                }
            }
        }

        // A sum over all of an array can rightly be blind to a few, as one of deviations is to the mean.
        bool completesALoop = repair.Cause.Kind == CauseKind.LoopTooShort;
        return lost == 0 || (completesALoop && lost < kept);
    }

    private static bool Moves(Target before, Term[] formulas, int site, Slot name, Trials trials)
    {
        Term[] nudged = [.. formulas];
        nudged[site] = formulas[site].Map(term => term.IsName(name.Text) ? term.Then('*', Nudge) : term);
        var after = new Target(set => trials.Run(trials.Theirs, nudged, set));
        return after.Match(before, trials.Exactly) == Evidence.None;
    }
}
