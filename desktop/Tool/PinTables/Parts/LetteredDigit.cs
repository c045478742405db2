namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>The strokes of one digit, by the letters that the table gives them.</summary>
internal sealed class LetteredDigit
{
    private readonly ILookup<string, NamedElement> _byLetter;

    public LetteredDigit(int number, List<NamedElement> strokes)
    {
        (Number, Strokes) = (number, strokes);
        _byLetter = strokes.SelectMany(stroke => stroke.Name.Strokes, (stroke, letter) => (stroke, letter))
            .ToLookup(each => each.letter, each => each.stroke);
        string[] letters = [.. _byLetter.Select(same => same.Key).Order(StringComparer.Ordinal)];
        Letters = string.Join(' ', letters);
        Lettering = Lettering.Find(letters) ?? Lettering.FindAround(letters);
    }

    public int Number { get; }

    public List<NamedElement> Strokes { get; }

    /// <summary>Gets its letters in alphabetical order, with spaces between them.</summary>
    public string Letters { get; }

    /// <summary>Gets where those letters lie, or null if no known lettering has them.</summary>
    public Lettering? Lettering { get; }

    /// <summary>Gets the strokes of its lettering that it lacks, each as an index into that.</summary>
    public int[] Gaps =>
        [.. from letter in Lettering!.Letters.Index() where !_byLetter.Contains(letter.Item) select letter.Index];

    /// <summary>Gets whether it lacks a stroke. A half digit has only B and C, and lacks none.</summary>
    public bool IsIncomplete => Gaps.Length > 0 && Letters != "B C";

    /// <summary>Finds the strokes that are there twice.</summary>
    public IEnumerable<Fault> Repeats() => _byLetter.SelectMany(same => Duplicates.Find(same, _ => same.Key));

    /// <summary>Gives the digit. A letter that is there twice has no cell, since either may be the right one.</summary>
    public DigitMap InLibraryOrder() => new(Number, [.. Lettering!.Letters.Select(OnlyCell)]);

    private NamedElement? OnlyCell(string letter) => _byLetter[letter].Count() == 1 ? _byLetter[letter].First() : null;
}
