using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using ModelChip = nanoFramework.Nxp.Lcd.Simulation.Chip;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>
/// What the real chip says of itself when it is read: its status and its temperature. The model knows only the bytes sent,
/// so where the two differ, the chip is right.
/// </summary>
internal sealed class StatusReads(Chip chip, ChipModel model)
{
    private readonly SortedDictionary<int, (Complaint Kind, int Line)> _standingByDevice = [];
    private readonly Dictionary<Complaint, Tally> _history = [];
    private int _resetCount;
    private bool _isLateTrace;

    /// <summary>Gets the temperature that the chip, or the first of a cascade, last reported.</summary>
    public double? Celsius { get; private set; }

    /// <summary>Gets the trouble that nothing has ended since.</summary>
    public Complaint? Standing =>
        _standingByDevice.Select(entry => Cite(entry.Key, entry.Value.Kind, entry.Value.Line)).FirstOrDefault();

    /// <summary>Takes an event that the model has just had.</summary>
    public void Hear(BusEvent happening)
    {
        if (model.ResetCount != _resetCount)
        {
            _resetCount = model.ResetCount;
            _standingByDevice.Clear();
        }

        _isLateTrace |= happening.BeginsLateTrace;
        if (happening is Transfer { IsRead: true, ReachesChip: true, LacksAnswer: false } read && !IsIdleLine(read.Data))
        {
            HearAnswer(read);
        }
    }

    /// <summary>Lists the troubles that the chip has reported, ended or not.</summary>
    public IEnumerable<string> Findings() =>
        from entry in _history
        orderby entry.Value.FirstLine
        let hasEnded = _standingByDevice.Count == 0
        select $"The chip's status, {entry.Value}: {entry.Key.Words}." + (hasEnded ? " That has since ended." : "");

    // This is what a data output that isn't wired gives, and no status that a chip can have.
    private static bool IsIdleLine(ReadOnlySpan<byte> answer) =>
        !answer.ContainsAnyExcept((byte)0) || !answer.ContainsAnyExcept(byte.MaxValue);

    private static bool IsWholeStatus(Transfer read, ModelChip device) =>
        device.Registers.IsKnown(Register.ReadStatus) && device.ReadsResetFlag(read.Data.Length);

    private static Complaint? Judge(ChipStatus status, ModelChip device)
    {
        RegisterFile sent = device.Registers;
        if (!status.IsDisplayOn && sent[Register.DisplayEnable] == 1)
        {
            return status.WasReset ? Complaint.Reset : Complaint.DisplayOff;
        }

        if (!status.IsPumpOn)
        {
            return sent.IsKnown(Register.PumpEnable) && sent[Register.PumpEnable] == 1 ? Complaint.PumpOff : null;
        }

        if (status.IsVlcdReached || device.Pump!.IsRamping)
        {
            return null;
        }

        return status.IsDisplayOn ? Complaint.VlcdNotReached : Complaint.VlcdNotReachedYet;
    }

    // In a late trace the driver reads the status first, and only then shows whether it wants the display on.
    private bool KnowsWhatIsMeant(ModelChip device) => !_isLateTrace || device.Registers.IsKnown(Register.DisplayEnable);

    private void HearAnswer(Transfer read)
    {
        if (Array.Find(model.Chips, each => each.IsSelected) is not ModelChip device)
        {
            return;
        }

        if (device.ReadsTemperature && device.Index == 0)
        {
            // With this the model's V_LCD follows the chip's temperature compensation.
            double celsius = device.Thermometer!.CelsiusOf(read.Data[0]);
            model.Celsius = celsius;
            Celsius = celsius;
        }
        else if (chip.ReadStatus is not null && IsWholeStatus(read, device) && KnowsWhatIsMeant(device))
        {
            Note(read.Line, device.Index, Judge(chip.ReadStatus(read.Data), device));
        }
    }

    private Complaint Cite(int device, Complaint complaint, int line)
    {
        string status = model.Chips.Length > 1 ? $"the last status of chip {device}" : "the chip's last status";
        return complaint with { Words = $"{status}, on line {line}, says that {complaint.Words}" };
    }

    private void Note(int line, int device, Complaint? complaint)
    {
        if (complaint is null)
        {
            _standingByDevice.Remove(device);
            return;
        }

        _standingByDevice[device] = (complaint, line);
        if (complaint != Complaint.VlcdNotReachedYet)
        {
            _history.TryAdd(complaint, new());
            _history[complaint].Add(line);
        }
    }
}
