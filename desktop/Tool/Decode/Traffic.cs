using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>What a first pass learns of the transfers at one address that the chip can have.</summary>
internal sealed class Traffic
{
    private const int SampleTransfers = 1000;
    private const int SampleBytes = 64 * 1024;

    private readonly ChipModel _fresh;
    private readonly ChipModel? _cascade;
    private readonly SubaddressWatch? _watch;
    private readonly AnsweringSubaddresses _answering = new();
    private readonly bool _startsAtPowerOn;
    private readonly int _mostDevices;
    private double? _seconds;
    private long _bytes;
    private bool _reachesFurtherChip;

    public Traffic(Circuit circuit, Transfer first)
    {
        Chip chip = circuit.Chip;
        _startsAtPowerOn = circuit.StartsAtPowerOn;
        Bus = first.Bus;
        Address = first.Address;
        HasTimes = first.Seconds is not null;
        StartsLate = first.BeginsLateTrace;
        _fresh = Models.Create(chip, Address, 1, judgeTiming: false);
        _fresh.Listener = (kind, _) => StartsWithInitialize ??= ShowsInitialize(kind);
        _mostDevices = chip.MostDevices;
        StartsWithInitialize = chip.HasPump ? null : false;
        if (_mostDevices > 1)
        {
            _cascade = Models.Create(chip, Address, _mostDevices, judgeTiming: false);
            _cascade.JoinMidRun(circuit.StartingBackplanes);
            _watch = chip.HasPump ? null : new(_cascade);
        }
    }

    public string Bus { get; }

    public int Address { get; }

    public bool HasTimes { get; }

    /// <summary>Gets whether this is a trace that was set on a driver in use.</summary>
    public bool StartsLate { get; }

    /// <summary>Gets where the latest time comes from.</summary>
    public ClockKind Clock { get; private set; }

    public bool IsTrace => Clock != ClockKind.Analyzer;

    public long Count { get; private set; }

    public bool IsAcknowledged { get; private set; }

    /// <summary>Gets whether the first command is Initialize; null while there has been none.</summary>
    public bool? StartsWithInitialize { get; private set; }

    /// <summary>Gets the first line on which time runs backwards.</summary>
    public int? OutOfOrder { get; private set; }

    /// <inheritdoc cref="SubaddressWatch.FirstLostLine"/>
    public int? FirstLostLine => _watch?.FirstLostLine;

    /// <summary>Gets whether data runs on into a further chip of the PCF8576 family, never selected and never filled.</summary>
    public bool Overruns => _reachesFurtherChip && _watch is { SelectsOthers: false } && CountDevices().Filled == 1;

    /// <summary>Gets the subaddresses that acknowledge data, rising; null if the capture can't tell.</summary>
    public int[]? Answering => _answering.AreShown ? _answering.List(_startsAtPowerOn || FillsFirstChip) : null;

    /// <summary>Gets the first transfers, few enough to replay on every chip.</summary>
    public List<Transfer> Sample { get; } = [];

    private bool FillsFirstChip => !_cascade!.Chips[0].GetRam().Contains(-1);

    public void Add(Transfer transfer)
    {
        Count++;
        _bytes += transfer.Data.Length;
        if (Count <= SampleTransfers && _bytes <= SampleBytes)
        {
            Sample.Add(transfer);
        }

        // A trace's time starts again with its application.
        if (transfer.Clock == ClockKind.Analyzer && transfer.Seconds < _seconds)
        {
            OutOfOrder ??= transfer.Line;
        }

        _seconds = transfer.Seconds;
        Clock = transfer.Clock;
        IsAcknowledged |= transfer.ReachesChip;
        if (!transfer.ReachesChip || transfer.IsRead)
        {
            return;
        }

        if (_cascade is not null && RamWrite.Of(transfer, _cascade) is RamWrite write)
        {
            _answering.Add(transfer, write);
            _reachesFurtherChip |= write.SubaddressOf(write.Last) > 0;
        }

        if (_watch is not null)
        {
            _watch.Write(transfer);
        }
        else
        {
            _cascade?.Write(transfer.Data, 0, transfer.Data.Length);
        }

        if (StartsWithInitialize is null)
        {
            _fresh.Write(transfer.Data, 0, transfer.Data.Length);
        }
    }

    /// <summary>
    /// Counts the chips of a cascade. Data for a further chip may as well be a slip, so only those whose RAM is
    /// written in full, as by a start-up, are certain.
    /// </summary>
    public (int Filled, int Touched) CountDevices()
    {
        int[] ram = _cascade?.GetRam() ?? [0];
        int[][] chips = [.. ram.Chunk(ram.Length / _mostDevices)];
        int filled = chips.TakeWhile(bytes => !bytes.Contains(-1)).Count();
        int touched = Array.FindLastIndex(chips, bytes => bytes.Any(value => value > 0)) + 1;
        return (Math.Max(1, filled), touched);
    }

    public override string ToString()
    {
        string address = Address == LcdBus.Spi ? "SPI" : $"0x{Address:X2}";
        return Bus.Length == 0 ? address : $"{address} of {Printable.Quote(Bus)}";
    }

    // Any other first command breaks a rule of a freshly powered chip.
    private bool? ShowsInitialize(TraceKind heard)
    {
        if (_fresh.ResetCount > 0)
        {
            return true;
        }

        return heard == TraceKind.BrokenRule ? false : null;
    }
}
