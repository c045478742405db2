using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>Asks about the bars, and the icons that are named like strokes or labels.</summary>
/// <param name="guesses">The parts.</param>
/// <param name="asked">The elements that another Check is about.</param>
/// <param name="writer">Writes the choices.</param>
internal sealed partial class Lookalikes(Guesses guesses, HashSet<NamedElement> asked, LegendWriter writer)
{
    private readonly int[] _digits = [.. guesses.Digits.Select(digit => digit.Number)];

    private IconMap[] Icons => [.. guesses.Icons.Where(icon => !guesses.IsTold(icon.Cells[0]) && !asked.Contains(icon.Cells[0]))];

    public IEnumerable<Check> AboutBars() =>
        guesses.Bars.Where(bar => !bar.Steps.All(asked.Contains)).Select(bar => BarChecks.About(bar, Icons, writer)).OfType<Check>();

    public IEnumerable<Check> AboutStrokes() => About(
        [.. Icons.Where(icon => IsLikeAStroke(icon.Cells[0]))],
        "part of a digit",
        "If so, mend the name, or list the digit's cells in a legend.");

    public IEnumerable<Check> AboutLabels() => About(
        [.. Icons.Where(icon => icon.Cells[0].Cell.Label is not null && !IsLikeAStroke(icon.Cells[0]))],
        "an output or a pin",
        "If so, the cell has slipped out of its row or column.");

    // 24H and I2C are labels, unless there is a digit 24 or 2 that is written so. Where the digits begin with 2, any name
    // that begins as 1B does may be a mistyped half digit.
    private bool IsLikeAStroke(NamedElement element)
    {
        Match lettered = NumberAndLetter().Match(element.Cell.Text);
        int number = lettered.Success ? int.Parse(lettered.Groups[1].Value, null) : int.MinValue;
        bool HoldsAStroke(Cell word) => word.Stroke is { Prefix: "" or null } || (word.Stroke is not null && word != element.Cell);

        return element.Name.IsTied
            || element.Name is { NumberFirst: true, IsOuterStroke: true }
            || element.Cell.Words().Any(HoldsAStroke)
            || (element.Name.IsInnerStroke && _digits.Contains(element.Name.Number))
            || (_digits.Contains(number) && lettered.Length == element.Cell.Text.Length)
            || (!_digits.Contains(number) && _digits.Contains(number + 1));
    }

    private IEnumerable<Check> About(IconMap[] icons, string likeness, string remedy)
    {
        if (icons.Length == 0)
        {
            yield break;
        }

        string subject = Prose.List(icons.Select(icon => icon.Name), "looks", "each look");
        string taken = icons.Length == 1 ? "is taken as an icon" : "are taken as icons";
        yield return new($"{subject} like {likeness}, but {taken}. {remedy}")
        {
            Choices = [new(icons.Length == 1 ? "If it is an icon" : "If they are icons", [.. icons.Select(writer.Line)])],
        };
    }

    [GeneratedRegex("^([0-9]{1,2})[A-Z]")]
    private static partial Regex NumberAndLetter();
}
