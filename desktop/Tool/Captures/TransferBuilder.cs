using System.Runtime.InteropServices;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>Gathers one bus's events into transfers.</summary>
internal sealed class TransferBuilder(CaptureText text, string bus, Action<Transfer> take)
{
    private const int MostBytes = 1 << 24;

    private readonly List<byte> _bytes = [];
    private readonly List<byte> _miso = [];
    private int _line;
    private double? _seconds;
    private int _address;
    private bool _isRead;
    private int? _refused;
    private bool _showsAcknowledges;
    private bool _lacksAnswer;
    private bool _marksEnds;

    public bool IsOpen { get; private set; }

    /// <summary>Gets the first line with a byte outside any transfer, as at the start of a capture in mid-run.</summary>
    public int? FirstStray { get; private set; }

    public void Skip(int line) => FirstStray ??= line;

    /// <summary>Begins a transfer with its I2C address, or with <see cref="LcdBus.Spi"/> at a chip select.</summary>
    public void Begin(int line, double? seconds, int address, bool isRead = false)
    {
        End(isCut: false);
        (_line, _seconds, _address, _isRead) = (line, seconds, address, isRead);
        IsOpen = true;
        _refused = null;
        _showsAcknowledges = false;
        _lacksAnswer = false;
        _bytes.Clear();
        _miso.Clear();
    }

    /// <summary>Adds a byte to the open transfer.</summary>
    public void Add(byte value, byte? miso = null)
    {
        if (_bytes.Count == MostBytes)
        {
            throw new BadInputException(text.Path, _line, $"the transfer is longer than the limit of {MostBytes >> 20} MB.");
        }

        _bytes.Add(value);
        if (miso is not null)
        {
            _miso.Add(miso.Value);
        }
    }

    /// <summary>Adds a byte that was read, but that the capture doesn't show. The controller's line is high meanwhile.</summary>
    public void AddUnknown()
    {
        Add(0xFF);
        _lacksAnswer = _isRead;
    }

    /// <summary>Notes that the last byte was acknowledged.</summary>
    public void Acknowledge() => _showsAcknowledges = true;

    /// <summary>Notes that the last byte was not acknowledged, which in a read's data is how the controller ends it.</summary>
    public void Refuse()
    {
        bool endsRead = _isRead && _bytes.Count > 0;
        if (!endsRead)
        {
            _refused ??= _bytes.Count;
        }
    }

    /// <summary>Ends the transfer at a stop, a repeated start or the end of a chip select.</summary>
    public void Stop()
    {
        _marksEnds = true;
        End(isCut: false);
    }

    /// <summary>Ends the capture. An open transfer was cut short, unless this capture never marks an end.</summary>
    public void Finish() => End(_marksEnds);

    private void End(bool isCut)
    {
        bool hasTransfer = IsOpen && (_address != LcdBus.Spi || _bytes.Count > 0);
        IsOpen = false;
        if (hasTransfer)
        {
            Transfer transfer = _address == LcdBus.Spi
                ? Transfer.OnSpi(_line, _seconds, CollectionsMarshal.AsSpan(_bytes), CollectionsMarshal.AsSpan(_miso))
                : new(_line, _seconds, _address, _isRead, [.. _bytes]) { Refused = _refused, LacksAnswer = _lacksAnswer };
            take(transfer with { Bus = bus, IsCut = isCut, ShowsAcknowledges = _showsAcknowledges });
        }
    }
}
