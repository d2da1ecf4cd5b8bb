using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using PuppeteerSharp;
using Page = FinCourse.Course.Page;

namespace FinCourse.Lessons.Tests;

public class BrowserTests
{
    [SkippableFact]
    public async Task Every_exported_lesson_draws_all_its_charts_and_asks_for_nothing()
    {
        Chromium.Needs(Chromium.Program);
        await using IBrowser browser = await Chromium.Offline();
        await using IPage page = await browser.NewPageAsync();
        ConcurrentQueue<string> troubles = Watch(page);

        // Last first, because the other tests are running the same lessons from the first on.
        foreach (Master lesson in Shipped.Lessons.Reverse())
        {
            await AssertDraws(lesson, page);
            SharedCourse.AssertNone(troubles.Select(trouble => $"{lesson.Name}: {trouble}"));
        }
    }

    [SkippableFact]
    public void A_lesson_runs_under_nbclient_through_the_kernelspec()
    {
        Chromium.Needs("/usr/lib/python3/dist-packages/nbclient");
        const string Script = """
            import nbclient, nbformat
            notebook = nbformat.read('02-fitting-h.ipynb', as_version=4)
            nbformat.validate(notebook)
            nbclient.NotebookClient(notebook, timeout=180, startup_timeout=180).execute()
            outputs = [output for cell in notebook.cells for output in cell.get('outputs', [])]
            print(ascii([output.get('data', {}).get('text/plain', output) for output in outputs]))
            """;

        using var python = Jupyter.Start("/usr/bin/python3", "-c", Script);
        string printed = python.StandardOutput.ReadToEnd();

        Assert.Contains("Exercise 2i: not answered yet", printed);
        Assert.DoesNotContain("stderr", printed);
    }

    [SkippableFact]
    public async Task In_Jupyter_charts_are_drawn_offline_and_a_live_chart_keeps_changing()
    {
        Chromium.Needs(Chromium.Program, Jupyter.Server);
        string token = $"t{Guid.NewGuid():N}";
        using var server = Jupyter.StartServer(token);
        try
        {
            Bench.Await(() => Jupyter.ServerAddress() != "");
            await using IBrowser browser = await Chromium.Offline();
            await using IPage page = await browser.NewPageAsync();
            await page.Open($"{Jupyter.ServerAddress()}notebooks/00-start-here.ipynb?token={token}");

            await RunAllAndAwaitCharts(page);
            await StartLiveChartAndAwaitAnotherCell(page);
            await AwaitLiveChartGrowing(page);
            await Execute(page, "recorder.Stop();");
            await page.Await("document.body.innerText.includes('Finished:')");

            Assert.Contains("Heater off", await page.EvaluateExpressionAsync<string>("document.body.innerText"));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    /// <summary>Collects a tab's errors, and what it asks the network for.</summary>
    private static ConcurrentQueue<string> Watch(IPage page)
    {
        ConcurrentQueue<string> troubles = [];
        page.PageError += (_, error) => troubles.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url.StartsWith("http", StringComparison.Ordinal))
            {
                troubles.Enqueue($"It asked for {sent.Request.Url}");
            }
        };
        return troubles;
    }

    private static async Task AssertDraws(Master lesson, IPage page)
    {
        string html = Page.Of(SharedCourse.Worked(lesson.Name).Master.Cells, lesson.Folder);
        int charts = Regex.Count(html, "<div class=\"chart\"");
        string path = SharedCourse.PathOf($"{lesson.Name}.html");
        await File.WriteAllTextAsync(path, html);

        await page.Open(new Uri(path).AbsoluteUri);
        await page.Await($"{Chromium.ChartsDrawn} === {charts}");

        Assert.True(charts > 0, $"{lesson.Name} has no chart.");
    }

    private static async Task RunAllAndAwaitCharts(IPage page)
    {
        await page.Await("window.Jupyter?.notebook?.kernel?.info_reply?.language_info");
        await page.EvaluateExpressionAsync(
            "Jupyter.notebook.set_autosave_interval(0); Jupyter.notebook.execute_all_cells(); 0"
        );
        await page.Await($"{Chromium.ChartsDrawn} === 3");
    }

    private static async Task StartLiveChartAndAwaitAnotherCell(IPage page)
    {
        const string Capture = """
            Rig rig = "brass-rod-dc";
            var instrument = Instrument.Virtual(rig, speed: 20);
            var recorder = Recorder.Start(instrument, rig, "live.csv", schedule: Schedule.Hold(12));
            Watch(recorder);
            """;
        await Execute(page, Capture);

        // In two pieces, so that the cell's own code is not taken for its output.
        await Execute(page, "Show(\"still\" + \" responsive\");");
        await page.Await($"document.body.innerText.includes('still responsive') && {Chromium.ChartsDrawn} === 4");
    }

    private static async Task AwaitLiveChartGrowing(IPage page)
    {
        const string LastMinute = "([...document.querySelectorAll('.chart')].pop().data?.[0].x.at(-1) ?? 0)";
        double before = await page.EvaluateExpressionAsync<double>(LastMinute);
        await page.Await(Invariant($"{LastMinute} > {before} + 1"));
    }

    private static async Task Execute(IPage page, string code)
    {
        const string AddAndRun = """
            code => {
                const cell = Jupyter.notebook.insert_cell_at_bottom('code');
                cell.set_text(code);
                cell.execute();
            }
            """;
        await page.EvaluateFunctionAsync(AddAndRun, code);
    }
}
