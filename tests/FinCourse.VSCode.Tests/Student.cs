using static FinCourse.VSCode.Tests.NotebookEditor;

namespace FinCourse.VSCode.Tests;

/// <summary>The steps of <see cref="FirstDayTests"/>: what a student does, and what they must then see.</summary>
internal sealed class Student(Laptop laptop, Window window, string course)
{
    public const string OthersNotebook = "python.ipynb";

    private const string Lesson = "02-fitting-h.ipynb";
    private const string StatusItem = ".statusbar-item";
    private const string Dialog = ".monaco-dialog-box";

    private const string StartCapture =
        "var recorder = Recorder.Start(Instrument.Virtual(Rig.Load(\"brass-rod-dc\"), seed: 1, speed: 30), "
        + "Rig.Load(\"brass-rod-dc\"), \"FILE\", minutes: 600); recorder.SetVolts(12); Watch(recorder);";

    private readonly NotebookEditor notebook = new(window);

    private string LessonPath => Path.Combine(course, "notebooks", Lesson);

    public async Task OpensALessonInAnUntrustedFolder()
    {
        await window.Choose("No, I don't trust");
        await window.Click(".explorer-item", "notebooks");
        await notebook.Open(Lesson);

        // If the extension was quicker than the student, it has opened the first lesson, which would get a kernel too.
        await window.RunCommand("View: Close Other Editors in Group");

        await window.See(".kernel-label", "FinCourse (C#)");
        await window.See(Toolbar, "Restart");
        await window.Click(Toolbar, "Run All");
        await window.See(Dialog, "Do you trust");
        Assert.Equal(0, laptop.CountKernels());
    }

    public async Task RunsAllAndTrustsTheFolder()
    {
        await window.Choose("Trust");

        await window.See(Toolbar, "Interrupt");
        await window.SeeNo(Toolbar, "Interrupt");
        Assert.Equal(1, laptop.CountKernels());
    }

    public async Task SeesAChart()
    {
        await SeeTheFit();
        await window.Photograph("chart");
    }

    public async Task CompletesAName()
    {
        await notebook.AddCellBelow();
        await notebook.Write("run");
        await window.Type(".");

        await window.See(".suggest-widget .monaco-list-row", "AmbientC");
        await window.Photograph("completion");
        await window.Type("Temperatur");
        await window.See(".suggest-widget .monaco-list-row.focused", "Temperatures");
        await window.Press("Tab");
        await window.See(".view-line", "run.Temperatures");
    }

    public async Task SeesWhatAFunctionTakes()
    {
        await notebook.Write("run.FitH");
        await window.Type("(");

        await window.See(".parameter-hints-widget", "ambientC");
        await window.Photograph("signature");
        await window.Press("Escape");
    }

    public async Task HoversForAUnit()
    {
        await notebook.Write("fin.Conductivity");
        await window.RunCommand("Show or Focus Hover");

        await window.See(".monaco-hover", "W/m·K");
        await window.Photograph("hover");
    }

    public async Task SeesASquiggle()
    {
        await notebook.Write("double wide = 2 fin.Diameter;");

        await window.See(".squiggly-error");
        await window.Photograph("squiggle");
        await notebook.Write("double wide = 2 * fin.Diameter;");
        await window.SeeNo(".squiggly-error");
    }

    public async Task FixesAnAnswer()
    {
        const string Answer = "double HFromM(double m, double k, double D) => FORMULA; Check(\"2a\", HFromM);";
        await notebook.GoTo(IndexOf("Check(\"2a\""));
        await window.See(Outputs, "Exercise 2a: not answered yet");

        await notebook.Run(Answer.Replace("FORMULA", "m^2 * k * D / 4"));
        await window.See($"{Outputs} .traceback", "^");
        await window.Photograph("error");

        // From m² = hP/kA, with P/A = 4/D for a rod.
        await notebook.Run(Answer.Replace("FORMULA", "m * m * k * D / 4"));
        await window.See($"{Outputs} .right", "Exercise 2a");
    }

    public async Task StopsAnEndlessLoop()
    {
        await notebook.AddCellBelow();
        await notebook.Run("Console.WriteLine(\"spinning\"); while (true) { }");
        await window.See(Outputs, "spinning");

        await window.Click(Toolbar, "Interrupt");
        await window.See(Toolbar, "Run All");
        await notebook.Run("Console.WriteLine($\"kept {HFromM(10, 100, 0.01):F0}\");");
        await window.See(Outputs, "kept 25");
    }

    public async Task WatchesACapture()
    {
        await notebook.Run(StartCapture.Replace("FILE", "first.csv"));

        await window.See(StatusItem, "Recording, heater on (simulated)");
        await window.See($"{Chart} .xtitle", "min");
        int points = await PointsOnLiveChart();
        await Wait.Until(async () => await PointsOnLiveChart() > points, "the live chart to grow");
        await window.Photograph("capture");
    }

    public async Task StopsTheCaptureFromTheStatusBar()
    {
        await window.Click(StatusItem, "Recording");
        await window.Choose("Stop");

        await window.SeeNo(StatusItem, "simulated");
        await window.SeeNo($"{Outputs} .box", "Recording");
        Assert.Contains("simulated", File.ReadAllText(Path.Combine(course, "data", "first.csv")));
    }

    public async Task LosesTheKernelDuringACapture()
    {
        await notebook.Run(StartCapture.Replace("FILE", "second.csv"));
        await window.See($"{Outputs} .box", "Recording");

        laptop.KillKernels();
        await window.See(Outputs, "Not recording");
        await window.SeeNo(StatusItem, "simulated");
        Assert.Equal(0, await window.Count($"{Outputs} .box", "Recording"));
        await window.Photograph("kernel-lost");

        await notebook.Run("Console.WriteLine($\"new kernel {6 * 7}\");");
        await window.See(Outputs, "new kernel 42");
    }

    public async Task Restarts()
    {
        await notebook.Run("int forgotten = 40; Console.WriteLine($\"set to {forgotten}\");");
        await window.See(Outputs, "set to 40");

        await window.Click(Toolbar, "Restart");
        await window.See(".notification-toast", "has restarted");
        await notebook.Run("Console.WriteLine(forgotten);");
        await window.See($"{Outputs} .traceback", "forgotten");

        await notebook.Run("int remembered = 50; Console.WriteLine($\"set to {remembered}\");");
        await window.See(Outputs, "set to 50");
    }

    public async Task Saves()
    {
        await window.SeeNo(Toolbar, "Interrupt");
        await window.Press("Control+s");
        await window.SeeNo(".tab.dirty");

        Assert.Contains("application/vnd.plotly.v1+json", File.ReadAllText(LessonPath));
        Assert.InRange(new FileInfo(LessonPath).Length, 0, 500_000);
    }

    public async Task OpensSomeoneElsesNotebook()
    {
        await notebook.Open(OthersNotebook);

        await window.See(".kernel-label", "Select Kernel");
        Assert.Equal(0, await window.Count(Toolbar, "Hand In"));
        Assert.Equal(0, await window.Count(".tab.dirty"));
    }

    public async Task ComesBackToTheSameVariables()
    {
        await notebook.Open(Lesson);
        await window.See(".kernel-label", "FinCourse (C#)");

        await notebook.Run("Console.WriteLine($\"still {remembered}\");");
        await window.See(Outputs, "still 50");

        // The cell that set that variable is gone, so this one would fail when the hand-in is run afresh.
        await notebook.Run("Console.WriteLine(\"tidied \" + \"up\");");
        await window.See(Outputs, "tidied up");
        await Saves();
    }

    public async Task ReopensTheLessonInTheDark()
    {
        await window.RunCommand("View: Close All Editors");
        await Wait.Until(() => laptop.CountKernels() == 0, "the kernel to end with its notebook");
        await notebook.Open(Lesson);

        await Wait.Until(() => laptop.CountKernels() == 1, "a kernel to start before any cell is run");
        await SeeTheFit();
        await window.UseDarkTheme();
        int red = await window.Read<int>(@"Number(getComputedStyle(element).fill.match(/\d+/))", $"{Chart} .ytitle");
        Assert.True(red > 160, "A chart's labels must be light on a dark page.");
        await window.Photograph("dark");
    }

    public async Task HandsIn()
    {
        await window.RunCommand("FinCourse: Hand In");
        await window.Answer("Your name", "Zoë O'Neil");
        await window.Answer("Your student id", "s1");

        await window.See(Dialog, "The zip is ready");
        await window.Photograph("hand-in");
        Assert.True(File.Exists(Path.Combine(course, "notebooks", "02-fitting-h-s1.zip")));
    }

    private async Task SeeTheFit()
    {
        await notebook.Reveal(IndexOf("var fit = run.FitH("));
        await window.SeeOnScreen($"{Outputs} td", "W/m²·K");
        await window.SeeOnScreen($"{Chart} .ytitle", "temperature");
        await window.SeeOnScreen($"{Chart} .scatterlayer .point");
    }

    /// <summary>Where some code is in the lesson as it was last saved.</summary>
    private int IndexOf(string code) =>
        NotebookFile.Read(LessonPath).FindIndex(cell => cell.IsCode && cell.Source.Contains(code));

    private Task<int> PointsOnLiveChart() => window.Read<int>("element.data[0].x.length", Chart, "(min)");
}
