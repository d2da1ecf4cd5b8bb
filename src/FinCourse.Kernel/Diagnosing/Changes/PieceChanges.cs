namespace FinCourse.Kernel.Diagnosing;

/// <summary>The changes that treat a piece of a formula as a whole: scaling it, inverting it, adding to it.</summary>
internal static class PieceChanges
{
    public static readonly double[] UnitFactors = [1000, 1e6, 100, 1e4, 60, 3600];

    private static readonly double[] PlainFactors = [2, 4, Math.PI, 2 * Math.PI, 3, 8, 10];
    private static readonly double[] Powers = [2, 3, 4];
    private static readonly string[] OftenLeftOut = ["Log", "Exp", "Abs", "Tanh", "Cosh", "Sinh", "Atanh"];

    public static IEnumerable<Change> Of(Term piece, IReadOnlyList<Slot> names) =>
        piece.Text.Length == 0 ? [] : Reshaped(piece).Concat(Scaled(piece)).Concat(Completed(piece, names));

    private static IEnumerable<Change> Reshaped(Term piece)
    {
        yield return Change.Of(Call.Of(Call.Minus, piece), CauseKind.Sign, piece, Rarity.Common);
        if (piece is Constant)
        {
            yield break;
        }

        yield return Change.Of(Call.Of("Sqrt", piece), CauseKind.MissingRoot, piece, Rarity.Occasional);
        if (piece is Chain)
        {
            yield return Change.Of(Call.Power(piece, -1), CauseKind.UpsideDown, piece, Rarity.Common);
        }

        foreach (double power in Powers)
        {
            yield return Change.Of(Call.Power(piece, power), CauseKind.Power, piece, Rarity.Occasional);
        }

        foreach (string function in OftenLeftOut)
        {
            yield return Change.Of(Call.Of(function, piece), CauseKind.MissingFunction, piece, Rarity.Rare, function);
        }

        yield return Change.Of(piece.Then('+', Constants.ZeroCelsius), CauseKind.NotKelvin, piece, Rarity.Rare);
        yield return Change.Of(
            piece.Then('-', Constants.ZeroCelsius),
            CauseKind.NeedlessKelvin,
            piece,
            Rarity.Occasional
        );
    }

    private static IEnumerable<Change> Scaled(Term piece)
    {
        foreach (double factor in UnitFactors)
        {
            string size = Invariant($"{factor:F0}");
            yield return Change.Of(piece.Then('*', factor), CauseKind.Unit, piece, Rarity.Occasional, size);
            yield return Change.Of(piece.Then('/', factor), CauseKind.Unit, piece, Rarity.Occasional, size);
        }

        foreach (double factor in PlainFactors)
        {
            string size = Invariant($"{factor:G3}");
            Rarity rarity = factor is 2 or 4 ? Rarity.Occasional : Rarity.Rare;
            yield return Change.Of(piece.Then('*', factor), CauseKind.TooSmall, piece, rarity, size);
            yield return Change.Of(piece.Then('/', factor), CauseKind.TooLarge, piece, rarity, size);
        }
    }

    private static IEnumerable<Change> Completed(Term piece, IReadOnlyList<Slot> names)
    {
        foreach (char operation in "*/+-")
        {
            foreach (Slot name in names.Where(name => !name.IsCounter))
            {
                Rarity rarity = name.IsOverlooked ? Rarity.Occasional : Rarity.Rare;
                yield return Change.Of(
                    piece.Then(operation, name),
                    CauseKind.MissingQuantity,
                    piece,
                    rarity,
                    name.Text
                );
            }
        }
    }
}
