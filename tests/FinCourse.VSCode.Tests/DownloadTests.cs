using System.IO.Compression;
using static FinCourse.VSCode.Tests.NotebookEditor;

namespace FinCourse.VSCode.Tests;

/// <summary>
/// The Linux .vsix of scripts/package, in a real VS Code with a fresh profile, no network and no .NET. These skip unless
/// FINCOURSE_TEST_VSIX names that file.
/// </summary>
public sealed class DownloadTests : IDisposable
{
    private const string Dialog = ".monaco-dialog-box";

    private readonly Laptop laptop = new();

    private static string Vsix => Environment.GetEnvironmentVariable("FINCOURSE_TEST_VSIX");

    public void Dispose() => laptop.Dispose();

    [SkippableFact]
    public void It_is_under_150_MB_and_carries_the_licences()
    {
        Skip.If(Vsix is null, "Set FINCOURSE_TEST_VSIX to the file that scripts/package wrote.");
        using ZipArchive zip = ZipFile.OpenRead(Vsix);
        using var notices = new StreamReader(zip.GetEntry("extension/THIRD-PARTY-NOTICES.txt").Open());

        Assert.InRange(new FileInfo(Vsix).Length, 0, 150_000_000);
        Assert.NotNull(zip.GetEntry("extension/LICENSE.txt"));
        Assert.Contains("GNU LESSER GENERAL PUBLIC LICENSE", notices.ReadToEnd());
    }

    [SkippableFact]
    public async Task A_student_gets_from_the_download_to_a_fit_and_a_hand_in_with_no_terminal()
    {
        Skip.If(Vsix is null, "Set FINCOURSE_TEST_VSIX to the file that scripts/package wrote.");
        CodeServer.IsNeeded();
        File.WriteAllText(laptop.PathOf("roster.csv"), "id\ns7");
        laptop.Fincourse(
            "release",
            "02-fitting-h",
            "--roster",
            "roster.csv",
            "--out",
            "released",
            "--class-file",
            "lab2.fincourse"
        );
        using CodeServer server = await CodeServer.Start(laptop, hidden: [ToolProgram.DotnetRoot, ToolProgram.Folder]);
        await using Window window = await Window.Open(server.AddressOfEmptyWindow);
        try
        {
            await Install(window);
            await StartTheCourse(window);
            await CloseTheLesson(window);
            await OpenAnAssignment(window);
            await FitAndHandIn(window);
        }
        finally
        {
            await window.Photograph("download-last");
        }
    }

    // On a slow computer a new VS Code opens it so by itself. Here the extension is held back by installing it late.
    [SkippableFact]
    public async Task A_lesson_that_was_opened_as_text_before_the_extension_started_becomes_a_notebook()
    {
        Skip.If(Vsix is null, "Set FINCOURSE_TEST_VSIX to the file that scripts/package wrote.");
        CodeServer.IsNeeded();
        laptop.Fincourse("new", "lab");
        using CodeServer server = await CodeServer.Start(laptop);
        await using Window window = await Window.Open(server.AddressOf(laptop.PathOf("lab")));
        try
        {
            await window.Choose("Yes, I trust");
            await window.Click(".explorer-item", "notebooks");
            await window.Click(".explorer-item", "02-fitting-h");
            await window.See(".tab.active", "02-fitting-h");
            await OpenAsText(window);

            await Install(window);

            await window.See(".kernel-label", "FinCourse (C#)");
            Assert.Equal(1, await window.Count(".tab"));
            Assert.Equal(1, await window.Count(".tab.active", "02-fitting-h"));
        }
        finally
        {
            await window.Photograph("download-late");
        }
    }

    private static async Task OpenAsText(Window window)
    {
        const string Json = "cell_type";
        if (!await window.Appears(".view-line", Json))
        {
            await window.RunCommand("Reopen Editor with Text Editor");
            await window.See(".view-line", Json);
        }
    }

    private static async Task Pick(Window window, string command, string file)
    {
        await window.RunCommand(command);
        await window.See(".quick-input-list .monaco-list-row", "..");
        await window.Press("Control+a");
        await window.Paste(file);
        await window.Click(".quick-input-list .monaco-list-row", Path.GetFileName(file));
    }

    // The toolbar is rebuilt several times as a notebook opens, and a click in the midst of that is lost.
    private static async Task RunAll(Window window)
    {
        async Task<bool> HasBegun()
        {
            if (await window.Count(Toolbar, "Interrupt") == 0)
            {
                await window.Click(Toolbar, "Run All");
            }

            return await window.Appears(Outputs, "is ready");
        }

        await window.See(".kernel-label", "FinCourse (C#)");
        await Wait.Until(HasBegun, "the first cell to run");
        await window.SeeNo(Toolbar, "Interrupt");
    }

    private static async Task Install(Window window)
    {
        await window.See(".statusbar-item");
        await Pick(window, "Extensions: Install from VSIX", Vsix);
        await window.See(".notification-toast", "Completed installing");
    }

    private static async Task StartTheCourse(Window window)
    {
        await window.RunCommand("FinCourse: New Course Folder");
        await window.Click(".quick-input-list .monaco-list-row", "In my home folder");
        await window.Choose("Yes, I trust");
        await window.See(".tab.active", "00-start-here");
        await RunAll(window);
        await window.Photograph("download-lesson-0");
    }

    // With a notebook open, the assignment would get a window of its own.
    private async Task CloseTheLesson(Window window)
    {
        await window.RunCommand("View: Close All Editors");
        await window.Choose("Don't Save");
        await window.SeeNo(".tab");
        await Wait.Until(() => laptop.CountKernels() == 0, "the kernel to end with its notebook");
    }

    private async Task OpenAnAssignment(Window window)
    {
        await Pick(window, "FinCourse: Open Assignment", laptop.PathOf("lab2.fincourse"));
        await window.Answer("Your student id", "s7");
        await window.Choose("Yes, I trust");
        await window.See(".tab.active", "02-fitting-h");
    }

    private async Task FitAndHandIn(Window window)
    {
        string notebook = laptop.PathOf("fin-assignments/lab2/notebooks/02-fitting-h.ipynb");
        await RunAll(window);
        await new NotebookEditor(window).Reveal(
            NotebookFile
                .Read(notebook)
                .FindIndex(cell => cell.Source.StartsWith("var fit = ", StringComparison.Ordinal))
        );
        await window.SeeOnScreen($"{Chart} .scatterlayer .point");
        await window.Photograph("download-fit");

        await window.Click(Toolbar, "Hand In");
        await window.Answer("Your name", "A Student");
        await window.Answer("Your student id", "s7");
        await window.See(Dialog, "The zip is ready");
        Assert.True(File.Exists(notebook.Replace(".ipynb", "-s7.zip")));
    }
}
