namespace nanoFramework.Nxp.Lcd.Tool.Vlcd;

/// <summary>A liquid at one temperature, and the V_LCD that it wants with each drive.</summary>
/// <param name="Supplies">What the chip and the board can give it.</param>
/// <param name="Off">V_th(off) in millivolts.</param>
/// <param name="On">V_th(on), if it is known.</param>
internal sealed record Liquid(Supplies Supplies, int Off, int? On)
{
    // For static drive the data sheets ask for three times the threshold (PCA9620, below Table 27), but V_th(on) is enough.
    public int StaticWanted => Math.Max(3 * Off, On ?? 0);

    private int StaticLeast => On ?? StaticWanted;

    /// <summary>Chooses the bias that is in range at the most temperatures, then by contrast, then by the lower voltage.</summary>
    public static Drive BestDrive(Liquid[] temperatures, int backplanes) => Drive.Of(temperatures[0].Supplies.Chip, backplanes)
        .OrderByDescending(drive => temperatures.Count(liquid => liquid.IsInRange(drive)))
        .ThenByDescending(drive => Math.Round(drive.Contrast, 6))
        .ThenBy(temperatures[0].Ideal)
        .First();

    /// <summary>Gives the highest V_LCD that leaves an element off; in static drive, the nearest to the wanted that works.</summary>
    public double Ideal(Drive drive)
    {
        if (drive.Bias is not null)
        {
            return Math.Round(Off / drive.Off, 3);
        }

        bool canWork = Supplies.Ceiling >= Math.Max(StaticLeast, Supplies.Floor);
        return canWork ? Math.Clamp(StaticWanted, Supplies.Floor, Supplies.Ceiling) : StaticWanted;
    }

    /// <summary>Rounds to a pump's step: down so that unlit elements stay unlit, but in static drive up if it can.</summary>
    public int Step(Pump pump, Drive drive)
    {
        int below = pump.RoundDown(Ideal(drive));
        if (drive.Bias is not null)
        {
            return below;
        }

        int above = Math.Max(pump.Lowest, pump.RoundUp(Ideal(drive)));
        return above > pump.Highest && below >= StaticLeast ? below : above;
    }

    public Pump? PumpFor(Drive drive) =>
        Array.Find(Supplies.Pumps, pump => Step(pump, drive) >= pump.Lowest && Step(pump, drive) <= pump.Highest);

    public bool FitsExternal(Drive drive) =>
        Ideal(drive) >= Supplies.Floor && Ideal(drive) <= Supplies.Ceiling && !IsTooLowForBias(drive);

    public bool IsInRange(Drive drive) => PumpFor(drive) is not null || FitsExternal(drive);

    public bool IsTooLowForBias(Drive drive) => drive.Bias == Bias.OneThird && Ideal(drive) < Supplies.Chip.ThirdBiasMillivolts;

    public bool Saturates(Drive drive, double millivolts) => Math.Round(millivolts * drive.On) >= (On ?? 0);
}
