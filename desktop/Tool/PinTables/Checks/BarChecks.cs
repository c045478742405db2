using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>Asks about a bar that may have a mistyped step, or be separate symbols.</summary>
internal static partial class BarChecks
{
    /// <summary>Gives null if there is nothing to ask.</summary>
    /// <param name="bar">A bar that was guessed.</param>
    /// <param name="icons">The icons that were guessed.</param>
    /// <param name="writer">Writes the choices.</param>
    public static Check? About(BarMap bar, IconMap[] icons, LegendWriter writer)
    {
        NamedElement[] typos = [.. icons.SelectMany(icon => icon.Cells).Where(element => MayBeStep(element, bar))];
        if (typos.Length > 0)
        {
            IEnumerable<string> questions = typos.Select(typo =>
                $"{typo.Cell.Spelling} on {typo.At}, line {typo.Cell.Line}, meant as {bar.Name}{typo.Name.Number}");
            BarMap mended = bar with { Steps = [.. bar.Steps.Concat(typos).OrderBy(step => step.Name.Number)] };
            return new($"is {string.Join(", and ", questions)}? If so, mend the cell. "
                + $"As it stands it is an icon, and the bar has {bar.Steps.Count} steps.")
            {
                Choices =
                [
                    AsBar(mended, writer),
                    new("If it is an icon", [.. icons.Where(icon => typos.Contains(icon.Cells[0])).Select(writer.Line)]),
                ],
            };
        }

        int[] numbers = [.. bar.Steps.Select(step => step.Name.Number)];
        bool hasGaps = numbers[^1] - numbers[0] >= numbers.Length;
        if (!hasGaps && BarName().IsMatch(bar.Key))
        {
            return null;
        }

        string doubt = hasGaps
            ? $"the steps of {bar.Key} are numbered with gaps: {string.Join(' ', numbers)}. Look for a mistyped cell."
            : $"{bar.Steps[0].Cell.Spelling} to {bar.Steps[^1].Cell.Spelling} are taken as one bar graph.";
        string icon = writer.Line(new IconMap("", bar.Steps[0].Cell.Text, [bar.Steps[0]]));
        return new($"{doubt} If they are symbols, give each a line such as: {icon}") { Choices = [AsBar(bar, writer)] };
    }

    private static Choice AsBar(BarMap bar, LegendWriter writer) =>
        new($"If they are a bar of just these {bar.Steps.Count} steps, in this order", writer.Line(bar));

    // It has a number that the bar lacks, and a name that is a slip of the fingers away. Two swapped letters count as two.
    private static bool MayBeStep(NamedElement element, BarMap bar)
    {
        int number = element.Name.Number;
        int mostSlips = Math.Min(2, bar.Key.Length - 2);
        return number >= Math.Max(0, bar.Steps[0].Name.Number - 1) && number <= bar.Steps[^1].Name.Number + 1
            && bar.Steps.All(step => step.Name.Number != number)
            && Fastenshtein.Levenshtein.Distance(element.Name.Stem, bar.Key) <= mostSlips;
    }

    [GeneratedRegex("BAT|BAR|SIGNAL|^SIG$|LEVEL|LVL|FUEL|REV|RPM|PROG|RSSI|VOL|WIFI|ANT|STEP|GAUGE|WHEEL")]
    private static partial Regex BarName();
}
