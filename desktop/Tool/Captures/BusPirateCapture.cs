using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>
/// A Bus Pirate's terminal: commands such as <c>I2C&gt;[0x70 0xC8]</c>, the log that answers them, or its sniffer's
/// <c>[0x70+0xC8+]</c>. The log also has the acknowledges, so a command counts only where no log follows it.
/// </summary>
internal sealed partial class BusPirateCapture(CaptureText text) : CaptureFile(text)
{
    private const int MostRepeats = 1024;

    private TransferBuilder _bus = null!;
    private bool _isSpi;
    private bool _awaitsAddress;

    public override string Format => "Bus Pirate commands or their log";

    public static bool Begins(string line) => Command().IsMatch(Plain(line)) || LogStart().IsMatch(Plain(line));

    protected override void Parse()
    {
        (_bus, _isSpi, _awaitsAddress) = (Bus(""), false, false);
        (int Line, Match Match)? typed = null;
        bool isLogged = false;
        bool isReading = false;
        foreach ((int line, string content) in Text.Lines().Select(line => (line.Number, Plain(line.Text))))
        {
            if (LogStart().Match(content) is { Success: true } start)
            {
                (typed, isLogged, _isSpi) = (null, true, start.Groups["spi"].Success);
                Start(line);
            }
            else if (LogStop().IsMatch(content))
            {
                typed = null;
                Stop();
            }
            else if (LogBytes().Match(content) is { Success: true } log && IsOfLog(log, isLogged))
            {
                typed = null;
                if (log.Groups["verb"].Success)
                {
                    isReading = content[0] is 'R' or 'r';
                }

                Play(line, log.Groups["bytes"].Value, isReading);
            }
            else if (Command().Match(content) is { Success: true } command)
            {
                Type(typed);
                isLogged = false;
                typed = (line, command);
            }
            else if (Continuation().Match(content) is { Success: true } continuation)
            {
                Type(typed);
                bool isInTransfer = _bus.IsOpen || _awaitsAddress;
                typed = isInTransfer && !isLogged ? (line, continuation) : null;
            }
        }

        Type(typed);
    }

    private static string Plain(string line) => Printable.WithoutTerminalCodes(line).Trim();

    [GeneratedRegex(@"^(((?<spi>SPI)|I2C)>\s*(?<words>[\[{].*)|(?<words>[\[{]\s*0[xbh].*))", RegexOptions.IgnoreCase)]
    private static partial Regex Command();

    // A transfer may be typed over several lines.
    [GeneratedRegex(@"^((?<spi>SPI)|I2C)>(?<words>.*)|^(?<words>(0[xbh]|[\]}]).*)", RegexOptions.IgnoreCase)]
    private static partial Regex Continuation();

    [GeneratedRegex(@"^(I2C (REPEATED |RE)?START|(?<spi>/?CS ENABLED))", RegexOptions.IgnoreCase)]
    private static partial Regex LogStart();

    [GeneratedRegex(@"^(I2C STOP|/?CS DISABLED)", RegexOptions.IgnoreCase)]
    private static partial Regex LogStop();

    // Long runs go on in lines without a verb.
    [GeneratedRegex(@"^((?<verb>WRITE|READ|TX|RX):(?<bytes>.*)|(?<bytes>([0-9]|N?ACK\b).*))", RegexOptions.IgnoreCase)]
    private static partial Regex LogBytes();

    [GeneratedRegex(
        @"(?<word>GOT ACK: (YES|NO)|N?ACK|0[xh][0-9A-F]+|0b[01]+|[0-9]+|[^\s,])(:(?<repeats>[0-9]{1,9}))?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Word();

    private bool IsOfLog(Match bytes, bool isLogged) => bytes.Groups["verb"].Success || (isLogged && _bus.IsOpen);

    private void Type((int Line, Match Match)? typed)
    {
        if (typed is var (line, command))
        {
            _isSpi = command.Groups["spi"].Success;
            Play(line, command.Groups["words"].Value.Split('#')[0], isReading: false);
        }
    }

    private void Play(int line, string words, bool isReading)
    {
        foreach (Match match in Word().Matches(words))
        {
            switch (match.Groups["word"].Value.ToUpperInvariant())
            {
                case "[" or "{":
                    Start(line);
                    break;
                case "]" or "}":
                    Stop();
                    break;
                case "-" or "NACK" or "GOT ACK: NO":
                    _bus.Refuse();
                    break;
                case "+" or "ACK" or "GOT ACK: YES":
                    _bus.Acknowledge();
                    break;

                // Delays and the AUX pin.
                case "&" or "%" or "D" or "A" or "@":
                    break;
                default:
                    AddRepeated(line, match, isReading);
                    break;
            }
        }
    }

    private void AddRepeated(int line, Match match, bool isReading)
    {
        Group count = match.Groups["repeats"];
        int repeats = count.Success ? int.Parse(count.Value, CultureInfo.InvariantCulture) : 1;
        if (repeats > MostRepeats)
        {
            throw Bad(line, $"{Printable.Quote(match.Value)} repeats more than the limit of {MostRepeats} times.");
        }

        string word = match.Groups["word"].Value.ToUpperInvariant();
        byte? value = Number(word);
        if (value is null && word != "R")
        {
            throw Bad(line, $"{Printable.Quote(match.Value)} is not a byte, a bracket or r.");
        }

        for (int i = 0; i < repeats; i++)
        {
            Add(line, value, isReading);
        }
    }

    private static byte? Number(string word)
    {
        (NumberStyles style, string digits) = word switch
        {
            ['0', 'X' or 'H', .. string hex] => (NumberStyles.AllowHexSpecifier, hex),
            ['0', 'B', .. string binary] => (NumberStyles.AllowBinarySpecifier, binary),
            _ => (NumberStyles.None, word),
        };
        return byte.TryParse(digits, style, null, out byte value) ? value : null;
    }

    private void Start(int line)
    {
        _bus.Stop();
        _awaitsAddress = !_isSpi;
        if (_isSpi)
        {
            _bus.Begin(line, null, LcdBus.Spi);
        }
    }

    private void Stop()
    {
        _bus.Stop();
        _awaitsAddress = false;
    }

    // A value of null is a read whose answer the file lacks.
    private void Add(int line, byte? value, bool isReading)
    {
        if (_awaitsAddress && value is byte address)
        {
            _awaitsAddress = false;
            _bus.Begin(line, null, address >> 1, isRead: address % 2 == 1);
        }
        else if (!_bus.IsOpen)
        {
            _bus.Skip(line);
        }
        else if (value is null)
        {
            _bus.AddUnknown();
        }
        else
        {
            _bus.Add(value.Value, isReading ? value : (byte)0);
        }
    }
}
