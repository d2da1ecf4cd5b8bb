namespace FinCourse.Kernel.Diagnosing;

/// <summary>A piece of a formula, in a form that can be changed and worked out again without compiling.</summary>
/// <param name="Text">The code that it was read from. A changed term keeps that, so that a cause can quote it.</param>
internal abstract record Term(string Text)
{
    /// <summary>Whether C# treats it as a whole number.</summary>
    public virtual bool IsWhole => false;

    public virtual IReadOnlyList<Term> Parts => [];

    /// <param name="slots">The values of the variables, and of whatever else the compiled code works out.</param>
    public abstract double Value(double[] slots);

    public virtual Term WithParts(Term[] parts) => this;

    public Term WithPart(int index, Term part)
    {
        Term[] parts = [.. Parts];
        parts[index] = part;
        return WithParts(parts);
    }

    public IEnumerable<Term> SelfAndAllWithin() => Parts.SelectMany(part => part.SelfAndAllWithin()).Prepend(this);

    public IEnumerable<Slot> Slots() => SelfAndAllWithin().OfType<Slot>();

    public bool Contains(Term part) => SelfAndAllWithin().Contains(part, ReferenceEqualityComparer.Instance);

    public bool IsName(string name) => this is Slot && Text == name;

    /// <summary>This term with a change offered to everything in it, from the inside out.</summary>
    public Term Map(Func<Term, Term> change)
    {
        Term[] parts = [.. Parts.Select(part => part.Map(change))];
        bool isUnchanged = parts.SequenceEqual(Parts, ReferenceEqualityComparer.Instance);
        return change(isUnchanged ? this : WithParts(parts));
    }

    /// <summary>This term joined to another by one of + - * /.</summary>
    public Term Then(char operation, Term other) => new Chain(Text, [this, other], $"+{operation}");

    public Term Then(char operation, double number) => Then(operation, new Constant("", number));
}
