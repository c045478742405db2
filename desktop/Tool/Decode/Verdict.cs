using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Says what the display does at the end of a replay, and where to look next.</summary>
internal static class Verdict
{
    private const string CheckWiring = "Check its supply, its address pins and the pull-ups.";

    public static IEnumerable<string> Of(Replay replay)
    {
        Setup setup = replay.Setup;
        if (!setup.Traffic.IsAcknowledged)
        {
            return ["The display is blank: the chip never acknowledges its address. " + CheckWiring];
        }

        string[] slips = [.. CommandSlips(setup, replay.Model), .. replay.DrawingSlips()];
        if (replay.Complaint is Complaint complaint)
        {
            return [.. Contradicted(replay.Model.WhyBlank, complaint), .. slips];
        }

        bool bytesAreFine = slips.Length == 0 && !replay.BrokeARule && replay.Model.WhyBlank is null;
        bool hasBoard = setup.Traffic.Clock != ClockKind.Model;
        IEnumerable<string> advice = bytesAreFine && hasBoard && !setup.Chip.HasPump ? WhereToMeasure(setup) : [];
        return [.. Picture(setup, replay, slips.Length > 0), .. slips, .. advice];
    }

    private static string[] Contradicted(string? whyBlank, Complaint complaint) =>
    [
        whyBlank is null
            ? $"At the end, the bytes sent would give a picture, but {complaint.Words}."
            : $"At the end, the display is blank: {whyBlank}. Besides, {complaint.Words}.",
        complaint.Advice,
    ];

    private static IEnumerable<string> Picture(Setup setup, Replay replay, bool hasSlips)
    {
        (string? supplied, string? unsupplied) = (replay.Model.WhyBlank, replay.WhyBlankWithoutSupply());
        string showing = hasSlips ? "the display is on" : "nothing keeps the picture from showing";
        string Outcome(string? whyBlank) => whyBlank is null ? showing : $"the display is blank: {whyBlank}";

        // In mid-run the model takes the display to be on, which the capture may never bear out.
        bool mayBeOff = setup.IsMidRun && !replay.WasEnabled && replay.Model.ResetCount == 0;
        yield return mayBeOff && unsupplied is null
            ? $"If the display was on before the capture, {showing}."
            : $"At the end, {Outcome(unsupplied)}.";
        if (unsupplied != supplied)
        {
            yield return $"If the board does supply V_LCD, {Outcome(supplied)}.";
        }
        else if (mayBeOff)
        {
            yield return "Nothing in the capture switches the display on. "
                + "If it starts at power-on, the display was never enabled.";
        }
    }

    // What breaks no rule of the PCF8576 family, but is seldom meant.
    private static IEnumerable<string> CommandSlips(Setup setup, ChipModel model)
    {
        if (setup.LostFramesLine is not null)
        {
            yield return "A lone chip keeps showing its first frame, for lack of a device-select.";
        }

        if (model.Chips[0] is Pcf8576FamilyChip { IsDriving: true } chip && model.GetRegister("BF") > 0)
        {
            yield return $"The display is left blinking{BlinksAgainst(chip)}. The command that stops it is blink-select, 70.";
        }
    }

    private static string BlinksAgainst(Pcf8576FamilyChip chip) => chip switch
    {
        { AlternatesBanks: false } => "",
        { OtherBank: RamContent.Unwritten, Board.Referee.RamIsUnknown: true } =>
            ", against a bank that the capture never writes, so what it holds is unknown",
        { OtherBank: RamContent.Unwritten } => ", against a bank that was never written and so holds random elements",
        _ => ", between its two banks",
    };

    private static IEnumerable<string> WhereToMeasure(Setup setup)
    {
        (int lowest, int highest) = setup.Chip.ExternalMillivolts;
        yield return "If the real glass stays dark, measure what a capture can't show:";
        yield return $"  V_LCD: {lowest / 1000.0} to {highest / 1000.0} V {setup.Chip.VlcdWiring}, and as much as the glass needs.";
        yield return "  OSC: at ground, unless CLK gets a clock from elsewhere.";

        // Acknowledged data has shown the pins to be right.
        if (setup.Subaddress == 0 && setup.Traffic.Answering is null or [])
        {
            string levels = setup.Devices > 1 ? "counting the chips from 0" : "all at ground";
            yield return $"  The subaddress pins A0, A1 and A2: {levels}.";
        }
    }
}
