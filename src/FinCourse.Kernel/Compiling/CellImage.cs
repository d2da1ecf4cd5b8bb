using Microsoft.CodeAnalysis.CSharp;

namespace FinCourse.Kernel;

/// <summary>A cell that has compiled.</summary>
/// <param name="Compilation">What later cells are compiled against.</param>
/// <param name="Code">The assembly.</param>
/// <param name="Lines">The table that gives the line on which an exception was thrown, if one was made.</param>
internal sealed record CellImage(CSharpCompilation Compilation, byte[] Code, byte[]? Lines);
