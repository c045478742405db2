namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>A simulated PCF8576 or PCF8576C, or a cascade of up to eight: 40 segments each.</summary>
    /// <remarks>
    /// V_LCD is judged by the PCF8576's 2 to 9 V; the PCF8576C stops at 6 V. Bit 4 of mode-set is the power-saving register "LP".
    /// </remarks>
    public sealed class Pcf8576Model : Pcf8576FamilyModel
    {
        /// <summary>Creates freshly powered chips, with VLCD 5 V below VDD.</summary>
        /// <param name="i2cAddress">0x38 or 0x39.</param>
        /// <param name="deviceCount">How many chips, 1 to 8.</param>
        public Pcf8576Model(int i2cAddress = 0x38, int deviceCount = 1)
            : base("PCF8576", i2cAddress, deviceCount, columns: 40, vlcdRange: new[] { 2000, 9000 }, NominalHertz, savesPower: true)
        {
        }

        // PCF8576 section 10, note 1.
        internal override int LowestMillivoltsAtThirdBias => 3000;

        internal override string? Section(Rule rule) => rule switch
        {
            Rule.TooEarly => "6.1",
            Rule.PointerNotSet => "6.12",
            Rule.WriteOnly => "7.7",
            Rule.UnknownCommand or Rule.UnusedValue or Rule.PastEndOfRam => "7.8",
            Rule.ExternalVlcd => "10",
            _ => null,
        };
    }
}
