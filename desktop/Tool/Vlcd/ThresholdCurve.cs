using static nanoFramework.Nxp.Lcd.Tool.Vlcd.Quantity;

namespace nanoFramework.Nxp.Lcd.Tool.Vlcd;

/// <summary>The bias, and V_LCD over temperature, that follow from a table of thresholds.</summary>
internal sealed class ThresholdCurve
{
    private readonly CurveTable _table;
    private readonly Liquid[] _liquids;

    public ThresholdCurve(Supplies supplies, CurveTable table, int backplanes)
    {
        _table = table;
        _liquids = Array.ConvertAll(table.Millivolts, point => new Liquid(supplies, point[0], point is [_, int on] ? on : null));
        Drive = Liquid.BestDrive(_liquids, backplanes);
        Wanted = new(table.Celsius, Array.ConvertAll(_liquids, liquid => (int)Math.Round(liquid.Ideal(Drive))));
    }

    public Drive Drive { get; }

    public WantedCurve Wanted { get; }

    private bool HasOn => _liquids[0].On is not null;

    /// <summary>Tells how the table was read, the choice of bias, and the curve.</summary>
    public void Write(TextWriter output)
    {
        double[] celsius = _table.Celsius;
        string[] headings = Array.ConvertAll(_table.Columns.Voltages, column => Printable.Quote(column.Heading));
        string on = HasOn ? $" and {headings[1]} as V_th(on)" : "";
        output.WriteLine($"Read {celsius.Length} points from {celsius[0]} to {celsius[^1]} °C, "
            + $"taking {headings[0]} as V_th(off){on}.");
        WriteChoice(output);

        output.WriteLine();
        output.WriteLine("°C     V_th(off)     V_LCD      V_on" + (HasOn ? "  V_th(on)" : ""));
        foreach ((double degrees, Liquid liquid, int vlcd) in celsius.Zip(_liquids, Wanted.Millivolts))
        {
            string lit = liquid.On is int millivolts ? $"  {Volts(millivolts),8}" : "";
            output.WriteLine($"{degrees,-5}  {Volts(liquid.Off),9}  {Volts(vlcd),8}  {Volts(vlcd * Drive.On),8}{lit}");
        }

        output.WriteLine();
        output.WriteLine(Verdict());
    }

    /// <summary>Says at which temperatures a V_LCD leaves lit elements below V_th(on), or gives null if it never does.</summary>
    public string? Shortfall(Func<double, int> vlcd)
    {
        if (!HasOn)
        {
            return null;
        }

        double[] samples = Wanted.Samples;
        int[] lacking = Array.ConvertAll(samples, celsius => (int)Math.Round(OnThreshold(celsius) - (vlcd(celsius) * Drive.On)));
        List<string> spans = [];
        int first = Array.FindIndex(lacking, IsShort);
        while (first >= 0)
        {
            int count = lacking.Skip(first).TakeWhile(IsShort).Count();
            spans.Add(count == 1 ? $"at {samples[first]}" : $"from {samples[first]} to {samples[first + count - 1]}");
            first = Array.FindIndex(lacking, first + count, IsShort);
        }

        string where = string.Join(", ", spans);
        return spans.Count == 0 ? null : $"lit elements fall short of V_th(on) {where} °C, by up to {lacking.Max()} mV";

        static bool IsShort(int millivolts) => millivolts > 0;
    }

    private double OnThreshold(double celsius)
    {
        double[] points = _table.Celsius;
        int upper = Array.FindIndex(points, 1, point => point >= celsius);
        double part = (celsius - points[upper - 1]) / (points[upper] - points[upper - 1]);
        return double.Lerp(_table.Millivolts[upper - 1][1], _table.Millivolts[upper][1], part);
    }

    private void WriteChoice(TextWriter output)
    {
        if (Drive.Bias is null)
        {
            output.WriteLine("Static drive: V_LCD is 3 x V_th(off), or the nearest in range that reaches V_th(on).");
            return;
        }

        output.WriteLine($"Best for {Drive.ModeName}: {Drive.BiasName} bias, contrast ratio {Drive.Contrast:0.000}.");
        foreach (Drive better in Drive.Of(_liquids[0].Supplies.Chip, Drive.Backplanes).Where(IsBetter))
        {
            double[] needed = Array.ConvertAll(_liquids, liquid => liquid.Ideal(better));
            output.WriteLine($"{better.BiasName} bias would give {better.Contrast:0.000}, "
                + $"but its {Volts(needed.Min())} to {Volts(needed.Max())} leaves the range.");
        }

        if (_liquids.Any(liquid => liquid.IsTooLowForBias(Drive)))
        {
            output.WriteLine($"Warning: at 1/3 bias, V_LCD must be {_liquids[0].Supplies.Chip.ThirdBiasLimit}.");
        }

        bool IsBetter(Drive other) => Math.Round(other.Contrast - Drive.Contrast, 6) > 0;
    }

    private string Verdict()
    {
        if (!HasOn)
        {
            return "Add a column 'Vth on' to learn whether lit elements are fully on.";
        }

        return Shortfall(Wanted.Curve.GetMillivolts) is string shortfall
            ? $"Warning: {shortfall}, so they will be pale."
            : "On this curve, lit elements reach V_th(on) at every temperature.";
    }
}
