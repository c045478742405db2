namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>Finds two elements that claim to be the same thing.</summary>
internal static class Duplicates
{
    public static void Refuse<TKey>(IEnumerable<NamedElement> elements, Func<NamedElement, TKey> meaning)
    {
        if (Find(elements, meaning).FirstOrDefault() is Fault fault)
        {
            throw new TableRefusedException(fault.Line, fault.Check.Text);
        }
    }

    public static IEnumerable<Fault> Find<TKey>(IEnumerable<NamedElement> elements, Func<NamedElement, TKey> meaning) =>
        from same in elements.GroupBy(meaning)
        where same.Count() > 1
        let inOrder = same.OrderBy(element => element.Cell.Line).ToArray()
        let first = inOrder[0]
        let again = inOrder[1]
        select new Fault(again.Cell.Line, new(
            $"{again.Cell.Quoted} on {again.At} is a duplicate of {first.Cell.Quoted} on {first.At}, line {first.Cell.Line}. "
            + "Mend the one that is mistyped. If the maker uses the name twice, a --legend file can give each by its place."));
}
