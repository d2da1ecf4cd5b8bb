namespace FinCourse.Data;

/// <summary>Writes results, and blank sheets for the bench, as .csv or .xlsx.</summary>
public static class Worksheets
{
    private static readonly string[] ResultHeader =
    [
        "quantity",
        "value",
        "standard error",
        "95 % from",
        "95 % to",
        "unit",
    ];

    /// <summary>Writes a steady fit: its results, then each reading with its residual.</summary>
    public static void Save(this SteadyFit fit, string path, bool overwrite = false)
    {
        Profile profile = fit.Profile;
        List<string> comments = [profile.Provenance.ToString(), $"{profile.Fin}; {fit.Tip}", .. fit.Warnings];
        if (fit.VaryingNote is string note)
        {
            comments.Add(note);
        }

        object?[][] rows =
        [
            Row("h", fit.H, "W/m²·K"),
            Row("m", fit.M, "1/m"),
            Row("base", fit.BaseC, "°C"),
            Row(fit.AmbientWasFitted ? "ambient (fitted)" : "ambient (given)", fit.AmbientC, "°C"),
            .. PerformanceRows(fit.HeatRate, fit.Efficiency),
            .. QualityRows(fit.Rmse, fit.RSquared),
            .. ResidualTable(profile, fit.Residuals),
        ];
        new Sheet(comments, ResultHeader, rows).Save(path, overwrite);
    }

    /// <summary>Writes a steady fit with a varying h: its results, then each reading with its residual.</summary>
    public static void Save(this VaryingFit fit, string path, bool overwrite = false)
    {
        Profile profile = fit.Profile;
        string model = $"{profile.Fin}; {fit.Description}";
        string[] comments = [profile.Provenance.ToString(), model, .. fit.Notes, .. fit.Warnings];
        object?[][] rows =
        [
            Row("h", fit.H, "W/m²·K"),
            Row("base", fit.BaseC, "°C"),
            Row(fit.AmbientWasFitted ? "ambient (fitted)" : "ambient (given, then refined)", fit.AmbientC, "°C"),
            .. PerformanceRows(fit.HeatRate, fit.Efficiency),
            .. QualityRows(fit.Rmse, fit.RSquared),
            .. ResidualTable(profile, fit.Residuals),
        ];
        new Sheet(comments, ResultHeader, rows).Save(path, overwrite);
    }

    /// <summary>Writes the results of a transient fit.</summary>
    public static void Save(this TransientFit fit, string path, bool overwrite = false)
    {
        string model = $"{fit.Log.Fin}; {fit.Description}; fitted from {fit.Stretch}";
        string[] comments = [fit.Log.Provenance.ToString(), model, .. fit.Notes, .. fit.Warnings];
        object?[][] rows =
        [
            Row("h", fit.H, "W/m²·K"),
            Row(fit.ConductivityWasFitted ? "k" : "k (given)", fit.K, "W/m·K"),
            .. QualityRows(fit.Rmse, fit.RSquared),
        ];
        new Sheet(comments, ResultHeader, rows).Save(path, overwrite);
    }

    /// <summary>Writes a blank sheet to fill in at the bench. <see cref="Recordings.Load"/> reads it back.</summary>
    /// <param name="rig">The apparatus.</param>
    /// <param name="path">The file to write, .xlsx or .csv. An existing file is never replaced.</param>
    /// <param name="everyMinutes">
    /// For a warm-up read by hand, the minutes between rows. By default the sheet is for three steady runs.
    /// </param>
    public static void SaveWorksheet(this Rig rig, string path, double? everyMinutes = null)
    {
        Sheet sheet = everyMinutes is null
            ? BenchSheets.ForSteadyRuns(rig)
            : BenchSheets.ForWarmUp(rig, everyMinutes.Value);
        sheet.Save(path, overwrite: false);
    }

    private static object?[] Row(string name, Estimate estimate, string unit) =>
        [name, estimate.Value, estimate.StandardError, estimate.Interval().Low, estimate.Interval().High, unit];

    private static object?[][] PerformanceRows(Estimate heatRate, Estimate efficiency) =>
        [Row("heat rate", heatRate, "W"), Row("efficiency", efficiency, "")];

    private static object?[][] QualityRows(double rmse, double rSquared) =>
        [
            ["RMSE", rmse, null, null, null, "K"],
            ["R²", rSquared],
        ];

    private static List<object?[]> ResidualTable(Profile profile, double[] residuals)
    {
        string[] sensors = profile.Sensors;
        double[] positions = profile.Positions;
        double[] readings = profile.Temperatures;
        object?[] header = ["sensor", "x (m)", "reading (°C)", "model (°C)", "residual (K)"];
        object?[] gap = [];
        List<object?[]> rows = [gap, header];
        for (int i = 0; i < sensors.Length; i++)
        {
            rows.Add([sensors[i], positions[i], readings[i], readings[i] - residuals[i], residuals[i]]);
        }

        return rows;
    }
}
