using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace FinCourse.Kernel;

/// <summary>Compiles a cell as a C# script that carries on from the cells before it.</summary>
internal sealed class CellCompiler
{
    /// <summary>For a thread that compiles. The compiler recurses deeply on a long expression.</summary>
    public const int StackBytes = 16 << 20;

    // The first seven are what the stock kernel imports, and the next six are those of KernelSettings.Imports.
    private static readonly string[] Imports =
    [
        "System",
        "System.Text",
        "System.Collections",
        "System.Collections.Generic",
        "System.Threading.Tasks",
        "System.Linq",
        "Microsoft.DotNet.Interactive.Kernel",
        "FinCourse.Core",
        "FinCourse.Data",
        "FinCourse.Capture",
        "FinCourse.Notebook",
        "System.Math",
        "FinCourse.Notebook.Lesson",
        "FinCourse.Kernel.UpdatableDisplay",
    ];

    // These say that an assembly was built against an older .NET than the one in use.
    private static readonly Dictionary<string, ReportDiagnostic> Silenced = new()
    {
        ["CS1701"] = ReportDiagnostic.Suppress,
        ["CS1702"] = ReportDiagnostic.Suppress,
    };

    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);
    private static readonly EmitOptions WithLines = new(debugInformationFormat: DebugInformationFormat.PortablePdb);

    private int cellsCompiled;

    public ReferenceResolver References { get; } = new();

    public static SyntaxTree Parse(string code) =>
        CSharpSyntaxTree.ParseText(SourceText.From(code, Encoding.UTF8), ParseOptions);

    /// <summary>The cell's assembly; null if it has errors.</summary>
    public static CellImage? Emit(CSharpCompilation compilation, CancellationToken stop)
    {
        using var code = new MemoryStream();
        using var lines = new MemoryStream();
        EmitResult result = compilation.Emit(code, lines, options: WithLines, cancellationToken: stop);
        return result.Success ? new CellImage(compilation, code.ToArray(), lines.ToArray()) : null;
    }

    /// <summary>The same, but sooner, for code whose lines no error will name.</summary>
    public static CellImage? EmitWithoutLines(CSharpCompilation compilation)
    {
        using var code = new MemoryStream();
        EmitResult result = compilation.Emit(code);
        return result.Success ? new CellImage(compilation, code.ToArray(), Lines: null) : null;
    }

    public CSharpCompilation Compile(SyntaxTree cell, CSharpCompilation? previous)
    {
        string name = Invariant($"Submission#{Interlocked.Increment(ref cellsCompiled)}");
        var options = new CSharpCompilationOptions(
            Microsoft.CodeAnalysis.OutputKind.DynamicallyLinkedLibrary,
            scriptClassName: name,
            usings: previous is null ? Imports : [],
            allowUnsafe: true,
            specificDiagnosticOptions: Silenced,
            concurrentBuild: false,
            sourceReferenceResolver: new SourceFileResolver([], Environment.CurrentDirectory),
            metadataReferenceResolver: References,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
        );
        IEnumerable<MetadataReference> references = previous is null ? CellReferences.All : [];
        var alone = CSharpCompilation.CreateScriptCompilation(name, cell, references, options);

        // Given to CreateScriptCompilation, the previous cell would be compiled all over again to look for errors.
        return alone.WithScriptCompilationInfo(alone.ScriptCompilationInfo!.WithPreviousScriptCompilation(previous));
    }
}
