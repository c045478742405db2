using System.Diagnostics.CodeAnalysis;
using nanoFramework.Nxp.Lcd.Tool.Files;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>
/// An I2C or SPI analyzer's own export: a row for each data byte. Its Packet ID should tell the transfers apart, but
/// Logic 2 writes 0 throughout, which leaves the pauses.
/// </summary>
internal sealed class SaleaeExport(CaptureText text, CsvRow heading, char delimiter)
    : SaleaeCapture(text, heading, delimiter)
{
    private readonly AddressForm _addresses = new();
    private Pauses? _pauses;
    private bool _numbersPackets;

    public override string Format => "a Saleae analyzer export";

    protected override void Parse()
    {
        _pauses ??= Survey();
        TransferBuilder bus = Bus("");
        Entry? last = null;
        foreach (Entry entry in Entries())
        {
            if (!entry.MayFollow(last) || EndsTransfer(last, entry))
            {
                bus.Begin(entry.Line, entry.Seconds, _addresses.SevenBit(entry.Address), entry.IsRead);
            }

            if (entry.Value is byte value)
            {
                bus.Add(value, entry.Miso);
            }

            if (entry.IsAcknowledged)
            {
                bus.Acknowledge();
            }
            else if (entry.IsRefused)
            {
                bus.Refuse();
            }

            last = entry;
        }
    }

    private bool EndsTransfer(Entry last, Entry next) =>
        _numbersPackets ? next.Packet != last.Packet : _pauses!.EndsTransfer(next.Address, next.Seconds - last.Seconds);

    private Pauses Survey()
    {
        var pauses = new Pauses();
        Entry? last = null;
        string? firstPacket = null;
        Forgiving(() =>
        {
            foreach (Entry entry in Entries())
            {
                // A refused address has no packet, whatever the others have.
                if (entry.Value is not null)
                {
                    firstPacket ??= entry.Packet;
                    _numbersPackets |= entry.Packet != firstPacket;
                }

                _addresses.Learn(entry.Address, entry.IsRead);
                if (entry.MayFollow(last))
                {
                    pauses.Learn(entry.Address, entry.Seconds - last.Seconds);
                }

                last = entry;
            }
        });
        if (!_numbersPackets)
        {
            Notes.Add($"{GapNote} Logic's data table export marks them.");
        }

        if (_addresses.IsEightBit)
        {
            Notes.Add(AddressForm.Note);
        }

        return pauses;
    }

    private IEnumerable<Entry> Entries()
    {
        (int time, int packet, int mosi, int miso) = (Column("Time [s]"), Column("Packet ID"), Column("MOSI"), Column("MISO"));
        (int address, int data, int direction) = (Column("Address"), Column("Data"), Column("Read/Write"));
        int ack = Column("ACK/NAK", "ACK/NACK", "ACK");
        return Rows().Select(row => mosi >= 0 ? OnSpi(row) : OnI2c(row));

        Entry OnSpi(CsvRow row) => new(row.Line, Seconds(row, time), row[packet], LcdBus.Spi, Byte(row, mosi))
        {
            Miso = row[miso].Length > 0 ? Byte(row, miso) : null,
        };

        Entry OnI2c(CsvRow row)
        {
            bool isRefused = ack >= 0 && IsNak(row, ack);
            bool isAcknowledged = row[ack].Equals("ACK", StringComparison.OrdinalIgnoreCase);
            bool hasValue = row[data].Length > 0 || isAcknowledged;
            byte? value = hasValue ? Byte(row, data) : null;
            return new(row.Line, Seconds(row, time), row[packet], Byte(row, address), value)
            {
                IsRead = Either(row, direction, "Read", "Write"),
                IsAcknowledged = isAcknowledged,
                IsRefused = isRefused,
            };
        }
    }

    private bool IsNak(CsvRow row, int column) => row[column].ToUpperInvariant() switch
    {
        "ACK" or "MISSING ACK/NAK" => false,
        "NAK" or "NACK" => true,
        _ => throw Bad(row, column, "is neither ACK nor NAK."),
    };

    /// <summary>A row. One without a value is an address that was not acknowledged.</summary>
    private sealed record Entry(int Line, double Seconds, string Packet, int Address, byte? Value)
    {
        public byte? Miso { get; init; }

        public bool IsRead { get; init; }

        public bool IsAcknowledged { get; init; }

        public bool IsRefused { get; init; }

        public bool MayFollow([NotNullWhen(true)] Entry? last)
        {
            if (last is null || Value is null || last.Address != Address || last.IsRead != IsRead)
            {
                return false;
            }

            bool endedRead = IsRead && last.IsRefused;
            return !endedRead && (last.Value is not null || IsRefused);
        }
    }
}
