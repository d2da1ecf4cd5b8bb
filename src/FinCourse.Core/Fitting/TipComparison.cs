namespace FinCourse.Core;

/// <summary>The three tip models fitted to the same readings. Made by <see cref="Profile.CompareTips"/>.</summary>
public sealed class TipComparison
{
    // A model this far behind in AICc is e^(4/2), about 7 times, less likely than the best.
    private const double DecisiveGap = 4;

    internal TipComparison(Profile profile, Func<Tip, SteadyFit> fit)
    {
        Profile = profile;
        List<SteadyFit> fits = [];
        List<string> refusals = [];
        foreach (Tip tip in new[] { Tip.Infinite, Tip.Adiabatic, Tip.Convective })
        {
            try
            {
                fits.Add(fit(tip));
            }
            catch (FinCourseException refusal)
            {
                refusals.Add(refusal.Message);
            }
        }

        Fits = fits.Count > 0 ? fits : throw new FinCourseException(refusals[^1]);
        Warnings = refusals;
        Best = fits.MinBy(f => f.Rmse)!;
        Supported = [.. fits.Where(f => Gap(f) < DecisiveGap).Select(f => f.Tip)];
    }

    /// <summary>The readings.</summary>
    public Profile Profile { get; }

    /// <summary>The fits: infinite, adiabatic, convective, less any that the readings could not determine.</summary>
    public IReadOnlyList<SteadyFit> Fits { get; }

    /// <summary>The fit with the smallest residuals.</summary>
    public SteadyFit Best { get; }

    /// <summary>The models whose AICc is within 4 of the best.</summary>
    public IReadOnlyList<Tip> Supported { get; }

    /// <summary>Why a model is missing from <see cref="Fits"/>.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Which models the readings support, in words.</summary>
    public string Conclusion
    {
        get
        {
            static string Names(IEnumerable<Tip> tips) => string.Join(" and ", tips.Select(tip => $"the {tip}"));
            Tip[] rejected = [.. Fits.Select(f => f.Tip).Except(Supported)];
            string support = Supported.Count switch
            {
                1 => $"The readings support {Names(Supported)}.",
                2 => $"The readings cannot choose between {Names(Supported)}.",
                _ => "The readings cannot tell the three models apart.",
            };
            return rejected.Length == 0 ? support : $"{support} They count against {Names(rejected)}.";
        }
    }

    /// <summary>
    /// ΔAICc, how far a fit is behind the best. The models have equally many unknowns,
    /// so this is n·ln(RMSE²/RMSE²_best), which exists even where AICc itself does not.
    /// </summary>
    public double Gap(SteadyFit fit) => fit == Best ? 0 : 2 * Profile.Count * Math.Log(fit.Rmse / Best.Rmse);

    /// <inheritdoc/>
    public override string ToString() => Conclusion;
}
