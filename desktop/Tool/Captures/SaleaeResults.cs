using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool.Files;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>
/// Logic 1's "Export search results": a row for each byte of every analyzer, such as <c>0.5,I2C,Setup Write to [0x70] + ACK</c>.
/// </summary>
internal sealed partial class SaleaeResults(CaptureText text, CsvRow heading, char delimiter)
    : SaleaeCapture(text, heading, delimiter)
{
    private AddressForm? _addresses;

    // In the radix ASCII, 5 is the byte 0x35.
    private bool _isAscii;

    public override string Format => "Saleae Logic 1 search results";

    protected override void Parse()
    {
        _addresses ??= Survey();
        (int time, int analyzer) = (Column("Time [s]"), Column("Analyzer Name"));
        foreach ((CsvRow row, Match result) in Results())
        {
            TransferBuilder bus = Bus(row[analyzer]);
            if (result.Groups["address"].Success)
            {
                bus.Begin(row.Line, Seconds(row, time), _addresses.SevenBit(Byte(row, result)), result.Groups["read"].Success);
            }
            else if (bus.IsOpen)
            {
                bus.Add(Byte(row, result));
            }
            else if (result.Success)
            {
                bus.Skip(row.Line);
            }

            if (result.Groups["ack"].Success)
            {
                bus.Acknowledge();
            }
            else if (result.Groups["nak"].Success)
            {
                bus.Refuse();
            }
        }
    }

    [GeneratedRegex(
        @"^((?<address>Setup (Write|(?<read>Read)) to )\[(?<byte>.{1,30})\]|(?<byte>.{1,30}))"
            + @" \+ ((?<ack>ACK)|(?<nak>NAC?K)|Missing ACK/NAK)$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex I2cResult();

    private AddressForm Survey()
    {
        var addresses = new AddressForm();
        var seen = new HashSet<(string Cell, bool IsRead)>();
        Forgiving(() =>
        {
            foreach ((CsvRow row, Match result) in Results().Where(each => each.Result.Success))
            {
                string cell = result.Groups["byte"].Value;
                _isAscii |= SaleaeNumber.Byte(cell) is null && SaleaeNumber.Ascii(cell) is not null;
                if (result.Groups["address"].Success && seen.Count < 1024)
                {
                    seen.Add((cell, result.Groups["read"].Success));
                }
            }
        });
        if (seen.Count == 0)
        {
            throw new BadInputException(Path, "has no I2C transfer. For SPI, use the analyzer's own 'Export as text/csv file'.");
        }

        foreach ((string cell, bool isRead) in seen)
        {
            addresses.Learn(Number(cell) ?? 0, isRead);
        }

        if (addresses.IsEightBit)
        {
            Notes.Add(AddressForm.Note);
        }

        return addresses;
    }

    private IEnumerable<(CsvRow Row, Match Result)> Results()
    {
        int column = Column("Decoded Protocol Result");
        foreach (CsvRow row in Rows())
        {
            string cell = row[column];
            if (cell.Contains('\n'))
            {
                throw Bad(row.Line, "a quote is never closed. Export in hexadecimal.");
            }

            Match result = I2cResult().Match(cell);
            if (!result.Success && cell.Contains("Setup ", StringComparison.Ordinal))
            {
                throw Bad(row, column, "is not an address with its acknowledge.");
            }

            yield return (row, result);
        }
    }

    private byte? Number(string cell) => (_isAscii ? SaleaeNumber.Ascii(cell) : null) ?? SaleaeNumber.Byte(cell);

    private byte Byte(CsvRow row, Match result)
    {
        if (Number(result.Groups["byte"].Value) is not byte value)
        {
            throw Bad(row.Line, "the row is not a byte with its acknowledge, such as 0xC8 + ACK.");
        }

        return value;
    }
}
