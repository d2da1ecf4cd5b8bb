namespace FinCourse.Kernel.Diagnosing;

/// <summary>A place in a cell's code that a trial can change.</summary>
/// <param name="Formula">What stands there. At a choice, it is the option's number, and 0 is as it was written.</param>
internal sealed record Site(Term Formula)
{
    /// <summary>The variables that a formula there could use.</summary>
    public IReadOnlyList<Slot> Names { get; init; } = [];

    /// <summary>At a choice, the other options.</summary>
    public IReadOnlyList<Option> Options { get; init; } = [];

    public bool IsChoice => Options.Count > 0;

    /// <summary>Whether it was written with += or -=.</summary>
    public bool Accumulates { get; init; }

    /// <summary>Whether it is the start, the limit or the step of a loop.</summary>
    public bool SteersALoop { get; init; }

    /// <summary>The variable that it replaces on each pass of a loop, if it does.</summary>
    public Slot? Overwrites { get; init; }

    /// <summary>The array of which it sets an entry, if it does.</summary>
    public string? SetsEntryOf { get; init; }

    public static Site Choice(IReadOnlyList<Option> options) => new(new Constant("", 0)) { Options = options };

    /// <summary>Every piece of every formula. A choice has none.</summary>
    public static List<Term> TermsIn(IEnumerable<Site> sites) =>
        [.. sites.Where(site => !site.IsChoice).SelectMany(site => site.Formula.SelfAndAllWithin())];

    /// <summary>What stands at a choice to take one of its <see cref="Options"/>.</summary>
    public static Term Taking(int option) => new Constant("", option + 1);

    /// <summary>A change for each of its options.</summary>
    public IEnumerable<Change> OtherOptions() =>
        Options.Select((option, i) => new Change(Taking(i), option.Cause, option.Rarity));
}
