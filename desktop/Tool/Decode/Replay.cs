using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Plays the chip's transfers and pin changes into its model, and gathers the findings.</summary>
internal sealed class Replay
{
    // Any voltage will do, since wiring isn't judged.
    private const int BoardMillivolts = 5000;

    private readonly ReplayClock _clock;
    private readonly StatusReads _statusReads;
    private readonly Delivery _delivery;
    private readonly StrayElements _strays;
    private readonly Dictionary<string, Tally> _rules = [];
    private readonly string _enable;
    private readonly string _mode;
    private List<(TraceKind Kind, string Text)> _heard = [];
    private bool _hasJoined;
    private bool _isLateTrace;
    private bool _mayBeExternal;
    private RamContent _everInRam;
    private int? _assumedBackplanes;

    public Replay(Setup setup)
    {
        Setup = setup;
        Model = Models.Create(setup.Chip, setup.Traffic.Address, setup.Devices, setup.Traffic.HasTimes);
        (Model as Pcf8576FamilyModel)?.Subaddress = setup.Subaddress;
        _delivery = new(Model, Say);
        _statusReads = new(setup.Chip, Model);
        _strays = new(setup.Given, Model);
        _clock = new(Model);
        _enable = Model.RegisterNames.Single(name => name is "E" or "DE" or "D");
        _mode = Model.RegisterNames.Single(name => name is "M" or "GMX");
        _hasJoined = setup.IsMidRun;
        if (_hasJoined)
        {
            Model.JoinMidRun(setup.Given.StartingBackplanes);
        }

        AssumeBoardSupply();
        Model.Listener = (kind, text) =>
        {
            _heard.Add((kind, text));
            if (_assumedBackplanes is null && kind == TraceKind.Data && Model.GetRegister(_mode) < 0)
            {
                _assumedBackplanes = Model.BackplaneCount;
            }
        };
    }

    public Setup Setup { get; }

    public ChipModel Model { get; }

    /// <summary>Gets the trouble that the real chip's answers show, and that nothing has ended since.</summary>
    public Complaint? Complaint => _delivery.Acknowledges.Standing ?? _statusReads.Standing;

    public bool BrokeARule => _rules.Count > 0;

    public bool WasEnabled { get; private set; }

    // V_LCD, where the capture has set it.
    private int? VlcdMillivolts => Setup.Chip.HasPump && !_mayBeExternal && KnowsAllSettings ? Model.VlcdMillivolts : null;

    private bool KnowsAllSettings => !Setup.IsMidRun || Model.ResetCount > 0 || _isLateTrace;

    public bool Owns(BusEvent happening) => happening.Address == Setup.Traffic.Address && happening.Bus == Setup.Traffic.Bus;

    /// <summary>Plays an event, and tells what it means.</summary>
    public IReadOnlyList<(TraceKind Kind, string Text)> Play(BusEvent happening)
    {
        _heard = [];
        if (_hasJoined && !Setup.IsMidRun)
        {
            // Fed live, the replay has begun before the first command, which now turns out to be Initialize.
            _hasJoined = false;
            Model.Powered = false;
            Model.Powered = true;
        }

        if (happening.BeginsLateTrace)
        {
            JoinDriver();
        }
        else if (happening.FollowsGap)
        {
            BridgeGap(happening);
        }

        _clock.AdvanceTo(happening);
        if (happening is PinChange change)
        {
            SetPin(change);
        }
        else
        {
            Send((Transfer)happening);
        }

        _statusReads.Hear(happening);
        _strays.Look(happening.Line);
        FollowRam();
        FollowSwitches();
        TallyRules(happening.Line);
        return _heard;
    }

    /// <summary>Lets time pass in which nothing is sent, so that a blinking display blinks.</summary>
    /// <returns>Whether it is blinking.</returns>
    public bool Idle(TimeSpan time)
    {
        // Only these chips blink, and no rule of theirs depends on the time between two transfers.
        bool isBlinking = !Setup.Chip.HasPump && Model.GetRegister("BF") > 0;
        if (isBlinking)
        {
            _clock.RunAhead(time);
        }

        return isBlinking;
    }

    /// <summary>Takes the glass and the readings as they are now, as a frame without transfers.</summary>
    public ReplayFrame Snapshot(string label) => new(label, Picture.Of(Model), [])
    {
        WhyBlank = Model.WhyBlank,
        Warning = Complaint?.Words,
        VlcdMillivolts = VlcdMillivolts,
        Celsius = _statusReads.Celsius,
    };

    /// <summary>Says what was assumed about the drive mode, unless the capture bears it out.</summary>
    public IEnumerable<string> Doubts()
    {
        bool isBorneOut = Model.GetRegister(_mode) >= 0 && Model.BackplaneCount == _assumedBackplanes;
        if (_assumedBackplanes is int assumed && Setup.Given.StartingBackplanes == 0 && !isBorneOut)
        {
            yield return $"RAM is written before the capture sets a drive mode, so 1:{assumed} is assumed. "
                + "If that is wrong, give --backplanes.";
        }
    }

    /// <summary>Gives the broken rules and all else that went wrong.</summary>
    public IEnumerable<string> Findings() =>
        [.. _delivery.Mishaps(), .. WrongDriveMode(), .. _statusReads.Findings(), .. BrokenRules()];

    /// <summary>Gives all that a view should put in sight.</summary>
    public IEnumerable<string> Troubles() => [.. Findings(), .. DrawingSlips()];

    /// <summary>Says what breaks no rule, but keeps what the application draws from being the picture.</summary>
    public IEnumerable<string> DrawingSlips()
    {
        bool isAllDelivered = Complaint is null && Model.StrayDevice < 0;
        if (Setup.Traffic.IsTrace && WasEnabled && isAllDelivered && _everInRam == RamContent.Zeros)
        {
            yield return "The display RAM has stayed empty. What the application draws reaches the chip only with lcd.Flush().";
        }

        foreach (string strays in _strays.Describe(Setup.Traffic.IsTrace))
        {
            yield return strays;
        }
    }

    /// <summary>Tells why the display would be blank if the board supplied no V_LCD, on a chip that can make its own.</summary>
    public string? WhyBlankWithoutSupply()
    {
        int supply = Model.ExternalVlcdMillivolts;
        Model.ExternalVlcdMillivolts = _mayBeExternal ? 0 : supply;
        string? why = Model.WhyBlank;
        Model.ExternalVlcdMillivolts = supply;
        return why;
    }

    private IEnumerable<string> WrongDriveMode()
    {
        if (Setup.Given.Backplanes is int backplanes && backplanes != Model.BackplaneCount)
        {
            yield return $"The chip is set to drive {Model.BackplaneCount} backplanes, but the glass has {backplanes}.";
        }
    }

    private IEnumerable<string> BrokenRules() =>
        _rules.OrderBy(rule => rule.Value.FirstLine).Select(rule => $"Broken rule, {rule.Value}: {rule.Key}.");

    // Until the capture starts the pump, the board may be supplying V_LCD.
    private void AssumeBoardSupply()
    {
        _mayBeExternal = Setup.Chip.HasPump;
        Model.ExternalVlcdMillivolts = BoardMillivolts;
    }

    // The driver may have done anything meanwhile, so all that the model knows is void.
    private void JoinDriver()
    {
        Say("the trace was set here, on a driver that was already in use");
        _isLateTrace = true;
        ReleasePins();
        Model.JoinMidRun(Setup.Given.StartingBackplanes);
        AssumeBoardSupply();
    }

    // What the missing lines may have done can't be held against the host. A driver releases the pins before it sends.
    private void BridgeGap(BusEvent next)
    {
        Say("the trace has a gap before this line");
        Model.Rules.HostIsMisled = true;
        if (next is Transfer)
        {
            ReleasePins();
        }
    }

    private void ReleasePins()
    {
        Model.TrySetPin(ControlPin.Reset, high: true);
        Model.TrySetPin(ControlPin.PowerDown, high: false);
    }

    private void SetPin(PinChange change)
    {
        bool hasPin = Model.TrySetPin(change.Pin, change.IsHigh);
        Say((change.Pin, change.IsHigh) switch
        {
            _ when !hasPin => $"the {Setup.Chip.Title} has no such pin",
            (ControlPin.Reset, false) => "the reset pin holds the chip in reset",
            (ControlPin.Reset, true) => "the reset pin lets the chip run",
            (_, true) => "the PD pin powers the chip down",
            (_, false) => "the PD pin lets the chip run",
        });
    }

    private void Send(Transfer transfer)
    {
        _delivery.Send(transfer);
        if (transfer.LacksAnswer)
        {
            string lack = $"read, but the capture has no {(transfer.Address == LcdBus.Spi ? "MISO" : "answer")}";
            _heard = _heard.ConvertAll(line => line.Kind == TraceKind.Read ? (line.Kind, lack) : line);
        }
    }

    private void Say(string remark) => _heard.Add((TraceKind.Data, remark));

    private void FollowRam()
    {
        if (!Setup.Traffic.IsTrace || _everInRam.HasFlag(RamContent.Ones))
        {
            return;
        }

        foreach (Ram ram in Model.Chips.Select(chip => chip.Ram))
        {
            _everInRam |= ram.Survey(ram.Length, mask: 0xFF) & ~RamContent.Unwritten;
        }
    }

    private void FollowSwitches()
    {
        WasEnabled = WasEnabled || Model.GetRegister(_enable) == 1;
        if (_mayBeExternal && Model.GetRegister("CPE") == 1)
        {
            _mayBeExternal = false;
            Model.ExternalVlcdMillivolts = 0;
        }
    }

    // A rule counts once for each event.
    private void TallyRules(int line)
    {
        var broken = new HashSet<string>();
        _heard.RemoveAll(heard => heard.Kind == TraceKind.BrokenRule && !broken.Add(heard.Text));
        foreach (string rule in broken)
        {
            _rules.TryAdd(rule, new());
            _rules[rule].Add(line);
        }
    }
}
