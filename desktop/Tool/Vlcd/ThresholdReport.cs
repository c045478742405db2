using static nanoFramework.Nxp.Lcd.Tool.Vlcd.Quantity;

namespace nanoFramework.Nxp.Lcd.Tool.Vlcd;

/// <summary>Tells V_LCD, bias and contrast for a liquid at one temperature.</summary>
internal sealed class ThresholdReport(Liquid liquid)
{
    private readonly Chip _chip = liquid.Supplies.Chip;

    /// <summary>Lists the drive modes, and recommends a bias and a voltage for the last.</summary>
    public void Write(TextWriter output, int[] modes)
    {
        string need = liquid.On is int lit
            ? $", V_th(on) {Volts(lit)}: the liquid needs a contrast ratio of {(double)lit / liquid.Off:0.000}"
            : "";
        output.WriteLine($"{_chip.Title}, V_th(off) {Volts(liquid.Off)}{need}");
        output.WriteLine();
        output.WriteLine("Mode    Bias  V_off/V_LCD  V_on/V_LCD  Contrast     V_LCD      V_on  Supply");
        foreach (Drive drive in modes.SelectMany(mode => Drive.Of(_chip, mode)))
        {
            output.WriteLine(Row(drive));
        }

        output.WriteLine();
        Recommend(output, Liquid.BestDrive([liquid], modes[^1]));
    }

    private string Row(Drive drive)
    {
        double vlcd = liquid.Ideal(drive);
        string contrast = drive.Bias is null ? "infinite" : $"{drive.Contrast:0.000}";
        string remark = liquid.Saturates(drive, vlcd) ? "" : "; V_on is below V_th(on)";
        return $"{drive.ModeName,-6}  {drive.BiasName,-4}  {drive.Off,11:0.000}  {drive.On,10:0.000}  {contrast,8}  "
            + $"{Volts(vlcd),8}  {Volts(vlcd * drive.On),8}  {SupplyName(drive)}{remark}";
    }

    private string SupplyName(Drive drive)
    {
        if (liquid.PumpFor(drive) is Pump pump)
        {
            return $"pump from {pump.Vdd2 / 1000.0} V";
        }

        return liquid.FitsExternal(drive) ? "external" : "out of range";
    }

    private void Recommend(TextWriter output, Drive drive)
    {
        Pump? pump = liquid.PumpFor(drive);
        double millivolts = pump is null ? liquid.Ideal(drive) : liquid.Step(pump, drive);
        output.WriteLine(Advice(drive));
        if (!liquid.Saturates(drive, millivolts))
        {
            output.WriteLine($"Warning: V_on is {Volts(millivolts * drive.On)}, below V_th(on), so lit elements will be pale.");
        }

        if (!liquid.IsInRange(drive))
        {
            string remark = liquid.IsTooLowForBias(drive) ? $", {_chip.ThirdBiasLimit} at 1/3 bias" : "";
            output.WriteLine($"Warning: that is out of range. {liquid.Supplies.Range(remark)}");
            return;
        }

        List<string> properties = [.. SettingsCode.Bias(_chip, drive)];
        if (pump is null)
        {
            output.WriteLine(WhyExternal());
        }
        else
        {
            output.WriteLine($"The charge pump makes {pump}; its step for this liquid is {Volts(millivolts)}.");
            pump.WarnOfSag(output, (int)millivolts);
            properties.AddRange(SettingsCode.Supply(pump, $"vlcdMillivolts: {millivolts}"));
        }

        SettingsCode.WriteSettings(output, _chip, drive.Backplanes, properties);
    }

    private string Advice(Drive drive)
    {
        string vlcd = $"V_LCD {Volts(liquid.Ideal(drive))}";
        if (drive.Bias is not null)
        {
            return $"Best for {drive.ModeName}: {drive.BiasName} bias, {vlcd}, contrast ratio {drive.Contrast:0.000}.";
        }

        if (liquid.Ideal(drive) != liquid.StaticWanted)
        {
            return $"Static drive: {vlcd}, the nearest in range to 3 x V_th(off) = {Volts(3 * liquid.Off)}. "
                + "Any voltage from V_th(on) up works.";
        }

        bool onMayHelp = liquid.On is null && liquid.StaticWanted > liquid.Supplies.Ceiling;
        string hint = onMayHelp ? " V_th(on) would be enough: give --vth-on." : "";
        return $"Static drive: {vlcd} or more.{hint}";
    }

    private string WhyExternal()
    {
        if (liquid.Supplies.Pumps is [Pump likeliest, ..])
        {
            return $"The charge pump makes {likeliest}, so the board must supply V_LCD, and V_DD2 must not exceed it.";
        }

        string wiring = _chip.IsVlcdBelowVdd ? $", {_chip.VlcdWiring}" : "";
        return $"The {_chip.Title} has no charge pump, so the board must supply V_LCD{wiring}.";
    }
}
