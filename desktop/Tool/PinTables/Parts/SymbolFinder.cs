namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>Makes bar graphs and icons of the elements that belong to no digit.</summary>
internal static class SymbolFinder
{
    /// <summary>Takes out each series of names that differ only in their last number. A lone one, such as CO2, stays.</summary>
    public static List<BarMap> TakeBars(List<NamedElement> free)
    {
        IGrouping<string, NamedElement>[] series =
        [
            .. free.Where(element => element.Name is { Number: >= 0, NumberFirst: false, Stem: not ("COL" or "DP") })
                .GroupBy(element => element.Name.Stem)
                .Where(steps => steps.DistinctBy(step => step.Name.Number).Count() > 1)
                .OrderBy(steps => steps.Key, StringComparer.Ordinal),
        ];
        NamedElement[] allSteps = [.. series.SelectMany(steps => steps)];
        Duplicates.Refuse(allSteps, step => step.Name);
        free.RemoveAll(allSteps.ToHashSet().Contains);
        return
        [
            .. from steps in series
               let name = steps.First().Cell.Spelling[..steps.Key.Length]
               select new BarMap(name, steps.Key, [.. steps.OrderBy(step => step.Name.Number)]),
        ];
    }

    /// <summary>Makes an icon of each name, on every crossing that has it.</summary>
    public static List<IconMap> ToIcons(List<NamedElement> free) =>
    [
        .. free.GroupBy(element => element.Cell.Text)
            .Select(same => new IconMap(same.First().Cell.Spelling, same.Key, [.. same]))
            .OrderBy(icon => icon.Key, StringComparer.Ordinal),
    ];
}
