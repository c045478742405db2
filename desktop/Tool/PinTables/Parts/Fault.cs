using nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>One reason to refuse a table, with the line that it is on and the ways to settle it.</summary>
internal sealed record Fault(int Line, Check Check)
{
    /// <summary>Refuses a table for all its faults at once.</summary>
    public static TableRefusedException Refusal(List<Fault> faults) => new(faults[0].Line, faults[0].Check.Text)
    {
        Details =
        [
            .. faults[0].Check.Details(),
            .. faults.Skip(1).SelectMany(fault => fault.Check.Details().Prepend($"Line {fault.Line}: {fault.Check.Text}")),
        ],
    };
}
