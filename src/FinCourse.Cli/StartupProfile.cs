using System.Runtime.Loader;
using FinCourse.Notebook.Infrastructure;

namespace FinCourse.Cli;

/// <summary>
/// Much of a short command's time goes on loading and compiling its code. .NET can note what one run needed, and on the
/// next run prepare that on a spare core.
/// </summary>
internal static class StartupProfile
{
    private const string FileName = "profile";

    private static readonly string[] ShortCommands = ["inspect", "fit", "worksheet"];

    // Writing a profile costs half of what it saves, so one is kept for a while.
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(1);

    public static void Begin(string[] arguments)
    {
        if (arguments.Length > 0 && Array.IndexOf(ShortCommands, arguments[0]) >= 0)
        {
            IfPossible(() => Use(Path.Combine(Installation.Home, "start-up", arguments[0])));
        }
    }

    private static void Use(string kept)
    {
        // .NET rewrites a profile in place, and could read one that another process is writing. So each has its own.
        string folder = Directory.CreateDirectory($"{kept}-{Environment.ProcessId}").FullName;
        AssemblyLoadContext.Default.SetProfileOptimizationRoot(folder);
        if (IsOutdated(kept))
        {
            AssemblyLoadContext.Default.StartProfileOptimization(FileName);
            AppDomain.CurrentDomain.ProcessExit += (_, _) => IfPossible(() => Keep(folder, kept));
            return;
        }

        File.Copy(kept, Path.Combine(folder, FileName), overwrite: true);
        AssemblyLoadContext.Default.StartProfileOptimization(FileName);

        // The copy has been read by now. Without its folder, no new one is written.
        Directory.Delete(folder, recursive: true);
    }

    private static bool IsOutdated(string kept)
    {
        DateTime written = File.GetLastWriteTimeUtc(kept);
        DateTime built = File.GetLastWriteTimeUtc(typeof(StartupProfile).Assembly.Location);
        return written < built || DateTime.UtcNow - written > Lifetime;
    }

    private static void Keep(string folder, string kept)
    {
        try
        {
            File.Move(Path.Combine(folder, FileName), kept, overwrite: true);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void IfPossible(Action step)
    {
        try
        {
            step();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // Without a profile the command is only a little slower.
        }
    }
}
