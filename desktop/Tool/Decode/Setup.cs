using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>What a replay takes the board to be: as the user says, or else as the capture suggests.</summary>
internal sealed class Setup
{
    /// <param name="given">What the user and a trace say.</param>
    /// <param name="traffic">The chip's transfers. In a live replay, more of them follow.</param>
    public Setup(Circuit given, Traffic traffic)
    {
        (Given, Traffic) = (given, traffic);
        if (traffic.Answering is [int lowest, ..] answering)
        {
            // Where the cascade is longer than the chips that answer, it is taken to begin as near to 0 as it can.
            Devices = given.Devices ?? answering[^1] - lowest + 1;
            Subaddress = given.Traced?.Subaddress ?? Math.Clamp(answering[^1] - Devices + 1, 0, lowest);
        }
        else
        {
            Devices = given.Devices ?? traffic.CountDevices().Filled;
            Subaddress = given.Traced?.Subaddress ?? 0;
        }
    }

    public Circuit Given { get; }

    public Traffic Traffic { get; }

    public Chip Chip => Given.Chip;

    public int Devices { get; }

    /// <summary>Gets the subaddress of the first chip.</summary>
    public int Subaddress { get; }

    public bool IsMidRun => !Given.StartsAtPowerOn && Traffic.StartsWithInitialize != true;

    /// <summary>Gets the line from which frames miss the chip, unless the user says that others take them.</summary>
    public int? LostFramesLine => Given.Devices > 1 ? null : Traffic.FirstLostLine;

    public string Title
    {
        get
        {
            string count = Devices > 1 && LostFramesLine is null ? $"{Devices} x " : "";
            string subaddress = Subaddress > 0 ? $", subaddress {Subaddress}" : "";
            return $"{count}{Chip.Title} {Report.Place(Traffic.Address)}{subaddress}";
        }
    }

    /// <summary>Says how the capture's start and its times are taken.</summary>
    public IEnumerable<string> Describe()
    {
        yield return DescribeStart();
        yield return Traffic.Clock switch
        {
            _ when !Traffic.HasTimes => "There are no timestamps, so timing is not judged.",
            ClockKind.Real => "Timing is judged, in real time.",
            ClockKind.Model => "Timing is judged, in the model's time.",
            ClockKind.Padded => "The bus's Wait returns early, and timing is judged as if it did not. "
                + "That is right for a bus around a model; on a real chip, mend Wait.",
            _ => "Timing is judged.",
        };
    }

    /// <summary>Says what was assumed about the cascade, where the capture leaves room for doubt.</summary>
    public IEnumerable<string> Doubts()
    {
        if (LostFramesLine is int line)
        {
            yield return "Warning: on one chip, only the first frame arrives. "
                + $"Filling the last column moves the subaddress counter on, and line {line} writes again with no device-select. "
                + "Begin each frame with E0. If there really are further chips, give --devices.";
            yield break;
        }

        (int filled, int touched) = Traffic.CountDevices();
        if (Given.Devices is null && filled > 1 && filled == Devices)
        {
            yield return $"The capture fills the RAM of {filled} chips, so they are taken as a cascade. If not, give --devices.";
        }

        int needed = Traffic.Answering switch
        {
            null => touched - Subaddress,
            [] => 0,
            int[] answering => answering[^1] - Math.Min(answering[0], Subaddress) + 1,
        };
        if (needed > Devices)
        {
            yield return $"Data goes to chip {needed - 1} of a cascade, which is taken not to exist. "
                + $"If it does, give --devices {needed}.";
        }
    }

    private string DescribeStart()
    {
        if (Traffic.StartsLate)
        {
            return "The trace was set on a driver that was already in use, so it starts in mid-run.";
        }

        if (Given.StartsAtPowerOn)
        {
            return "The capture is taken to start at power-on.";
        }

        if (!IsMidRun)
        {
            return "The capture begins with Initialize, so it is taken to start at power-on.";
        }

        string reason = Chip.HasPump ? "The capture doesn't begin with Initialize" : "The chip has no Initialize command";
        return $"{reason}, so it is taken to start in mid-run. If it starts at power-on, give --power-on.";
    }
}
