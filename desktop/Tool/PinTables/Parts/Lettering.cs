namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>A maker's letters for the strokes of a digit.</summary>
/// <param name="Letters">The letters, in the order that <see cref="StrokeChart"/> draws.</param>
internal sealed record Lettering(string[] Letters)
{
    // The library's own, and the same with an I.
    private static readonly Lettering[] Common =
    [
        Of("A B C D E F G"),
        Of("A B C D E F G1 G2 H J K L M N"),
        Of("A B C D E F G1 G2 H I J K L M"),
        Of("A1 A2 B C D1 D2 E F G1 G2 H J K L M N"),
        Of("A1 A2 B C D1 D2 E F G1 G2 H I J K L M"),
    ];

    private static readonly Lettering[] Known =
    [
        .. Common,
        Of("A B C D E F G K H I J L M N"), // The Varitronix VIM-878
        Of("A B C D E F G M H J K N P Q"), // ST's Discovery boards
    ];

    public bool HasInnerStrokes => Letters.Length > 7;

    /// <summary>Finds the lettering that has just these letters.</summary>
    public static Lettering? Find(ICollection<string> letters) =>
        Array.Find(Known, known => known.Letters.Length == letters.Count && known.Letters.All(letters.Contains));

    /// <summary>Finds the smallest common lettering that has all these letters and maybe more, unless two are as small.</summary>
    public static Lettering? FindAround(ICollection<string> letters)
    {
        Lettering[] around = Array.FindAll(Common, common => letters.All(common.Letters.Contains));
        Lettering[] smallest = Array.FindAll(around, lettering => lettering.Letters.Length == around[0].Letters.Length);
        return smallest is [Lettering only] ? only : null;
    }

    private static Lettering Of(string letters) => new(letters.Split(' '));
}
