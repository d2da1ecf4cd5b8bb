using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>The variables and properties that a student may have meant, in place of those that they wrote.</summary>
/// <param name="model">Their cell.</param>
/// <param name="text">The names in the cell and in its solution. No other is considered.</param>
internal sealed class NamesInScope(SemanticModel model, ExerciseText text)
{
    private const int LargestCount = 100;

    private readonly Dictionary<SyntaxNode, List<ISymbol>> variablesByScope = [];

    /// <summary>The whole numbers in the solution that are small enough to be tried as the size of anything.</summary>
    public IEnumerable<int> WholeNumbers =>
        text.Numbers.Where(number => double.IsInteger(number) && number <= LargestCount).Select(number => (int)number);

    /// <summary>The texts in the solution, with their quotes.</summary>
    public IEnumerable<string> ColumnNames => text.Strings;

    public static bool HasValueAt(ISymbol symbol, int position)
    {
        if (symbol is not ILocalSymbol)
        {
            return true;
        }

        return symbol.DeclaringSyntaxReferences[0].GetSyntax() switch
        {
            VariableDeclaratorSyntax declared => declared.Initializer is not null && declared.Span.End <= position,
            ForEachStatementSyntax loop => loop.Statement.SpanStart <= position,
            _ => false,
        };
    }

    /// <summary>Each one of a type, such as "double" or "double[]", that has a value at some place.</summary>
    public IEnumerable<Slot> OfType(string type, SyntaxNode place)
    {
        foreach (ISymbol variable in VariablesAround(place).Where(variable => HasValueAt(variable, place.SpanStart)))
        {
            ITypeSymbol own = TypeOf(variable)!;
            var slot = new Slot(variable.Name, Index: 0, IsInt: type == "int") { IsWorkedOut = IsWorkedOut(variable) };
            if (own.ToDisplayString() == type)
            {
                yield return slot with
                {
                    IsInput = IsInput(variable),
                    IsOverlooked = IsOverlooked(variable),
                };
            }

            foreach (IPropertySymbol property in PropertiesOf(own, type))
            {
                yield return slot with
                {
                    Text = $"{variable.Name}.{property.Name}",
                    IsOverlooked = IsOverlooked(property),
                };
            }
        }
    }

    /// <summary>An expression that the student wrote, as the slot with some number.</summary>
    public Slot SlotFor(ExpressionSyntax expression, int index)
    {
        IEnumerable<IdentifierNameSyntax> words = expression.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>();
        return new Slot(expression.ToString(), index, IsInt: model.TypeNameOf(expression) == "int")
        {
            ArrayName = (expression as ElementAccessExpressionSyntax)?.Expression.ToString(),
            FunctionName = (model.GetSymbolInfo(expression).Symbol as IMethodSymbol)?.Name,
            IsInput = IsInput(model.GetSymbolInfo(expression).Symbol),
            IsWorkedOut = words.Any(word => IsWorkedOut(model.GetSymbolInfo(word).Symbol)),
        };
    }

    private static ITypeSymbol? TypeOf(ISymbol symbol) =>
        symbol switch
        {
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol variable when variable.ContainingType.IsScriptClass => variable.Type,
            _ => null,
        };

    // Of a named function, and not of a lambda.
    private static bool IsInput(ISymbol? symbol) =>
        symbol is IParameterSymbol
        && symbol.ContainingSymbol is IMethodSymbol function
        && function.MethodKind == MethodKind.LocalFunction;

    private bool IsWorkedOut(ISymbol? symbol)
    {
        if (symbol is not ILocalSymbol local || local.Type.SpecialType == SpecialType.System_Int32)
        {
            return false;
        }

        StatementSyntax declaration = local
            .DeclaringSyntaxReferences[0]
            .GetSyntax()
            .FirstAncestorOrSelf<StatementSyntax>()!;
        return !text.Givens.Contains(declaration.Compact());
    }

    private bool IsOverlooked(ISymbol symbol)
    {
        if (!IsInput(symbol))
        {
            return text.Overlooked.Contains(symbol.Name);
        }

        SyntaxNode function = symbol.ContainingSymbol.DeclaringSyntaxReferences[0].GetSyntax();
        return !function
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Any(use => use.Identifier.Text == symbol.Name);
    }

    private IEnumerable<IPropertySymbol> PropertiesOf(ITypeSymbol owner, string type)
    {
        foreach (IPropertySymbol property in owner.GetMembers().OfType<IPropertySymbol>())
        {
            bool isReadable = !property.IsStatic && property.DeclaredAccessibility == Accessibility.Public;
            if (isReadable && text.Words.Contains(property.Name) && property.Type.ToDisplayString() == type)
            {
                yield return property;
            }
        }
    }

    // Looking names up is slow, and gives the same throughout a scope.
    private List<ISymbol> VariablesAround(SyntaxNode place)
    {
        SyntaxNode scope = place.Parent!.ScopeAround();
        if (!variablesByScope.TryGetValue(scope, out List<ISymbol>? variables))
        {
            variables = [];
            foreach (string word in text.Words)
            {
                IEnumerable<ISymbol> named = model.LookupSymbols(place.SpanStart, name: word);
                variables.AddRange(named.Where(symbol => TypeOf(symbol) is not null).Take(1));
            }

            variablesByScope[scope] = variables;
        }

        return variables;
    }
}
