using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;

/// <summary>One seeded run of <see cref="RecoveryProperties"/>: the calls and the faults. Its other part judges them.</summary>
internal sealed partial class Ordeal
{
    private readonly Setup _setup;
    private readonly Random _random;
    private readonly Rig _rig;
    private readonly Witness _bus;
    private readonly bool _canRead;

    // Half of the runs have only faults that the glass must not show, so that it is judged nearly all the time.
    private readonly bool _isHarsh;
    private Application _app;

    public Ordeal(Setup setup, int seed)
    {
        _setup = setup;
        _random = new Random(seed);
        _story = [$"{setup}, seed {seed}"];
        _canRead = seed % 4 != 3 && !setup.IsPcf8576Family;
        _isHarsh = seed % 8 < 4;
        _app = new Application(setup, Application.Compensation.Curve) { Drawn = 1 };
        _rig = new Rig(_app.Settings(_canRead, filters: seed % 5 == 0), setup.Spi, model => new Witness((ChipModel)model, _random));
        _bus = (Witness)_rig.Bus;
        _bus.Transferred = JudgeTransfer;
        Glass = new GlassOracle(Model, Lcd.SegmentCount, Lcd.BackplaneCount);
        Model.Vdd2Millivolts = Application.Vdd2;
        Model.PinsWired = seed % 3 != 2;
        (Model as Pca8547Model)?.ColdSignAsPca9620 = true;
        _rig.Draw(_app.Drawn);
        Show(Kind.Start, Lcd.Start);
    }

    private enum Kind
    {
        /// <summary>A setter or a read, which waits while a start-up is owed.</summary>
        Other,
        Flush,
        Supervise,
        SuperviseGiven,
        SetDisplayEnabled,
        Start,
        Resume,
        PowerDown,
    }

    public GlassOracle Glass { get; }

    private ChipModel Model => _rig.Model;

    private LcdDriver Lcd => _rig.Lcd;

    private ChargePumpDriver Pump => Lcd as ChargePumpDriver;

    private bool Reports => _canRead && Lcd is Pca8530 or Pca8539;

    private int BankCount => Lcd switch
    {
        Pca9620Family lcd => lcd.BankCount,
        Pca8530 lcd => lcd.BankCount,
        Pcf8576Family lcd => lcd.BankCount,
        _ => 1,
    };

    public void Step()
    {
        Model.Wait(1100);
        switch (_random.Next(27))
        {
            case < 5:
                Flush(_random.Next(1, 9));
                break;
            case < 10:
                Supervise();
                break;
            case 10 when Pump is not null:
                double given = _random.Next(-40, 90);
                _app.Given = given;
                Call(Kind.SuperviseGiven, $"Supervise({given})", () => Pump.Supervise(given) != LcdHealth.NotAnswering);
                break;
            case 11 when Pump is not null:
                Call(Kind.Other, "TryReadTemperature", TryReadTemperature);
                break;
            case 12 when _app.IsOn && Reports:
                Call(Kind.Other, "ReadStatus", ReadStatus);
                break;
            case 13 when Pump is not null:
                _app.Trim = 30 * _random.Next(-5, 6);
                Call(Kind.Other, "SetVlcd", () => Pump.SetVlcd(Application.Vlcd + _app.Trim));
                break;
            case 14 when _app.IsOn:
                _app.IsEnabled = _random.Next(3) > 0;
                Call(Kind.SetDisplayEnabled, $"SetDisplayEnabled({_app.IsEnabled})", () => Lcd.SetDisplayEnabled(_app.IsEnabled));
                break;
            case 15:
                ChangePower(_random.Next(4));
                break;
            case 16 when BankCount > 1 && !_setup.DoubleBuffered:
                (_app.Input, _app.Output) = (_random.Next(BankCount), _random.Next(BankCount));
                Call(Kind.Other, $"SelectBanks({_app.Input}, {_app.Output})", SelectBanks);
                break;
            case 17 or 18:
                Reboot();
                break;
            case > 18:
                Disturb(_random.Next(16));
                break;
        }
    }

    /// <summary>Ends the faults, after which picture and voltage must come right.</summary>
    public void Heal()
    {
        Disturb(0);
        Model.Wait(1100);
        Show(Kind.Resume, Lcd.Resume);
        for (int call = 0; call < 25; call++)
        {
            Model.Wait(1100);
            Supervise();
        }

        Check(!Glass.IsExcused && !_isOwed, "the end of the run is not judged");
    }

    private void Flush(int picture)
    {
        _rig.Draw(picture);
        _app.Drawn = picture;
        _app.Flush();
        Call(_app.IsOn ? Kind.Flush : Kind.Other, $"Flush picture {picture}", Lcd.Flush);
    }

    private void Supervise() => Call(Kind.Supervise, "Supervise", () => Lcd.Supervise() != LcdHealth.NotAnswering);

    // It does not throw, so the bus has to tell whether it got to its end.
    private bool TryReadTemperature() => Pump.TryReadTemperature(out _) || !(_bus.Failed || Lcd.Supervisor.State == ChipState.StartOwed);

    private void ReadStatus()
    {
        (Lcd as Pca8530)?.ReadStatus();
        (Lcd as Pca8539)?.ReadStatus();
    }

    private void SelectBanks() => _rig.SelectBanks(_app.Input, _app.Output);

    private void ChangePower(int choice)
    {
        switch (choice)
        {
            case 0:
                (_app.IsOn, _app.Given) = (false, null);
                Call(Kind.PowerDown, "PowerDown", Lcd.PowerDown);
                break;
            case 1:
                Show(Kind.Resume, Lcd.Resume);
                break;
            default:
                Show(Kind.Start, Lcd.Start);
                break;
        }
    }

    private void Show(Kind kind, Action call)
    {
        // After a power-down, Resume is a start-up.
        Kind effect = _app.IsOn ? kind : Kind.Start;
        (_app.IsOn, _app.IsEnabled) = (true, true);
        _app.Flush();
        Call(effect, kind.ToString(), call);
    }

    // A new driver on the same chip, now and then of a program that compensates another way.
    private void Reboot()
    {
        if (!Model.Powered)
        {
            // The host's supply is the chip's.
            _bus.Schedule(Fault.Refuse, 0, 0);
            Model.Powered = true;
        }

        Application before = _app;
        var kind = _random.Next(3) == 0 ? (Application.Compensation)_random.Next(3) : Application.Compensation.Curve;
        _app = new Application(_setup, kind)
        {
            Drawn = _random.Next(2) == 0 ? before.Drawn : _random.Next(1, 9),
            Input = before.Output,
            Output = before.Output,
        };
        _story.Add($"reboot with {kind} and picture {_app.Drawn}");
        _rig.Reboot(_app.Settings(_canRead, filters: _random.Next(4) == 0));
        if (_app.Output != 0)
        {
            SelectBanks();
        }

        _rig.Draw(_app.Drawn);
        NoteReboot(before);
        Show(Kind.Resume, Lcd.Resume);
    }

    private void Disturb(int choice)
    {
        _story.Add($"disturbance {choice}");
        switch (choice)
        {
            case < 5:
                _bus.Schedule(Fault.Refuse, 0, 0);
                Model.Powered = true;
                Model.ReadPath = ReadPath.Wired;
                break;
            case < 8 when _isHarsh || !_setup.Spi:
                Fault[] faults = _isHarsh ? Enum.GetValues<Fault>() : [Fault.Refuse, Fault.Cut, Fault.StuckBus];
                Model.CutLength = _random.Next(-1, 4);
                Fault fault = faults[_random.Next(faults.Length)];
                _bus.Schedule(fault, after: _random.Next(20), repeat: _random.Next(3) == 0 ? 1 : _random.Next(1, 12));
                break;
            case 8 when _isHarsh:
                Model.Powered = false;
                Model.Powered = _random.Next(2) == 0;
                ExcuseGlass();
                break;
            case 9:
                // An I2C line that acknowledges is not stuck low.
                Model.ReadPath = (ReadPath)_random.Next(_setup.Spi ? 1 : 2, 5);
                break;
            case 10 when _isHarsh:
                Model.FlipRegisterBit(_random.Next(Model.RegisterBitCount));
                NoteFlippedRegister();
                break;
            case 11 when _isHarsh:
                Model.FlipRamBit(_random.Next(Model.RamBitCount));
                ExcuseGlass();
                break;
            case 12:
                _bus.ScheduleThrow(after: _random.Next(20));
                break;
            case 13:
                _bus.Jitters = !_bus.Jitters;
                break;
            default:
                Model.Celsius = _random.Next(8) == 0 ? -40 : _random.Next(-40, 90);
                break;
        }
    }
}
