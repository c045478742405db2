using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>
/// Picks entries such as <c>[lcd1 #7 real 0.031250 38 W 00 3A OK]</c> out of the lines of a log, and notices from their
/// numbers where some are missing. The 1 is the version of the form, which docs/decode.md gives.
/// </summary>
/// <param name="path">The log's name in messages.</param>
/// <param name="take">Gets each transfer and pin change.</param>
/// <param name="name">Gets each chip when it is first named.</param>
internal sealed partial class TraceReader(string path, Action<BusEvent> take, Action<TracedChip>? name = null)
{
    public const string Format = "a trace";

    private const string Opening = "[lcd";

    private readonly Dictionary<int, (long Number, BusEvent Event)> _lastByAddress = [];
    private readonly Dictionary<int, TracedChip> _chipsByAddress = [];
    private readonly HashSet<int> _lateAddresses = [];
    private readonly Tally _damaged = new();
    private readonly Tally _losses = new();
    private readonly Tally _restarts = new();
    private readonly Tally _otherChips = new();

    /// <summary>Matches the start of an entry of any version.</summary>
    [GeneratedRegex(@"\[lcd(?<version>[0-9]{1,4}) (#[0-9]|chip )")]
    public static partial Regex Marker();

    /// <summary>Tells whether an unfinished line may turn out to hold an entry.</summary>
    public static bool MayHoldEntry(string start)
    {
        int bracket = start.LastIndexOf('[');
        bool endsInOpening = bracket >= 0 && Opening.AsSpan().StartsWith(start.AsSpan(bracket));
        return endsInOpening || start.Contains(Opening, StringComparison.Ordinal);
    }

    /// <summary>Reads a line of the log.</summary>
    /// <returns>The line without its entries.</returns>
    public string Read(int line, string content)
    {
        string rest = Entry().Replace(content, entry =>
        {
            if (entry.Groups["name"].Success)
            {
                ReadChip(line, entry);
            }
            else
            {
                Follow(long.Parse(entry.Groups["number"].ValueSpan, CultureInfo.InvariantCulture), Parse(line, entry));
            }

            return "";
        });

        if (Marker().Match(rest) is { Success: true } unread)
        {
            if (unread.Groups["version"].Value != "1" && _lastByAddress.Count == 0)
            {
                throw new BadInputException(path, line, "the trace is from a newer release of the library. Update nxplcd.");
            }

            _damaged.Add(line);
        }

        return rest;
    }

    /// <summary>Says what the log lacks.</summary>
    public IEnumerable<string> Notes()
    {
        if (_damaged.Count > 0)
        {
            yield return $"A damaged trace line was left out, at {_damaged}.";
        }

        if (_losses.Count > 0)
        {
            yield return $"Trace lines are missing before {_losses}. The picture may be wrong until it is written again, "
                + "and order and timing are not judged until the next Initialize.";
        }

        if (_restarts.Count > 0)
        {
            yield return $"The trace begins anew at {_restarts}, as after a reboot. "
                + "If two drivers with one address write to this log, trace only one.";
        }

        if (_otherChips.Count > 0)
        {
            yield return $"The trace names another chip, cascade or subaddress at {_otherChips}, but is still read for the first. "
                + "Start a new log, or start watch again.";
        }
    }

    [GeneratedRegex(
        """
        \[lcd1 \ \#(?<number>[0-9]{1,18}) \ (?<clock>real|model|padded) \ (?<seconds>[0-9]{1,12}\.[0-9]{6})
        \ (?<address>SPI|[0-7][0-9A-F])
        \ ( (?<direction>[WR]) (?<bytes>(\ [0-9A-F]{2})*) \ (?<result>OK|NACK|ERROR) | (?<pin>RESET|PD) \ (?<level>HIGH|LOW) ) \]
        |
        \[lcd1 \ chip \ (?<address>SPI|[0-9A-F]{2}) \ (?<name>[0-9A-Z]{1,20})
        \ backplanes=(?<backplanes>[0-9]{1,2}) \ devices=(?<devices>[0-9]) \ subaddress=(?<subaddress>[0-9]) (?<late>\ late)? \]
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Entry();

    private static BusEvent Parse(int line, Match entry)
    {
        string Word(string name) => entry.Groups[name].Value;

        double seconds = double.Parse(Word("seconds"), CultureInfo.InvariantCulture);
        int address = CaptureFile.Hex(Word("address")) ?? LcdBus.Spi;
        ClockKind clock = Enum.Parse<ClockKind>(Word("clock"), ignoreCase: true);
        if (entry.Groups["pin"].Success)
        {
            ControlPin pin = Word("pin") == "RESET" ? ControlPin.Reset : ControlPin.PowerDown;
            return new PinChange(line, seconds, address, pin, IsHigh: Word("level") == "HIGH") { Clock = clock };
        }

        byte[] data = Convert.FromHexString(Word("bytes").Replace(" ", "", StringComparison.Ordinal));
        return new Transfer(line, seconds, address, IsRead: Word("direction") == "R", data)
        {
            Clock = clock,
            ShowsAcknowledges = true,
            Status = Word("result") switch
            {
                "OK" => LcdBusStatus.Success,
                "NACK" => LcdBusStatus.NotAcknowledged,
                _ => LcdBusStatus.BusError,
            },
        };
    }

    private void ReadChip(int line, Match entry)
    {
        if (TracedChip.Parse(entry) is not TracedChip chip)
        {
            _damaged.Add(line);
            return;
        }

        if (entry.Groups["late"].Success)
        {
            _lateAddresses.Add(chip.Address);
        }

        if (_chipsByAddress.TryAdd(chip.Address, chip))
        {
            name?.Invoke(chip);
        }
        else if (!chip.HasSameWiring(_chipsByAddress[chip.Address]))
        {
            _otherChips.Add(line);
        }
    }

    private void Follow(long number, BusEvent next)
    {
        if (_lateAddresses.Remove(next.Address))
        {
            next = next with { FollowsGap = true, BeginsLateTrace = true };
        }
        else if (_lastByAddress.TryGetValue(next.Address, out var last))
        {
            if (number == last.Number && next.Seconds == last.Event.Seconds && next.ToString() == last.Event.ToString())
            {
                // A log that gathers two outputs has each line twice.
                return;
            }

            bool isAnew = number <= last.Number || next.Seconds < last.Event.Seconds;
            if (isAnew || number > last.Number + 1)
            {
                (isAnew ? _restarts : _losses).Add(next.Line);
                next = next with { FollowsGap = true };
            }
        }

        _lastByAddress[next.Address] = (number, next);
        take(next);
    }
}
