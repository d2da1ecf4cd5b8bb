using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The other methods that could have been meant by a call, and the other orders of its inputs.</summary>
internal static class CallOptions
{
    private static readonly string[] Summaries = ["Sum", "Average", "Max", "Min", "First", "Last"];

    public static IEnumerable<Option> Of(InvocationExpressionSyntax call, SemanticModel model)
    {
        if (model.GetSymbolInfo(call).Symbol is not IMethodSymbol used || used.ReturnsVoid)
        {
            return [];
        }

        // A statement must stay a call.
        if (call.Parent is ExpressionStatementSyntax)
        {
            return [];
        }

        return
        [
            .. OtherSummaries(call, model),
            .. Exchanges(call, model),
            .. Namesakes(call, used),
            .. OtherFunctions(call, used, model),
        ];
    }

    private static IEnumerable<Option> OtherSummaries(InvocationExpressionSyntax call, SemanticModel model)
    {
        if (call.Expression is not MemberAccessExpressionSyntax member)
        {
            yield break;
        }

        string name = member.Name.ToString();
        bool isOfNumbers =
            model.TypeNameOf(member.Expression) is "double[]" or "System.Collections.Generic.IEnumerable<double>";
        if (!Summaries.Contains(name) || !isOfNumbers || model.TypeNameOf(call) != "double")
        {
            yield break;
        }

        // First and Last take a test, where the others take a formula.
        IEnumerable<string> others = call.ArgumentList.Arguments.Count == 0 ? Summaries : Summaries[..^2];
        foreach (string other in others.Where(other => other != name && others.Contains(name)))
        {
            yield return new Option(
                $"{member.Expression}.{other}{call.ArgumentList}",
                new Cause(CauseKind.WrongFunction, name)
            );
        }
    }

    private static IEnumerable<Option> Exchanges(InvocationExpressionSyntax call, SemanticModel model)
    {
        List<ArgumentSyntax> arguments = [.. call.ArgumentList.Arguments];
        bool anyIsNamed = arguments.Exists(argument => argument.NameColon is not null);
        bool anyIsALambda = arguments.Exists(argument => argument.Expression is LambdaExpressionSyntax);
        if (anyIsNamed || anyIsALambda)
        {
            yield break;
        }

        for (int i = 1; i < arguments.Count; i++)
        {
            if (model.NeededTypeOf(arguments[i - 1].Expression) == model.NeededTypeOf(arguments[i].Expression))
            {
                List<ArgumentSyntax> exchanged = [.. arguments];
                exchanged.Reverse(i - 1, 2);
                var cause = new Cause(CauseKind.Swapped, arguments[i - 1].ToString(), arguments[i].ToString());
                yield return new Option($"{call.Expression}({string.Join(", ", exchanged)})", cause)
                {
                    Habit = $"{call.Expression} {i}",
                };
            }
        }
    }

    // The methods of one object that take the same inputs, such as Hc and Hr.
    private static IEnumerable<Option> Namesakes(InvocationExpressionSyntax call, IMethodSymbol used)
    {
        if (call.Expression is not MemberAccessExpressionSyntax member || used.IsStatic || used.IsExtensionMethod)
        {
            yield break;
        }

        // Among a list's methods are some that would change it.
        if (used.ContainingNamespace.ToDisplayString().StartsWith("System", StringComparison.Ordinal))
        {
            yield break;
        }

        foreach (IMethodSymbol other in used.ContainingType.GetMembers().OfType<IMethodSymbol>())
        {
            bool isOrdinary = other.MethodKind == MethodKind.Ordinary && !other.IsStatic;
            if (isOrdinary && other.DeclaredAccessibility == Accessibility.Public && IsAlike(other, used))
            {
                yield return Calling($"{member.Expression}.{other.Name}", call, used, other);
            }
        }
    }

    // The same among the notebook's own functions.
    private static IEnumerable<Option> OtherFunctions(
        InvocationExpressionSyntax call,
        IMethodSymbol used,
        SemanticModel model
    )
    {
        if (!IsOfAnEarlierCell(used))
        {
            yield break;
        }

        IEnumerable<IMethodSymbol> inSight = model.LookupSymbols(call.SpanStart).OfType<IMethodSymbol>();
        foreach (IMethodSymbol other in inSight.Where(IsOfAnEarlierCell).DistinctBy(other => other.Name))
        {
            if (IsAlike(other, used) && SideEffects.IsSafeInEarlierCell(other))
            {
                yield return Calling(other.Name, call, used, other);
            }
        }
    }

    private static Option Calling(string code, InvocationExpressionSyntax call, IMethodSymbol used, IMethodSymbol other)
    {
        CauseKind kind = (used.Name, other.Name) switch
        {
            ("Temperature", "Excess") => CauseKind.NotExcess,
            ("Excess", "Temperature") => CauseKind.NotTemperature,
            _ => CauseKind.WrongFunction,
        };
        return new Option($"{code}{call.ArgumentList}", new Cause(kind, used.Name))
        {
            Habit = $"{used.Name} for {other.Name}",
            Rarity = kind == CauseKind.WrongFunction ? Rarity.Common : Rarity.Trap,
        };
    }

    private static bool IsOfAnEarlierCell(IMethodSymbol function) =>
        function.ContainingType.IsScriptClass && function.MethodKind == MethodKind.Ordinary;

    private static bool IsAlike(IMethodSymbol other, IMethodSymbol used) =>
        other.Name != used.Name && !SideEffects.Writes(other) && FormOf(other) == FormOf(used);

    private static string FormOf(IMethodSymbol method) =>
        $"{method.ReturnType}({string.Join(", ", method.Parameters.Select(parameter => parameter.Type))})";
}
