using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>How well the start of a capture suits a chip. Most share an address, so a wrong one still decodes.</summary>
/// <param name="Misfits">The transfers that break one of its rules, or mean nothing to it.</param>
/// <param name="Initializes">Whether they begin with its Initialize.</param>
/// <param name="Enables">Whether they switch its display on.</param>
/// <param name="Overruns">Whether they fill only a part of a further chip.</param>
internal sealed record ChipFit(int Misfits, bool Initializes, bool Enables, bool Overruns)
{
    /// <summary>Names the chips that the traffic plainly suits better, if there are any.</summary>
    public static IEnumerable<string> Doubts(Setup setup)
    {
        (Chip chip, Traffic traffic) = (setup.Chip, setup.Traffic);
        if (traffic.Sample.Count == 0 || setup.Given.Traced is not null)
        {
            yield break;
        }

        ChipFit own = Of(chip, traffic.Sample);
        IEnumerable<Chip> better = Chip.All
            .DistinctBy(other => other.Driver)
            .Where(other => other.Driver != chip.Driver && other.CanBeAt(traffic.Address))
            .Where(other => IsWiderSibling(other, chip) ? own.NeedsColumnsOf(other, setup) : own.NeedsCommandsOf(other, setup));
        string[] options = [.. Chip.OnePerCommandSet(better).Select(other => $"--chip {other}")];
        if (options.Length > 0)
        {
            string advice = string.Join(" or ", options);
            yield return $"Is the chip really a {chip.Title}? The traffic suits another better: try {advice}.";
        }
    }

    private static bool IsWiderSibling(Chip other, Chip chip) =>
        !chip.HasPump && !other.HasPump && other.Segments > chip.Segments;

    private static ChipFit Of(Chip chip, List<Transfer> sample)
    {
        var circuit = new Circuit(chip);
        var traffic = new Traffic(circuit, sample[0]);
        sample.ForEach(traffic.Add);
        var replay = new Replay(new Setup(circuit, traffic));
        int misfits = sample.Count(transfer => IsMisfit(transfer, replay.Play(transfer)));
        return new(misfits, traffic.StartsWithInitialize == true, replay.WasEnabled, traffic.Overruns);
    }

    private static bool IsMisfit(Transfer transfer, IReadOnlyList<(TraceKind Kind, string Text)> meaning) =>
        meaning.Count == 0 ? transfer.Data.Length > 1 : meaning.Any(line => line.Kind == TraceKind.BrokenRule);

    // For a sibling with more columns, one write that only it can take is enough.
    private bool NeedsColumnsOf(Chip wider, Setup setup)
    {
        bool lacksRoom = Misfits > 0 || (Overruns && setup.Given.Devices is null or 1);
        return lacksRoom && Of(wider, setup.Traffic.Sample) is { Misfits: 0, Overruns: false };
    }

    // A slip or two is no evidence for another command set, and nor is a clean replay alone: the PCA85162 takes
    // almost anything as RAM data.
    private bool NeedsCommandsOf(Chip other, Setup setup)
    {
        List<Transfer> sample = setup.Traffic.Sample;
        if (Misfits >= Math.Max(3, sample.Count / 20))
        {
            return Of(other, sample) is { Misfits: 0, Enables: true };
        }

        return !Enables && Of(other, sample) is { Misfits: 0, Enables: true, Initializes: true };
    }
}
