using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Precompile;

/// <summary>.NET's ahead-of-time compiler, crossgen2.</summary>
/// <param name="folder">The folder that holds it.</param>
/// <param name="store">Where its results are kept, so that several projects need only one compilation.</param>
internal sealed class Compiler(string folder, string store)
{
    // Also compiles the uses of .NET's own generic types, such as a list of Roslyn's structs, which would otherwise be
    // left to every start. On a later .NET, any method that this has made stale is found and compiled as usual.
    private static readonly string[] AcrossModules = ["--opt-cross-module", "*", "--non-local-generics-module", "*"];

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

    // Compiling across modules takes twice as long, which only Roslyn repays.
    private static string[] OptionsFor(string assembly)
    {
        bool isRoslyn = Assemblies.Roslyn.Contains(Path.GetFileNameWithoutExtension(assembly));
        return isRoslyn ? ["-O", .. AcrossModules] : ["-O"];
    }

    private static string FingerprintOf(string assembly)
    {
        byte[] options = Encoding.UTF8.GetBytes(string.Join(' ', OptionsFor(assembly)));
        byte[] inputs = [.. File.ReadAllBytes(assembly), .. options];
        return Convert.ToHexString(SHA256.HashData(inputs));
    }

    private string Stored(string assembly)
    {
        string shelf = Path.Combine(store, Path.GetFileName(assembly));
        string stored = Path.Combine(shelf, $"{FingerprintOf(assembly)}-{Environment.Version}");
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
        string[] arguments = [assembly, .. OptionsFor(assembly), "-o", output, "-r", runtime, "-r", neighbours];
        using var compiler = Process.Start(program, arguments);
        compiler.WaitForExit();
        if (compiler.ExitCode != 0)
        {
            throw new InvalidOperationException($"crossgen2 could not compile {assembly}.");
        }
    }
}
