using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Settles which chip is replayed, from the options and from what a trace names. A trace knows best.</summary>
/// <param name="chip">The value of <c>--chip</c>.</param>
/// <param name="address">The value of <c>--address</c>.</param>
/// <param name="read">Reads the other options for a chip, and with them the pin table.</param>
internal sealed class CircuitChoice(Chip? chip, int? address, Func<Chip, Circuit> read)
{
    private readonly Lazy<Circuit?> _given = new(() => chip is null ? null : read(chip));

    /// <summary>Gets the circuit by the options alone; null without <c>--chip</c>.</summary>
    public Circuit? Given => _given.Value;

    public bool Allows(int place) => address is null || place == address;

    /// <summary>Gives the named chips that may be meant. Where a log has several, the options narrow them down.</summary>
    public TracedChip[] Candidates(IEnumerable<TracedChip> named)
    {
        TracedChip[] allowed = [.. named.Where(traced => Allows(traced.Address))];
        return allowed.Any(IsGiven) ? [.. allowed.Where(IsGiven)] : allowed;
    }

    public Circuit For(TracedChip traced)
    {
        Circuit circuit = IsGiven(traced) ? Given! : read(traced.Chip) with { WrongChip = chip };
        int devices = Math.Clamp(circuit.Devices ?? 1, traced.Devices, traced.Chip.MostDevices - traced.Subaddress);
        return circuit with { Traced = traced, Address = traced.Address, Devices = devices };
    }

    /// <summary>Gives the circuit of a whole capture, or throws.</summary>
    public Circuit For(CaptureFile capture)
    {
        TracedChip[] candidates = Candidates(capture.FindNamedChips());
        if (candidates is [TracedChip one])
        {
            return For(one);
        }

        if (candidates.Length > 1 && !candidates.Any(IsGiven))
        {
            IEnumerable<string> chips = candidates.Select(traced => $"a {traced.Chip.Title} {Report.Place(traced.Address)}");
            throw new BadInputException(capture.Path, $"names {string.Join(" and ", chips)}. Say which with --address.");
        }

        if (Given is null)
        {
            throw NoChipIn(capture.Path);
        }

        return Given;
    }

    public BadInputException NoChipIn(string source)
    {
        string place = address is int given ? $" {Report.Place(given)}" : "";
        return new(source, $"names no chip{place}, so give --chip. Only a trace does, from a library newer than 1.2.0.");
    }

    // A driver class serves several chips, and the option may tell which.
    private bool IsGiven(TracedChip traced) => traced.Chip.Driver == chip?.Driver;
}
