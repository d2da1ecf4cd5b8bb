using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The functions that a notebook's earlier cells define.</summary>
internal static class EarlierFunctions
{
    /// <summary>Some names, with all those that the functions among them use, and so on.</summary>
    public static HashSet<string> NamesReachedFrom(IEnumerable<string> names, NotebookState state)
    {
        ILookup<string, MethodDeclarationSyntax> functions = DeclaredIn(state)
            .ToLookup(function => function.Identifier.Text);
        HashSet<string> reached = [];
        var waiting = new Queue<string>(names);
        while (waiting.TryDequeue(out string? name))
        {
            if (!reached.Add(name))
            {
                continue;
            }

            foreach (IdentifierNameSyntax used in functions[name].SelectMany(NamesIn))
            {
                waiting.Enqueue(used.Identifier.Text);
            }
        }

        return reached;
    }

    private static IEnumerable<MethodDeclarationSyntax> DeclaredIn(NotebookState state)
    {
        for (
            Compilation? cell = state.Compilation;
            cell is not null;
            cell = cell.ScriptCompilationInfo?.PreviousScriptCompilation
        )
        {
            foreach (SyntaxNode member in cell.SyntaxTrees.SelectMany(tree => tree.GetRoot().ChildNodes()))
            {
                if (member is MethodDeclarationSyntax function)
                {
                    yield return function;
                }
            }
        }
    }

    private static IEnumerable<IdentifierNameSyntax> NamesIn(SyntaxNode code) =>
        code.DescendantNodes().OfType<IdentifierNameSyntax>();
}
