using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace FinCourse.Kernel;

/// <summary>Loads the cells' assemblies, and those that their <c>#r</c> lines name.</summary>
internal sealed class CellAssemblies(ReferenceResolver references) : AssemblyLoadContext("cells")
{
    private readonly ConcurrentDictionary<string, Assembly> cells = [];

    public Assembly Load(CellImage image)
    {
        MemoryStream? lines = image.Lines is null ? null : new MemoryStream(image.Lines);
        Assembly cell = LoadFromStream(new MemoryStream(image.Code), lines);
        cells[image.Compilation.AssemblyName!] = cell;
        return cell;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string name = assemblyName.Name!;
        if (cells.TryGetValue(name, out Assembly? cell))
        {
            return cell;
        }

        // Null leaves it to the tool's own copy, so that the kernel and the cells mean the same by each type.
        string file = name + ".dll";
        if (CellReferences.Named(file) is not null)
        {
            return null;
        }

        string? path = references.Folders.Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists);
        return path is null ? null : LoadFromAssemblyPath(path);
    }
}
