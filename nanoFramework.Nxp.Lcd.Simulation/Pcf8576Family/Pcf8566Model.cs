namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>A simulated PCF8566, or a cascade of up to eight: 24 segments each.</summary>
    /// <remarks>Bit 4 of mode-set is the power-saving register "LP".</remarks>
    public sealed class Pcf8566Model : Pcf8576FamilyModel
    {
        /// <summary>Creates freshly powered chips, with VLCD 5 V below VDD.</summary>
        /// <param name="i2cAddress">0x3E or 0x3F.</param>
        /// <param name="deviceCount">How many chips, 1 to 8.</param>
        public Pcf8566Model(int i2cAddress = 0x3E, int deviceCount = 1)
            : base("PCF8566", i2cAddress, deviceCount, columns: 24, vlcdRange: new[] { 2500, 6000 }, NominalHertz, savesPower: true, firstAddress: 0x3E)
        {
        }
    }
}
