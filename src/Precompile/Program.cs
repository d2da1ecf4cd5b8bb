// Compiles the libraries that a kernel starts with into machine code for this platform, which halves its start.
// The copies go in runtimes/PLATFORM, where .NET prefers them. Other platforms still use the originals.
using Precompile;

if (args is not [string folder, string platform, string compilerFolder, string store])
{
    Console.Error.WriteLine("Usage: Precompile FOLDER PLATFORM COMPILER-FOLDER STORE");
    return 2;
}

var compiler = new Compiler(compilerFolder, store);
if (!compiler.IsInstalled)
{
    Console.WriteLine($"The ahead-of-time compiler for {platform} could not be downloaded. Kernels will start slower.");
    return 0;
}

string subfolder = $"runtimes/{platform}/lib/net{Environment.Version.Major}.0";
foreach (string name in Assemblies.All)
{
    compiler.Compile(Path.Combine(folder, $"{name}.dll"), Path.Combine(folder, subfolder, $"{name}.dll"));
}

foreach (string manifest in Directory.GetFiles(folder, "*.deps.json"))
{
    Manifest.AddCopies(manifest, Assemblies.All, platform, subfolder);
}

return 0;
