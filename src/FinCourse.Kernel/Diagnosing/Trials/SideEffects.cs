using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Says whether code is safe to run thousands of times. Nothing that could touch a file or a heater is.
/// </summary>
internal static class SideEffects
{
    private static readonly string[] SafeNamespaces = ["FinCourse.Core", "MathNet", "Deedle", "System.Linq"];
    private static readonly string[] SafeTypes = ["Math", "Array", "List", "Double", "Func", "Recording"];
    private static readonly string[] ChangesAList =
    [
        "Add",
        "AddRange",
        "Insert",
        "Remove",
        "RemoveAt",
        "Clear",
        "Sort",
        "Reverse",
        "AddColumn",
    ];

    public static bool OnlyShows(ExpressionStatementSyntax statement) =>
        statement.Expression is InvocationExpressionSyntax call
        && call.Expression.ToString() is "Show" or "display" or "Console.Write" or "Console.WriteLine";

    public static bool AreAbsent(SemanticModel model)
    {
        bool IsRun(SyntaxNode node) => node is not ExpressionStatementSyntax statement || !OnlyShows(statement);

        return model
            .SyntaxTree.GetRoot()
            .DescendantNodes(IsRun)
            .Where(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax)
            .Where(call => model.GetTypeInfo(call).Type?.TypeKind != TypeKind.Delegate)
            .All(call => model.GetSymbolInfo(call).Symbol is IMethodSymbol method && IsSafe(method, call, model));
    }

    public static bool Writes(IMethodSymbol method) =>
        method.Name.StartsWith("Save", StringComparison.Ordinal)
        || method.Name.Contains("Write", StringComparison.Ordinal);

    /// <summary>Its code is no longer bound to its symbols, so it is judged by its words.</summary>
    public static bool IsSafeInEarlierCell(IMethodSymbol function)
    {
        string[] risky = ["Save", "File", "Recorder", "SetVolts", "Instrument", "Supply", "Show", "Console", "Sleep"];
        string code = string.Concat(function.DeclaringSyntaxReferences.Select(place => place.GetSyntax().ToString()));
        return !risky.Any(word => code.Contains(word, StringComparison.Ordinal));
    }

    private static bool IsSafe(IMethodSymbol method, SyntaxNode call, SemanticModel model)
    {
        if (Writes(method))
        {
            return false;
        }

        bool changesAList = ChangesAList.Contains(method.Name) && !method.IsExtensionMethod;
        if (changesAList && (call as InvocationExpressionSyntax)?.Expression is MemberAccessExpressionSyntax member)
        {
            return model.GetSymbolInfo(member.Expression).Symbol is ILocalSymbol;
        }

        if (method.ContainingType.IsScriptClass)
        {
            return method.MethodKind == MethodKind.LocalFunction || IsSafeInEarlierCell(method);
        }

        string space = method.ContainingNamespace.ToDisplayString();
        return SafeTypes.Contains(method.ContainingType.Name)
            || SafeNamespaces.Any(safe => space.StartsWith(safe, StringComparison.Ordinal));
    }
}
