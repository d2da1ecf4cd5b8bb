namespace FinCourse.Kernel.Diagnosing;

/// <summary>What each formula in a cell was given, on every visit during one run.</summary>
internal sealed class Trace(IReadOnlyList<Site> sites)
{
    private const int MostVisits = 5000;

    private readonly Dictionary<int, List<double[]>> visits = [];

    /// <summary>The formulas that were worked out, in the order in which each first was.</summary>
    public List<int> SitesInOrder { get; } = [];

    /// <summary>False if the run was too long to keep.</summary>
    public bool IsWhole { get; private set; } = true;

    // Rounding to single precision lets two routes to one value agree.
    private HashSet<float> EveryValue => field ??= Gather();

    /// <summary>The same formulas, made to report here.</summary>
    public Term[] Watching(Term[] formulas) =>
        [.. formulas.Select((formula, site) => sites[site].IsChoice ? formula : Watching(formula, site))];

    public int Visits(int site) => VisitsTo(site).Count;

    public IEnumerable<double> ValuesOf(Term piece, int site) => VisitsTo(site).Select(piece.Value);

    /// <summary>Whether each of some values is one that a piece of this cell took.</summary>
    public bool Includes(IEnumerable<double> values) => values.All(value => EveryValue.Contains((float)value));

    private Hook Watching(Term formula, int site) =>
        new(slots =>
        {
            Note(site, slots);
            return formula.Value(slots);
        });

    private void Note(int site, double[] slots)
    {
        if (visits.TryAdd(site, []))
        {
            SitesInOrder.Add(site);
        }

        if (visits[site].Count < MostVisits)
        {
            visits[site].Add(slots);
        }
        else
        {
            IsWhole = false;
        }
    }

    private List<double[]> VisitsTo(int site) => visits.GetValueOrDefault(site) ?? [];

    private HashSet<float> Gather()
    {
        HashSet<float> values = [];
        foreach (int site in SitesInOrder)
        {
            foreach (Piece piece in Piece.AllAt(sites, site))
            {
                values.UnionWith(ValuesOf(piece.Term, site).Select(value => (float)value));
            }
        }

        return values;
    }
}
