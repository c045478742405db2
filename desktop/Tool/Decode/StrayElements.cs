using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.PinTables;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Finds the elements that a replay lights, but that the pin table lacks. No picture of the glass can show them.</summary>
internal sealed class StrayElements
{
    private const int MostListed = 8;

    private readonly ChipModel _model;
    private readonly List<Element> _neverLit;
    private readonly List<Element> _found = [];
    private int? _firstLine;

    public StrayElements(Circuit circuit, ChipModel model)
    {
        IEnumerable<Element> all =
            from segment in Enumerable.Range(0, model.SegmentCount)
            from backplane in Enumerable.Range(0, circuit.Chip.Backplanes[^1])
            select new Element(segment, backplane);
        _model = model;
        _neverLit = circuit.Glass is null ? [] : [.. all.Except(circuit.Glass.Table.Cells.Select(cell => cell.At))];
    }

    // That breaks a rule of its own, and says nothing of the table.
    private bool ShowsRandomRam => !_model.Referee.RamIsUnknown && Diagnosis.ShownContent(_model).HasFlag(RamContent.Unwritten);

    /// <summary>Looks at the model after the event on a line.</summary>
    public void Look(int line)
    {
        if (_neverLit.Exists(IsLit) && !ShowsRandomRam)
        {
            _firstLine ??= line;
            _found.AddRange(_neverLit.Where(IsLit));
            _neverLit.RemoveAll(IsLit);
        }
    }

    /// <summary>Names them, if there are any.</summary>
    /// <param name="isTrace">Whether they come from this library, and so from a glass class.</param>
    public IEnumerable<string> Describe(bool isTrace)
    {
        if (_found.Count == 0)
        {
            yield break;
        }

        string more = _found.Count > MostListed ? $" and {_found.Count - MostListed} more" : "";
        string advice = isTrace
            ? "The glass class may be older than the table: make it again with nxplcd glass --csharp."
            : "Unless that is a lamp test, the table is incomplete or for another glass.";
        yield return $"Lit, but not in the pin table: {string.Join(", ", _found.Take(MostListed))}{more}, "
            + $"first on line {_firstLine}. {advice}";
    }

    private bool IsLit(Element element) => _model.IsLit(element.Segment, element.Backplane);
}
