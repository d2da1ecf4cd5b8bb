using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel;

/// <summary>Compiles one cell, runs it, and shows what it ends with.</summary>
internal sealed class CellRunner(ScriptSession session, CellJob job, CellOutput output, bool isGrading)
{
    private const string LeftRunning =
        "The cell was stopped in the middle of a long call to a library, which goes on in the background until it "
        + "ends. You can carry on. If the computer stays slow, press Restart.\n";

    private CancellationToken Stop => job.Stop.Token;

    public CellResult Run(string code)
    {
        SyntaxTree cell = CellCompiler.Parse(code);
        var root = (CompilationUnitSyntax)cell.GetRoot();
        if (root.EndOfFileToken.FullSpan == root.FullSpan && !root.ContainsDirectives && !root.ContainsDiagnostics)
        {
            Keep(session.State);
            return CellResult.Succeeded;
        }

        // The compiler emits nothing for a cell of only `using` and `#r` lines, so it is given an empty statement.
        if (root.Members.Count == 0 && !root.ContainsDiagnostics)
        {
            cell = CellCompiler.Parse(code + "\n;");
        }

        CSharpCompilation asWritten = session.Compile(cell, session.State.Compilation);

        // A grader ends a kernel where a student would press Stop, and reads no warnings, so it saves that work.
        CellImage? image = isGrading ? null : WithCheckpoints(cell, asWritten);
        image ??= CellCompiler.Emit(asWritten, Stop);
        if (image is null)
        {
            return new CellResult(CellStatus.DidNotCompile, Errors(asWritten));
        }

        if (!isGrading)
        {
            PrintWarnings(asWritten);
        }

        Stop.ThrowIfCancellationRequested();
        return Execute(image, asWritten, EndsWithValue(root));
    }

    private static ExpressionSyntax? EndsWithValue(CompilationUnitSyntax cell) =>
        cell.Members.LastOrDefault()
            is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.Span.Length: 0 } last }
            ? last.Expression
            : null;

    private CellImage? WithCheckpoints(SyntaxTree cell, CSharpCompilation asWritten)
    {
        if (asWritten.GetParseDiagnostics(Stop).Any(IsError))
        {
            return null;
        }

        SyntaxTree stoppable = CellCompiler.Parse(CheckpointWriter.Write(cell, asWritten));

        // Bound first, so that the two forms of the cell share that work.
        _ = asWritten.ObjectType;
        return CellCompiler.Emit(WithStoppableFiles(asWritten, cell).ReplaceSyntaxTree(cell, stoppable), Stop);
    }

    private static CSharpCompilation WithStoppableFiles(CSharpCompilation asWritten, SyntaxTree cell)
    {
        Dictionary<string, string> loaded = asWritten
            .SyntaxTrees.Where(tree => tree != cell)
            .ToDictionary(file => file.FilePath, file => CheckpointWriter.Write(file, asWritten));
        if (loaded.Count == 0)
        {
            return asWritten;
        }

        return asWritten.WithOptions(asWritten.Options.WithSourceReferenceResolver(new LoadedFiles(loaded)));
    }

    private static bool IsError(Diagnostic found) => found.Severity == DiagnosticSeverity.Error;

    private List<Explanation> Errors(CSharpCompilation cell)
    {
        // The warnings stay, as the mended line that an error offers may mend them too.
        List<Explanation> errors = [.. CellFaults.OfCompilation(cell, job.Notebook)];
        if (errors.TrueForAll(fault => fault.Severity == Severity.Warning))
        {
            errors = CellFaults.CompilersErrors(cell);
        }

        return errors.Count > 0
            ? errors
            : [CellFaults.Plain("The cell is too large or too intricate to compile. Split it.")];
    }

    private void PrintWarnings(CSharpCompilation cell)
    {
        foreach (Explanation warning in CellFaults.WarningsOf(cell, job.Notebook))
        {
            output.Print(PrintedStream.Error, warning.Text + "\n");
        }
    }

    private CellResult Execute(CellImage image, CSharpCompilation asWritten, ExpressionSyntax? lastValue)
    {
        session.NoteStartOf(job.Source);
        NotebookState after = session.State.After(image);
        Func<object?> cell = session.Load(image, after);
        var thread = new CellThread(Stop);
        Exception? thrown = thread.Run(() => Show(cell(), lastValue, asWritten));

        // A cell that has started keeps its variables, however it ended.
        if (after.Cells[^1] is not null)
        {
            Keep(after);
        }

        if (thread.WasLeftRunning)
        {
            output.Print(PrintedStream.Error, LeftRunning);
        }

        if (Stop.IsCancellationRequested)
        {
            return CellResult.Stopped;
        }

        if (thrown is null)
        {
            return CellResult.Succeeded;
        }

        Explanation error = CellFaults.OfException(
            thrown,
            asWritten,
            ScriptSession.LineOf(thrown, image),
            after.ValueOf
        );
        return new CellResult(thrown is OutOfMemoryException ? CellStatus.RanOutOfMemory : CellStatus.Threw, [error]);
    }

    private void Keep(NotebookState state) => session.State = state with { Sources = state.Sources.Add(job.Source) };

    private void Show(object? value, ExpressionSyntax? lastValue, CSharpCompilation asWritten)
    {
        Checkpoint.Pass();
        if (!isGrading && (value is not null || IsNull(lastValue, asWritten)))
        {
            ValueDisplay.Show(value, output);
        }
    }

    // A cell that ends by calling a function with no result also gives null, and must show nothing.
    private static bool IsNull(ExpressionSyntax? lastValue, CSharpCompilation cell)
    {
        if (lastValue is null)
        {
            return false;
        }

        using IDisposable? guard = Core.Infrastructure.StopGuard.Hold();
        ITypeSymbol? type = cell.GetSemanticModel(lastValue.SyntaxTree).GetTypeInfo(lastValue).Type;
        return type?.SpecialType != SpecialType.System_Void;
    }
}
