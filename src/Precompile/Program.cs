// Compiles the libraries that a kernel starts with into machine code for this platform, which halves its start.
// The copies go in runtimes/PLATFORM, where .NET prefers them. Other platforms still use the originals.
using Precompile;

if (args is not [string folder, "libraries" or "all", string platform, string compilerFolder, string store])
{
    Console.Error.WriteLine("Usage: Precompile FOLDER libraries|all PLATFORM COMPILER-FOLDER STORE");
    return 2;
}

var compiler = new Compiler(compilerFolder, store);
if (!compiler.IsInstalled)
{
    Console.WriteLine($"The ahead-of-time compiler for {platform} could not be downloaded. Kernels will start slower.");
    return 0;
}

// Tests leave FinCourse's own code as it is, for the sake of debuggers and coverage tools.
string[] names = args[1] == "all" ? [.. Assemblies.Libraries, .. Assemblies.Own] : Assemblies.Libraries;
string subfolder = $"runtimes/{platform}/lib/net{Environment.Version.Major}.0";
List<string> files = [.. names.Select(name => $"{name}.dll")];
foreach (string file in files)
{
    compiler.Compile(Path.Combine(folder, file), Path.Combine(folder, subfolder, file));
}

foreach (string manifest in Directory.GetFiles(folder, "*.deps.json"))
{
    Manifest.AddCopies(manifest, files, platform, subfolder);
}

return 0;
