namespace FinCourse.Exercises;

/// <summary>
/// The kinds of slip that a search of a student's code can find. <see cref="CauseWording"/> explains each.
/// </summary>
public enum CauseKind
{
    // How a formula is put together.
    WholeDivision,
    Caret,
    MissingBrackets,
    MisplacedBracket,
    Sign,
    ShouldDivide,
    ShouldMultiply,
    Operation,
    UpsideDown,
    Swapped,
    Power,
    MissingRoot,
    NotSpread,
    NotHyperbolic,
    LogBase,
    WrongFunction,
    Needless,
    WrongPiece,
    PieceLacksFunction,

    // Which quantities it has, and in which units.
    NotExcess,
    NotTemperature,
    NotKelvin,
    NeedlessKelvin,
    WrongQuantity,
    NotTheInput,
    WrongNumber,
    OutByOne,
    Unit,
    TooLarge,
    TooSmall,
    DiameterForRadius,
    RadiusForDiameter,
    ResultsSwapped,

    // Arrays, loops and tests.
    Index,
    IndexOutByOne,
    ArraySize,
    Reversed,
    NotCopied,
    StartsAsZeros,
    NotRefreshed,
    AlreadyChanged,
    Overwritten,
    Restarted,
    NotUpdated,
    Comparison,
    AndOr,
    LoopTooShort,
    LoopTooLong,
    CoarseStep,
    LoopLimit,
    EndsTooSoon,
    NeverLeaves,
    InsideLoop,
    OutsideBraces,
    TooEarly,
    TooLate,
    NeedlessStep,

    // What was never written.
    MissingQuantity,
    MissingFunction,
    MissingTerm,
    MissingFactor,
    MissingStep,
    MissingCall,
    MissingTest,
    NoRunningTotal,
    UnusedInput,
    Oversimplified,

    /// <summary>The other cause puts only some of the results right.</summary>
    AnotherSlip,

    /// <summary>One of the mistakes that the master lists. Its number is <see cref="Cause.Other"/>.</summary>
    Listed,
}
