using nanoFramework.Nxp.Lcd.Tool.Files;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>Logic 2's data table: a row for each frame of every analyzer, starts, stops and chip selects included.</summary>
internal sealed class SaleaeTable(CaptureText text, CsvRow heading, char delimiter)
    : SaleaeCapture(text, heading, delimiter)
{
    private const string ClockNote =
        "The SPI analyzer dropped transfers whose clock rested at the wrong level. Check its CPOL setting.";

    public override string Format => "a Saleae data table";

    protected override void Parse()
    {
        (int name, int type, int time) = (Column("name"), Column("type"), Column("start_time"));
        (int address, int read, int data, int ack) = (Column("address"), Column("read"), Column("data"), Column("ack"));
        (int mosi, int miso) = (Column("mosi"), Column("miso"));
        int? firstStray = null;
        bool hasTransfers = false;
        bool hasUnknown = false;
        foreach (CsvRow row in Rows())
        {
            // Rows of other analyzers have other types, or come outside any transfer of their own.
            TransferBuilder bus = Bus(row[name]);
            switch (row[type].ToLowerInvariant())
            {
                case "start" or "stop" or "disable":
                    bus.Stop();
                    break;
                case "address" when address >= 0:
                    Begin(bus, row, SevenBitAddress(row, address), isRead: Either(row, read, "true", "false"));
                    Acknowledge(bus, row);
                    break;
                case "data" when bus.IsOpen:
                    bus.Add(Byte(row, data));
                    Acknowledge(bus, row);
                    break;
                case "enable":
                    Begin(bus, row, LcdBus.Spi, isRead: false);
                    break;
                case "result" when bus.IsOpen:
                    bus.Add(Byte(row, mosi), row[miso].Length > 0 ? Byte(row, miso) : null);
                    break;
                case "data" or "result":
                    bus.Skip(row.Line);
                    firstStray ??= row.Line;
                    break;
                case "error" when mosi >= 0:
                    Notes.Add(ClockNote);
                    break;
                case "":
                    throw Bad(row.Line, "the row has no type.");
                case var unknown when bus.IsOpen && !hasUnknown && HasByte(row) && !IsCutOff(row.Line):
                    hasUnknown = true;
                    Notes.Add($"Line {row.Line} has the unknown type {Printable.Quote(unknown)} inside a transfer. "
                        + "Its byte is left out, like that of any other such row.");
                    break;
            }
        }

        if (!hasTransfers && firstStray is int line)
        {
            throw new BadInputException(
                Path,
                line,
                "no 'enable' or 'address' row begins a transfer. Export all rows; an SPI analyzer needs its Enable channel.");
        }

        bool HasByte(CsvRow row) => row[data].Length > 0 || row[mosi].Length > 0;

        void Begin(TransferBuilder bus, CsvRow row, int to, bool isRead)
        {
            hasTransfers = true;
            bus.Begin(row.Line, time < 0 ? null : Seconds(row, time), to, isRead);
        }

        void Acknowledge(TransferBuilder bus, CsvRow row)
        {
            if (row[ack].Length == 0)
            {
                return;
            }

            if (Either(row, ack, "true", "false"))
            {
                bus.Acknowledge();
            }
            else
            {
                bus.Refuse();
            }
        }
    }

    private int SevenBitAddress(CsvRow row, int column)
    {
        byte address = Byte(row, column);
        if (address >= 0x80)
        {
            throw Bad(row, column, "is not a 7-bit address.");
        }

        return address;
    }
}
