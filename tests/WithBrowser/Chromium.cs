using PuppeteerSharp;

namespace FinCourse.Testing;

/// <summary>
/// Debian's Chromium and Jupyter, which these tests skip without, unless they are told that both must be there.
/// </summary>
internal static class Chromium
{
    /// <summary>Counts the charts that have axes drawn.</summary>
    public const string ChartsDrawn =
        "[...document.querySelectorAll('.chart')].filter(chart => chart.querySelector('.xtitle')).length";

    // Generous, because the machine may be running every other test at once.
    private const int LoadLimitMs = 120_000;
    private const int WaitLimitMs = 180_000;
    private const int PollMs = 250;

    private const string WithoutWindows = "/usr/bin/chromium-headless-shell";

    /// <summary>The build that has no windows of its own if it is installed, because it does less work.</summary>
    public static string Program { get; } = File.Exists(WithoutWindows) ? WithoutWindows : "/usr/bin/chromium";

    public static void Needs(params string[] programs)
    {
        bool areRequired = Environment.GetEnvironmentVariable("FINCOURSE_REQUIRE_BROWSER") is not null;
        Skip.IfNot(areRequired || programs.All(Path.Exists), $"This needs {string.Join(" and ", programs)}.");
    }

    /// <summary>A browser that can reach nothing but loopback.</summary>
    public static Task<IBrowser> Offline()
    {
        const string OnlyLoopback = "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"";
        var options = new LaunchOptions
        {
            ExecutablePath = Program,
            HeadlessMode = Program == WithoutWindows ? HeadlessMode.Shell : HeadlessMode.True,
            Timeout = LoadLimitMs,
            Args = ["--no-sandbox", "--disable-gpu", "--no-proxy-server", OnlyLoopback],
        };
        return Puppeteer.LaunchAsync(options);
    }

    public static Task Open(this IPage page, string address) => page.GoToAsync(address, timeout: LoadLimitMs);

    public static Task Await(this IPage page, string condition)
    {
        var options = new WaitForFunctionOptions { Timeout = WaitLimitMs, PollingInterval = PollMs };
        return page.WaitForExpressionAsync(condition, options);
    }
}
