using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using FinCourse.Core.Infrastructure;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FinCourse.Kernel;

/// <summary>The cells that have run, and the means to run one more.</summary>
internal sealed class ScriptSession
{
    private readonly CellCompiler compiler = new();
    private readonly CellAssemblies assemblies;
    private readonly Lazy<NotebookState> opening;
    private readonly ConcurrentDictionary<string, NotebookState> statesBefore = [];
    private volatile NotebookState? latest;

    public ScriptSession()
    {
        assemblies = new CellAssemblies(compiler.References);
        opening = new Lazy<NotebookState>(Open);
    }

    /// <summary>The state before any cell has run.</summary>
    public NotebookState Opening => opening.Value;

    public NotebookState State
    {
        get => latest ?? opening.Value;
        set => latest = value;
    }

    /// <summary>The zero-based line of a cell that was running when it threw; null if none was.</summary>
    public static int? LineOf(Exception thrown, CellImage cell)
    {
        foreach (StackFrame frame in new StackTrace(thrown, fNeedFileInfo: true).GetFrames())
        {
            // A file that the cell has loaded is compiled with it, and has a name.
            bool isInCell = string.IsNullOrEmpty(frame.GetFileName()) && frame.GetFileLineNumber() > 0;
            if (isInCell && frame.GetMethod()?.Module.Assembly.GetName().Name == cell.Compilation.AssemblyName)
            {
                return frame.GetFileLineNumber() - 1;
            }
        }

        return null;
    }

    public CSharpCompilation Compile(SyntaxTree cell, CSharpCompilation? previous) => compiler.Compile(cell, previous);

    /// <summary>Loads a cell, and returns the function that runs it and gives the value that it ends with.</summary>
    public Func<object?> Load(CellImage cell, NotebookState after)
    {
        IMethodSymbol entryPoint = cell.Compilation.GetEntryPoint(CancellationToken.None)!;
        Type script = assemblies.Load(cell).GetType(entryPoint.ContainingType.MetadataName)!;
        MethodInfo method = script.GetMethod(entryPoint.MetadataName)!;
        var start = method.CreateDelegate<Func<object?[], Task<object?>>>();
        return () => start(after.Cells).GetAwaiter().GetResult();
    }

    /// <summary>Evaluates code that can see the notebook's variables. Whatever it declares is dropped.</summary>
    public object? Evaluate(string code) => Evaluate(code, State);

    /// <summary>The same, among the variables that there were at some earlier moment.</summary>
    public object? Evaluate(string code, NotebookState before) => CompileAside(code, before).Invoke();

    /// <summary>The same, with a checkpoint in each of the code's loops and functions.</summary>
    public object? EvaluateStoppably(string code, NotebookState before)
    {
        using IDisposable? guard = StopGuard.Hold();
        SyntaxTree plain = CellCompiler.Parse(code);
        return Evaluate(CheckpointWriter.Write(plain, Compile(plain, before.Compilation)), before);
    }

    public void NoteStartOf(string cell) => statesBefore[cell] = State;

    /// <summary>What had been declared when a cell last began. A later cell may since have reused its names.</summary>
    public NotebookState StateBefore(string cell) => statesBefore.GetValueOrDefault(cell) ?? State;

    private Func<object?> CompileAside(string code, NotebookState before)
    {
        // The compiler's tables are shared by all the cells, and an interruption could leave one half filled.
        using IDisposable? guard = StopGuard.Hold();
        CSharpCompilation compilation = Compile(CellCompiler.Parse(code), before.Compilation);
        if (CellCompiler.EmitWithoutLines(compilation) is { } cell)
        {
            return Load(cell, before.After(cell));
        }

        Diagnostic error = compilation.GetDiagnostics().First(found => found.Severity == DiagnosticSeverity.Error);
        throw new FinCourseException(error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.') + ".");
    }

    // An empty first cell holds the references and the imports. Having no code, it takes no place among the cells.
    private NotebookState Open()
    {
        CSharpCompilation empty = Compile(CellCompiler.Parse(""), previous: null);

        // Bound once here, so that every later cell shares the same symbols.
        _ = empty.ObjectType;
        return NotebookState.Empty with { Compilation = empty };
    }
}
