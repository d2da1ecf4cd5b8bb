using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FinCourse.Kernel.Diagnosing;

/// <summary>
/// Rewrites a cell so that each formula, index, test and step asks <see cref="Trial"/> what it is to be. The cell is
/// then compiled once, and thousands of changes to it can be run.
/// </summary>
/// <param name="model">The cell.</param>
/// <param name="text">What is known of it and of its solution.</param>
/// <param name="withChoices">Whether anything but its formulas can be changed.</param>
internal sealed class TrialWriter(SemanticModel model, ExerciseText text, bool withChoices) : GivenNumbers(text.Givens)
{
    public const string Runtime = "global::FinCourse.Kernel.Diagnosing.Trial";

    private readonly NamesInScope names = new(model, text);
    private readonly MovableSteps steps = new();

    public List<Site> Sites { get; } = [];

    public string Write()
    {
        SyntaxNode root = model.SyntaxTree.GetRoot();
        foreach (StatementSyntax step in root.DescendantNodes().OfType<StatementSyntax>())
        {
            // A step may be in the wrong place even if the solution has it word for word.
            if (withChoices && !text.Givens.Contains(step.Compact()) && !IsOfTheWrapper(step))
            {
                steps.Add(
                    step,
                    text.IsOfSolution ? StepOptions.LeavingOut(step, model) : StepOptions.Of(step, model),
                    Sites
                );
            }
        }

        return Visit(root)!.ToFullString();
    }

    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        // The body of a loop or an if may have no braces, and needs them to take any additions.
        if (node is StatementSyntax statement && IsABody(statement))
        {
            return SyntaxFactory.Block(WithAdditions(statement));
        }

        if (node is ExpressionSyntax expression && !IsSettled(expression) && Rewritten(expression) is string code)
        {
            return SyntaxFactory.ParseExpression(code).WithTriviaFrom(node);
        }

        return base.Visit(node);
    }

    public override SyntaxNode VisitBlock(BlockSyntax node) =>
        node.WithStatements([.. node.Statements.SelectMany(WithAdditions)]);

    public override SyntaxNode? VisitExpressionStatement(ExpressionStatementSyntax node) =>
        SideEffects.OnlyShows(node) ? SyntaxFactory.EmptyStatement() : base.VisitExpressionStatement(node);

    private static bool IsABody(StatementSyntax statement) =>
        statement.Parent is ElseClauseSyntax or (StatementSyntax and not BlockSyntax);

    private static bool IsValueUsed(ExpressionSyntax expression) =>
        expression.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Right == expression,
            EqualsValueClauseSyntax clause => clause.Parent is not ParameterSyntax,
            ArgumentSyntax argument => argument.RefKindKeyword.IsKind(SyntaxKind.None),
            ReturnStatementSyntax or ArrowExpressionClauseSyntax or LambdaExpressionSyntax => true,
            ExpressionElementSyntax or InitializerExpressionSyntax => true,
            BinaryExpressionSyntax or ConditionalExpressionSyntax => true,
            _ => false,
        };

    private List<StatementSyntax> WithAdditions(StatementSyntax statement) =>
        steps.Around(statement, rewritten: (StatementSyntax)base.Visit(statement));

    // What the solution has too is not to be blamed, nor are the lines that were added to return the answer.
    private bool IsSettled(SyntaxNode node)
    {
        StatementSyntax? statement = node.FirstAncestorOrSelf<StatementSyntax>();
        if (statement is null || statement is LocalDeclarationStatementSyntax line && line.IsConst)
        {
            return true;
        }

        return text.Settled.Contains(statement.Compact()) || IsOfTheWrapper(statement);
    }

    private static bool IsOfTheWrapper(StatementSyntax statement) =>
        statement.DescendantTokens().Any(token => token.Text == Exercise.AnswerVariable);

    private string? Rewritten(ExpressionSyntax expression)
    {
        var reader = new FormulaReader(model, names);
        if (reader.ReadUpdate(expression) is (ExpressionSyntax total, Chain update))
        {
            bool adds = update.Operations[1] is '+' or '-';
            return $"{total} = {Formula(new Site(update) { Accumulates = adds }, reader, expression)}";
        }

        bool isFormula = model.IsNumber(expression) && model.NeededTypeOf(expression) == "double";
        if (isFormula && IsValueUsed(expression) && expression is not AssignmentExpressionSyntax)
        {
            return Formula(new Site(reader.Read(expression)), reader, expression);
        }

        return Choice(expression);
    }

    private string Formula(Site site, FormulaReader reader, ExpressionSyntax place)
    {
        // Its number is taken first, as the code for its slots may hold sites of its own.
        int number = Sites.Count;
        Sites.Add(site);
        List<string> slots = [.. reader.Slotted.Select(slotted => Choice(slotted) ?? base.Visit(slotted).ToString())];

        // The solution is only ever shortened, so it needs no other names.
        List<Slot> others = [];
        foreach ((Slot name, string code) in text.IsOfSolution ? [] : FormulaPlace.OtherNames(place, names))
        {
            others.Add(name with { Index = slots.Count });
            slots.Add(code);
        }

        Sites[number] = FormulaPlace.Describe(site with { Names = others }, place);
        return $"{Runtime}.At({number}, new double[] {{ {string.Join(", ", slots)} }})";
    }

    private string? Choice(ExpressionSyntax expression)
    {
        if (!withChoices)
        {
            return null;
        }

        List<Option> options =
        [
            .. text.IsOfSolution ? ShortCuts.Of(expression, model) : Alternatives.To(expression, model, names),
        ];
        if (options.Count == 0)
        {
            return null;
        }

        int number = Sites.Count;
        Sites.Add(Site.Choice(options));
        IEnumerable<string> arms = options.Select((option, i) => $"{i + 1} => {option.Code}, ");
        return $"({Runtime}.Option({number}) switch {{ {string.Concat(arms)}_ => {base.Visit(expression)} }})";
    }
}
