using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Sorts the transfers of a capture by address, and finds the chip's among them.</summary>
internal sealed class TrafficByAddress(Circuit circuit)
{
    private const int MostListed = 8;

    private readonly Chip _chip = circuit.Chip;
    private readonly SortedDictionary<int, long> _transfersByAddress = [];
    private readonly Dictionary<(string Bus, int Address), Traffic> _candidates = [];
    private long _spiDummies;

    /// <summary>Gets the first traffic that may be the chip's.</summary>
    public Traffic? First { get; private set; }

    public void Add(BusEvent happening)
    {
        if (happening is not Transfer transfer)
        {
            return;
        }

        _transfersByAddress[transfer.Address] = _transfersByAddress.GetValueOrDefault(transfer.Address) + 1;
        _spiDummies += transfer.IsSpiDummy ? 1 : 0;
        if (circuit.MayBeAt(transfer.Address))
        {
            if (!_candidates.TryGetValue((transfer.Bus, transfer.Address), out Traffic? traffic))
            {
                traffic = new(circuit, transfer);
                _candidates.Add((transfer.Bus, transfer.Address), traffic);
                First ??= traffic;
            }

            traffic.Add(transfer);
        }
    }

    /// <summary>Gives the chip's own traffic, once the whole capture is in, or throws.</summary>
    /// <param name="path">The capture's name in messages.</param>
    public Traffic Choose(string path)
    {
        // A bus scan tries every address, but only a device answers.
        Traffic[] found = [.. _candidates.Values.Where(traffic => traffic.IsAcknowledged)];
        found = found.Length > 0 ? found : [.. _candidates.Values.OrderByDescending(traffic => traffic.Count).Take(1)];
        return found switch
        {
            [] => throw new BadInputException(path, NothingFound() ?? "holds no transfer."),
            [{ OutOfOrder: int line }] =>
                throw new BadInputException(path, line, "time runs backwards. Keep the rows in the order of the capture."),
            [Traffic one] => one,
            _ => throw new BadInputException(path, Ambiguity(found)),
        };
    }

    /// <summary>Says what is passed over.</summary>
    public IEnumerable<string> Skipped(Traffic own)
    {
        if (_spiDummies > 0)
        {
            yield return $"Skipped {Report.Transfers(_spiDummies)} of zeros, "
                + "which nanoFramework sends on creating an SpiDevice and the chip ignores.";
        }

        if (Others(own) is { Length: > 0 } others)
        {
            yield return $"Skipped other traffic: {others}.";
        }
    }

    /// <summary>Says why no transfer is for the chip. It gives null if the capture holds nothing at all.</summary>
    public string? NothingFound()
    {
        if (circuit.Traced is TracedChip traced && !_transfersByAddress.ContainsKey(traced.Address))
        {
            return $"nothing is sent to the {_chip.Title} {Report.Place(traced.Address)}, although its Trace is set. "
                + "The application has not come to lcd.Start or lcd.Flush, or has failed.";
        }

        if (_transfersByAddress.Count == 0)
        {
            return null;
        }

        string place = circuit.Address is int given ? Report.Place(given) : _chip.Places;
        string finding = $"nothing is sent to a {_chip.Title} {place}, so it would stay blank. The capture has {Others(null)}.";
        return LikelyCause() is string cause ? $"{finding} {cause}" : finding;
    }

    private string Others(Traffic? own)
    {
        string[] places =
        [
            .. from entry in _transfersByAddress
               let count = entry.Value - AccountedFor(entry.Key, own)
               where count > 0
               select $"{Report.Transfers(count)} {Report.Place(entry.Key)}",
        ];
        string more = places.Length > MostListed ? $" and more at {places.Length - MostListed} other addresses" : "";
        return string.Join(", ", places.Take(MostListed)) + more;
    }

    // The transfers at an address that the report mentions elsewhere.
    private long AccountedFor(int address, Traffic? own) => own switch
    {
        not null when address == own.Address => own.Count,
        not null when address == Transfer.OtherSpi => _spiDummies,
        _ => 0,
    };

    private string Ambiguity(Traffic[] found)
    {
        bool addressesDiffer = found.Any(traffic => traffic.Address != found[0].Address);
        string advice = addressesDiffer ? "Say which with --address." : "Export only the analyzer on its bus.";
        return $"the {_chip.Title} could be at {string.Join(" or ", found.Take(MostListed))}. {advice}";
    }

    private string? LikelyCause()
    {
        int[] seen = [.. _transfersByAddress.Keys];
        if (seen.Any(address => address > 0 && _chip.CanBeAt(address / 2)))
        {
            return "That looks like the 8-bit form of its address, from the firmware or from the analyzer's settings.";
        }

        if (seen.Any(address => address > 0 && _chip.CanBeAt(address * 2)))
        {
            return "That looks like its 7-bit address where the 8-bit form is wanted, which is twice as much.";
        }

        if (seen.Contains(Transfer.OtherSpi))
        {
            return "Check the analyzer's channels, clock phase and bit order.";
        }

        int[] foreign = [.. seen.Where(address => !_chip.CanBeAt(address))];
        List<Chip> others = [.. Chip.OnePerCommandSet(Chip.All.Where(other => foreign.Any(other.CanBeAt)))];
        return others.Count > 0 ? $"Is --chip right? That would suit {string.Join(" or ", others)}." : null;
    }
}
