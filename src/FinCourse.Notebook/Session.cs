using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using FinCourse.Capture;
using FinCourse.Data;

namespace FinCourse.Notebook;

/// <summary>What the set-up cell starts. Only <c>lib/FinCourse.csx</c> and the tool call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Session
{
    internal const string Imports =
        "using FinCourse.Core; using FinCourse.Data; using FinCourse.Capture; using FinCourse.Notebook; using static System.Math; using static FinCourse.Notebook.Lesson;";

    /// <summary>The variable by which <c>fincourse</c> tells a kernel that it is running the notebook: to "run", "submit" or "grade" it.</summary>
    internal const string ModeVariable = "FINCOURSE_MODE";

    /// <summary>The variable that names the data folder in grading, where one <c>lib/</c> serves every student.</summary>
    internal const string DataVariable = "FINCOURSE_DATA";

    private static readonly string? Mode = Environment.GetEnvironmentVariable(ModeVariable);
    private static readonly AsyncLocal<bool> Hushed = new();
    private static IHost? host;

    internal static Version Version { get; } = new(typeof(Session).Assembly.GetName().Version!.ToString(3));

    /// <summary>The per-user folder that holds the kernel.</summary>
    internal static string Home => Environment.GetEnvironmentVariable("FINCOURSE_HOME") is { Length: > 0 } home
        ? Path.GetFullPath(home)
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "FinCourse");

    /// <summary>Holds the version of the tool that last ran <c>setup</c>.</summary>
    internal static string VersionFile => Path.Combine(Home, "version.txt");

    internal static string Library => Path.GetDirectoryName(typeof(Session).Assembly.Location)!;

    /// <summary>The notebook; null outside one, and while a check works an exercise for itself.</summary>
    internal static IHost? Host => Hushed.Value ? null : host;

    internal static bool IsGrading => Mode == "grade";

    internal static bool Draws => Host is not null && !IsGrading;

    /// <summary>Joins the course to the kernel. It is safe to repeat.</summary>
    public static void Begin()
    {
        if (host is null)
        {
            // The kernel carries older copies of these two than the course was built against, and a second copy would clash.
            AssemblyLoadContext.Default.Resolving += (context, wanted) =>
                wanted is { Name: "FSharp.Core" or "System.IO.Ports", Version: not null } ? context.LoadFromAssemblyName(new AssemblyName(wanted.Name)) : null;
        }

        Join();
    }

    /// <summary>Stops every capture, and so switches off every heater.</summary>
    public static void End() => RunningRecorders.StopAll();

    internal static void Report(Message message)
    {
        if (Mode is not null)
        {
            Host?.Report(message);
        }
    }

    internal static T Quietly<T>(Func<T> work)
    {
        bool before = Hushed.Value;
        Hushed.Value = true;
        try
        {
            return work();
        }
        finally
        {
            Hushed.Value = before;
        }
    }

    // Kept apart so that nothing which needs those two assemblies is compiled before the mapping is in place.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Join()
    {
        if (host is null)
        {
            FinCourseException.HidesStackTrace = true;
            DataFolder.Course = (IsGrading ? Environment.GetEnvironmentVariable(DataVariable) : null) ?? Path.GetFullPath(Path.Combine(Library, "..", "data"));
            DataFolder.IgnoresFolders = IsGrading;
            Recorder.LeavesHardwareAlone = Mode is "submit" or "grade";
            Recordings.Loaded += (path, recording) => Report(DataUse.Of(path, recording));
            host = KernelHost.Attach(Imports);
        }

        if (Draws)
        {
            _ = Task.Run(ChartHtml.WarmUp);
            bool stale = File.Exists(VersionFile) && Version.TryParse(File.ReadAllText(VersionFile), out Version? installed) && installed > Version;
            string[] advice = stale ? ["A newer FinCourse is installed than this folder has. Close the notebooks and run `fincourse setup` in this folder."] : [];
            string ready = $"FinCourse {Version} is ready.";
            host.Show(new View(ChartHtml.Library + Html.Output(Html.Note(ready) + Html.Warnings(advice)), string.Join(' ', [ready, .. advice])));
        }
    }
}
