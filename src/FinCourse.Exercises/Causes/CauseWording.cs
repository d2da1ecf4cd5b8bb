using System.Text.RegularExpressions;

namespace FinCourse.Exercises;

/// <summary>Says what a cause is. It points at the student's own code, and never gives the mended line.</summary>
public static partial class CauseWording
{
    private const int LongestQuote = 60;

    /// <summary>The reason for a wrong answer that has one cause or two.</summary>
    /// <param name="causes">What the search found.</param>
    /// <param name="exercise">The exercise.</param>
    /// <param name="description">What is known from the answer alone, such as that it is too high.</param>
    public static string Of(IReadOnlyList<Cause> causes, Exercise exercise, string description)
    {
        List<string> sentences = [.. causes.Select(cause => Of(cause, Quoted(cause.Quote), exercise)).Distinct()];
        if (sentences.Count > 1)
        {
            return $"There are two slips. {string.Join(" Also: ", sentences)}";
        }

        // These say where to look, and not what is wrong.
        bool isAPointer = causes[0].Kind is CauseKind.WrongPiece or CauseKind.UnusedInput or CauseKind.MissingStep;
        return isAPointer ? $"{sentences[0]} {description}" : sentences[0];
    }

    /// <summary>
    /// The same with the student's own code left out, so that a class's like mistakes can be counted.
    /// </summary>
    public static string InGeneral(IReadOnlyList<Cause> causes, Exercise exercise)
    {
        List<string> sentences = [];
        foreach (Cause cause in causes)
        {
            bool isOneName = cause.Quote.All(char.IsLetterOrDigit);
            sentences.Add(Of(cause, isOneName ? Quoted(cause.Quote) : "`…`", exercise));
        }

        return string.Join(" Also: ", sentences);
    }

    private static string Of(Cause cause, string it, Exercise exercise) =>
        OfFormula(cause, it)
        ?? OfQuantity(cause, it)
        ?? OfProgram(cause, it)
        ?? OfOmission(cause, it)
        ?? Listed(cause, exercise);

    private static string? OfFormula(Cause cause, string it) =>
        cause.Kind switch
        {
            CauseKind.WholeDivision =>
                $"{it} divides one whole number by another, which throws the remainder away. Give one a decimal point.",
            CauseKind.Caret => $"{it} is not a power in C#. Use Pow.",
            CauseKind.MissingBrackets =>
                $"{it} needs brackets to be worked out as one piece. C# multiplies and divides from left to right, and only then adds.",
            CauseKind.MisplacedBracket =>
                $"A bracket of {it} is in the wrong place, so it takes in too much or too little.",
            CauseKind.Sign => $"{it} has the wrong sign.",
            CauseKind.ShouldDivide => $"{it} multiplies where it should divide.",
            CauseKind.ShouldMultiply => $"{it} divides where it should multiply.",
            CauseKind.Operation => $"Adding and multiplying are mixed up, just before {it}.",
            CauseKind.UpsideDown => $"{it} is upside down.",
            CauseKind.Swapped => $"{it} and {Quoted(cause.Other)} have changed places.",
            CauseKind.Power => $"{it} is raised to the wrong power.",
            CauseKind.MissingRoot => $"A square root is missing: {it} is the square of what is needed there.",
            CauseKind.NotSpread =>
                $"A power or a function of a whole is not the same as that of each part in turn. {it} has the one for the other.",
            CauseKind.NotHyperbolic =>
                $"{it} is for angles. A fin's formulas use the hyperbolic functions, whose names end in h.",
            CauseKind.LogBase =>
                $"{it} is a logarithm to the wrong base. Log is the natural one, and Log10 is to base ten.",
            CauseKind.WrongFunction => $"{it} is not the function that is needed there.",
            CauseKind.Needless => $"{it} does not belong there.",
            CauseKind.PieceLacksFunction => $"The slip is in {it}. {FunctionInWords(cause.Other)} is missing there.",
            CauseKind.WrongPiece when cause.Other.Length > 0 =>
                $"The slip is in {it}, which makes no use of {Quoted(cause.Other)}. With that put right, the rest works.",
            CauseKind.WrongPiece => $"The slip is in {it}. With that put right, the rest works.",
            _ => null,
        };

    private static string? OfQuantity(Cause cause, string it) =>
        cause.Kind switch
        {
            CauseKind.NotExcess => $"{it} is a temperature, where its excess over the air is needed.",
            CauseKind.NotTemperature => $"{it} is an excess over the air, where the temperature itself is needed.",
            CauseKind.NotKelvin => $"{it} is in °C, where kelvin are needed.",
            CauseKind.NeedlessKelvin =>
                $"{it} should not be converted between °C and kelvin there. A difference is the same in both, and FinCourse's functions take °C.",
            CauseKind.WrongQuantity => WrongQuantity(cause, it),
            CauseKind.NotTheInput => $"{it} stands where the function's own input {Quoted(cause.Other)} is needed.",
            CauseKind.WrongNumber => $"The number {it} is not the right one there.",
            CauseKind.OutByOne => $"The count {it} is out by one there.",
            CauseKind.Unit => $"{it} is out by a factor of {cause.Other}. {UnitAdvice(cause.Other)}",
            CauseKind.TooLarge => $"{it} is too large by a factor of {cause.Other}.",
            CauseKind.TooSmall => $"{it} is too small by a factor of {cause.Other}.",
            CauseKind.DiameterForRadius =>
                $"It comes right if {it} is halved. Check the constant, and whether your formula is for a radius or a diameter.",
            CauseKind.RadiusForDiameter =>
                $"It comes right if {it} is doubled. Check the constant, and whether your formula is for a radius or a diameter.",
            CauseKind.AnotherSlip => "Even with that mended, another of the results is wrong.",
            CauseKind.ResultsSwapped => "Two of the results have changed places.",
            _ => null,
        };

    private static string? OfProgram(Cause cause, string it) =>
        cause.Kind switch
        {
            CauseKind.Index => $"{it} is the wrong entry of its array.",
            CauseKind.IndexOutByOne => $"{it} is one entry away from the right one. They are counted from 0.",
            CauseKind.ArraySize => $"{it} makes an array of the wrong size, by one entry.",
            CauseKind.Reversed => "The entries are right, but in reverse order.",
            CauseKind.NotCopied =>
                $"That gives {it} a second name, and does not copy it, so changing one changes both. ToArray() makes a copy.",
            CauseKind.StartsAsZeros =>
                $"{it} starts as zeros, so the entries that are never set are lost. Start from a copy.",
            CauseKind.NotRefreshed => $"{it} is set once, before a loop that needs it set afresh on each pass.",
            CauseKind.AlreadyChanged =>
                $"{it} has been overwritten by the time that later passes use it. Keep its old value.",
            CauseKind.Overwritten => $"{it} is replaced each time round the loop, where it should be added to.",
            CauseKind.Restarted => $"{it} is inside the loop, so each pass loses what the earlier ones found.",
            CauseKind.NotUpdated =>
                $"{it} is never changed, so each trial is compared with its first value and not with the best so far.",
            CauseKind.Comparison => $"The test {it} is the wrong way round.",
            CauseKind.AndOr => $"In {it}, && (both) and || (either) are mixed up.",
            CauseKind.LoopTooShort => $"The loop misses a pass. Look at {it}.",
            CauseKind.LoopTooLong => $"The loop makes one pass too many. Look at {it}.",
            CauseKind.CoarseStep => $"The method is right, but the step {it} is too coarse to come close enough.",
            CauseKind.LoopLimit => $"With {it}, the loop stops too soon, or starts too late, to reach the answer.",
            CauseKind.EndsTooSoon => $"{it} is inside the loop, and ends it before every pass has been made.",
            CauseKind.NeverLeaves =>
                $"The loop carries on after {it} first holds, so a later pass replaces what was found.",
            CauseKind.InsideLoop => $"{it} is inside a loop, and belongs outside it.",
            CauseKind.OutsideBraces => $"{it} belongs inside the loop or the if above it. Look at the braces.",
            CauseKind.TooEarly => $"The steps are in the wrong order: {it} comes too early.",
            CauseKind.TooLate => $"The steps are in the wrong order: {it} comes too late.",
            CauseKind.NeedlessStep => $"The step {it} does not belong there.",
            _ => null,
        };

    private static string? OfOmission(Cause cause, string it)
    {
        string other = Quoted(cause.Other);
        bool isNamed = cause.Other.Length > 0;
        return cause.Kind switch
        {
            CauseKind.MissingQuantity => $"{other} is missing from {it}, or from what is worked out with it.",
            CauseKind.MissingFunction when cause.Quote.Length > 0 =>
                $"{FunctionInWords(cause.Other)} is missing, round {it}.",
            CauseKind.MissingFunction => $"{FunctionInWords(cause.Other)} is missing.",
            CauseKind.MissingTerm when isNamed => $"A term is missing: one that has {other} in it.",
            CauseKind.MissingTerm => "A term is missing.",
            CauseKind.MissingFactor when isNamed => $"A factor is missing: one that has {other} in it.",
            CauseKind.MissingFactor => "A factor is missing.",
            CauseKind.MissingStep when isNamed => $"A step is missing: one that changes {other}.",
            CauseKind.MissingStep => "A step is missing: an entry of an array is never set.",
            CauseKind.MissingCall => $"A step is missing: one that uses {other}.",
            CauseKind.MissingTest => "A step is taken every time, where it should be taken only if a test holds.",
            CauseKind.NoRunningTotal =>
                "A total keeps only its latest part. It should be added to on each pass of the loop.",
            CauseKind.UnusedInput => $"The function never uses its input {it}.",
            CauseKind.Oversimplified =>
                $"In one place {other} stands alone, where something worked out from it is needed.",
            _ => null,
        };
    }

    private static string Listed(Cause cause, Exercise exercise)
    {
        foreach ((int number, Mistake mistake) in exercise.Mistakes.Index())
        {
            if (Invariant($"{number}") == cause.Other)
            {
                return mistake.Reason;
            }
        }

        return "";
    }

    // One textbook symbol could stand for anything, but two in the same place hardly could.
    private static string WrongQuantity(Cause cause, string it)
    {
        string? written = Symbols.MeaningOf(cause.Quote);
        string? needed = Symbols.MeaningOf(cause.Other);
        if (written is null || needed is null)
        {
            return $"{it} is not the quantity that belongs there. Check what it stands for.";
        }

        return $"{it} is {written}, where {needed} is needed.";
    }

    private static string FunctionInWords(string name) =>
        name switch
        {
            "Abs" => "An absolute value",
            "Sqrt" => "A square root",
            "Log" or "Log10" => "A logarithm",
            "Exp" => "An exponential",
            "Tanh" or "Cosh" or "Sinh" or "Atanh" => "A hyperbolic function",
            _ => "A function",
        };

    private static string UnitAdvice(string factor) =>
        factor switch
        {
            "60" or "3600" => "Check the unit of time.",
            "100" => "Check a percentage against a fraction, or centimetres against metres.",
            "1000" => "Check its units, such as millimetres against metres.",
            _ => "Check the unit of area.",
        };

    private static string Quoted(string code)
    {
        string oneLine = Spaces().Replace(code, " ").Replace('`', '\'');
        return oneLine.Length > LongestQuote ? $"`{oneLine[..LongestQuote]}…`" : $"`{oneLine}`";
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
