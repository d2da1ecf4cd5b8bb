using System.Globalization;
using Microsoft.CodeAnalysis;

namespace FinCourse.Kernel;

/// <summary>Asks the explainer about a cell. Should that itself fail, the plain facts are given instead.</summary>
internal static class CellFaults
{
    public static IReadOnlyList<Explanation> OfCompilation(Compilation cell, NotebookContext notebook)
    {
        try
        {
            return Explainer.ExplainCompilation(cell, notebook);
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            return CompilersErrors(cell);
        }
    }

    /// <summary>The warnings of a cell that has compiled. Most have none, and so need not be compiled again.</summary>
    public static IReadOnlyList<Explanation> WarningsOf(Compilation cell, NotebookContext notebook)
    {
        try
        {
            bool hasWarnings = CellDraft.Of(cell).Warnings.Count > 0;
            return hasWarnings ? Explainer.ExplainCompilation(cell, notebook) : [];
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            return [];
        }
    }

    public static Explanation OfException(Exception thrown, Compilation cell, int? line, Func<string, object?> valueOf)
    {
        try
        {
            return Explainer.ExplainException(thrown, cell, line, valueOf);
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            return Plain(thrown.Message, line);
        }
    }

    public static List<Explanation> CompilersErrors(Compilation cell) =>
        [
            .. cell.GetDiagnostics()
                .Where(found => found.Severity == DiagnosticSeverity.Error)
                .Select(error => Plain(error.GetMessage(CultureInfo.InvariantCulture), LineOf(error))),
        ];

    public static Explanation Plain(string message, int? line = null)
    {
        string text = line is null ? message : Invariant($"Line {line + 1}: {message}");
        return new Explanation(Severity.Error, line ?? 0, 0, line ?? 0, 0, message, text);
    }

    private static int? LineOf(Diagnostic error) =>
        error.Location.IsInSource ? error.Location.GetLineSpan().StartLinePosition.Line : null;
}
