using nanoFramework.Nxp.Lcd.Simulation;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;

/// <summary>
/// A bus in front of a model that notes what one call of the driver did, and what it could have known. It also does what
/// the models leave out: its sensor jitters, reading clears the PCA8539's checksum, and it can throw.
/// </summary>
internal sealed class Witness(ChipModel model, Random random) : LcdBus(model.I2cAddress)
{
    private Fault _fault;
    private int _faultsStart;
    private int _faultsEnd;
    private int _transfersUntilThrow = -1;
    private bool _isChecksumRead;
    private int _failuresInARow;
    private bool _hasAnswered;

    /// <summary>Gets the steps of a start-up that were sent, whether or not they arrived, and the writes that failed.</summary>
    public List<string> Events { get; } = [];

    /// <summary>Gets the temperatures that the master's sensor has measured. Its reset value is none of them.</summary>
    public HashSet<double> Measured { get; } = [];

    /// <summary>Gets or sets who is told after each transfer, with the fault that it met.</summary>
    public Action<Fault?> Transferred { get; set; }

    public bool Jitters { get; set; }

    public bool IsSound => model.Powered && model.TransferCount >= _faultsEnd && _transfersUntilThrow < 0;

    public bool ChipHasAlarm => model.Chips.Any(chip =>
        chip.Registers[Register.ResetFlag] != 0 || chip.Registers[Register.EmcCode] != model.Commands.ResetValues[(int)Register.EmcCode]);

    /// <summary>Gets whether the chip had a reset or a wrong EMC code to report, before any start-up of this call.</summary>
    public bool ChipHadAlarm { get; private set; }

    public bool BeganStartUp => Events.Contains("pulse") || Events.Contains("Initialize");

    public bool RanWholeStartUp => Events.Contains("Initialize") && Events.SkipWhile(step => step != "Initialize").Contains("OTP");

    /// <summary>Gets whether a true reset flag was cleared to test it, with no start-up after that.</summary>
    public bool TookEvidence => Events.LastIndexOf("flag cleared") > Events.LastIndexOf("Initialize");

    public bool SwitchedOff => Events.Contains("off");

    public bool AnsweredFirst { get; private set; }

    /// <summary>Gets whether the call ended on a failed write.</summary>
    public bool Failed => _failuresInARow > 0 || Events.Contains("given up");

    public bool WasUnpoweredThroughout { get; private set; }

    public int VlcdAtDisplayOn { get; private set; }

    public void Schedule(Fault fault, int after, int repeat)
    {
        model.ScheduleFault(fault, after, repeat);
        _fault = fault;
        _faultsStart = model.TransferCount + after;
        _faultsEnd = _faultsStart + repeat;
        _transfersUntilThrow = -1;
    }

    /// <summary>Makes one transfer end in an <see cref="IOException"/>, before or after it has reached the chip.</summary>
    public void ScheduleThrow(int after)
    {
        Schedule(Fault.Refuse, 0, 0);
        _transfersUntilThrow = after;
    }

    public void BeginCall()
    {
        Events.Clear();
        Measured.Clear();
        (_failuresInARow, _hasAnswered, ChipHadAlarm, WasUnpoweredThroughout, VlcdAtDisplayOn) = (0, false, false, true, 0);
    }

    public override LcdBusStatus Write(byte[] buffer, int offset, int count)
    {
        ThrowIfDue(random.Next(2) == 0);
        Note(Name(Convert.ToHexString(buffer, offset, count)));
        bool wasOn = model.Chips[0].IsDriving;
        WasUnpoweredThroughout &= !model.Powered;
        LcdBusStatus status = model.Write(buffer, offset, count);
        _hasAnswered |= status == LcdBusStatus.Success;
        _failuresInARow = status == LcdBusStatus.Success ? 0 : _failuresInARow + 1;
        Note(_failuresInARow == 3 ? "given up" : null);
        VlcdAtDisplayOn = !wasOn && model.Chips[0].IsDriving ? model.VlcdMillivolts : VlcdAtDisplayOn;

        // A PCA8539 RAM write begins with a framed Sel_mem_bank.
        _isChecksumRead &= count < 6 || buffer[offset + 1] >> 3 != 0b0001_0;
        EndTransfer();
        return status;
    }

    public override LcdBusStatus Read(byte[] buffer, int offset, int count)
    {
        Note(null);
        LcdBusStatus status = model.Read(buffer, offset, count);
        _hasAnswered |= status == LcdBusStatus.Success;
        if (model.Chips[0].Thermometer is { HoldsResetValue: false } sensor)
        {
            Measured.Add(sensor.Celsius);
        }

        if (model.ReadPath == ReadPath.Wired && buffer[offset] != 0xFF)
        {
            buffer[offset] = (byte)AsOnSilicon(buffer[offset], count);
        }

        EndTransfer();
        return status;
    }

    public override bool TrySetPin(ControlPin pin, bool high)
    {
        Note(pin == ControlPin.Reset && !high && model.PinsWired && model.HasPin(pin) ? "pulse" : null);
        return model.TrySetPin(pin, high);
    }

    public override void Wait(int milliseconds) => model.Wait(milliseconds);

    private int AsOnSilicon(int firstByte, int count)
    {
        if (model.Chips[0].ReadsTemperature)
        {
            return firstByte + (Jitters && !model.Chips[0].Thermometer.HoldsResetValue ? random.Next(2) : 0);
        }

        // PCA8539 section 8.5.1.
        bool isStatus = model is Pca8539Model && count == 10;
        bool isCleared = isStatus && _isChecksumRead;
        _isChecksumRead |= isStatus;
        return isCleared ? 0 : firstByte;
    }

    private void EndTransfer()
    {
        bool isFaulted = model.TransferCount > _faultsStart && model.TransferCount <= _faultsEnd;
        Transferred?.Invoke(isFaulted ? _fault : null);
        ThrowIfDue(true);
        if (_transfersUntilThrow > 0)
        {
            _transfersUntilThrow--;
        }
    }

    private void ThrowIfDue(bool now)
    {
        if (now && _transfersUntilThrow == 0 && model.Powered)
        {
            _transfersUntilThrow = -1;
            Events.Add("threw");
            throw new IOException();
        }
    }

    // From each chip's table of commands.
    private string Name(string hex) => (model, hex) switch
    {
        (Pca8539Model, "0001") or (_, "003A" or "003A04") => "Initialize",
        (Pca8539Model, "0002") or (Pca8530Model, "00D8") or (_, "00D0") => "OTP",
        (_, "001F") => ChipHasAlarm && Events.LastOrDefault() != "OTP" ? "flag cleared" : "clear",
        (Pca8539Model, "4020") or (_, "0038") => "off",
        (Pcf8576FamilyModel, ['4' or 'C', < '8', ..]) => "off",
        _ => null,
    };

    private void Note(string step)
    {
        if (!BeganStartUp)
        {
            AnsweredFirst = _hasAnswered;
            ChipHadAlarm |= ChipHasAlarm;
        }

        if (step is not null)
        {
            Events.Add(step);
        }
    }
}
