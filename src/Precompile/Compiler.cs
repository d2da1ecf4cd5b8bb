using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Precompile;

/// <summary>.NET's ahead-of-time compiler, crossgen2.</summary>
/// <param name="folder">The folder that holds it.</param>
/// <param name="store">Where its results are kept, so that several projects need only one compilation.</param>
internal sealed class Compiler(string folder, string store)
{
    private readonly string program = Path.Combine(folder, OperatingSystem.IsWindows() ? "crossgen2.exe" : "crossgen2");

    public bool IsInstalled => File.Exists(program);

    public void Compile(string assembly, string target)
    {
        // Projects are built side by side. The second to ask for an assembly waits for the first.
        using var turn = new Mutex(initiallyOwned: false, $@"Global\FinCourse-precompile-{Path.GetFileName(assembly)}");
        turn.WaitOne();
        try
        {
            CopyIfChanged(Stored(assembly), target);
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    // A copy keeps the time of its original.
    private static void CopyIfChanged(string stored, string target)
    {
        if (!File.Exists(target) || File.GetLastWriteTimeUtc(target) != File.GetLastWriteTimeUtc(stored))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(stored, target, overwrite: true);
        }
    }

    private string Stored(string assembly)
    {
        string shelf = Path.Combine(store, Path.GetFileName(assembly));
        string print = Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(assembly)));
        string stored = Path.Combine(shelf, $"{print}-{Environment.Version}");
        if (File.Exists(stored))
        {
            return stored;
        }

        foreach (FileInfo outdated in Directory.CreateDirectory(shelf).GetFiles())
        {
            outdated.Delete();
        }

        Run(assembly, $"{stored}.part");
        File.Move($"{stored}.part", stored);
        return stored;
    }

    private void Run(string assembly, string output)
    {
        string runtime = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll");
        string neighbours = Path.Combine(Path.GetDirectoryName(assembly)!, "*.dll");
        using var compiler = Process.Start(program, [assembly, "-O", "-o", output, "-r", runtime, "-r", neighbours]);
        compiler.WaitForExit();
        if (compiler.ExitCode != 0)
        {
            throw new InvalidOperationException($"crossgen2 could not compile {assembly}.");
        }
    }
}
