namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>A simulated PCF8562, or a cascade of up to eight: 32 segments each.</summary>
    public sealed class Pcf8562Model : Pcf8576FamilyModel
    {
        /// <summary>Creates freshly powered chips, with 5 V on VLCD.</summary>
        /// <param name="i2cAddress">0x38 or 0x39.</param>
        /// <param name="deviceCount">How many chips, 1 to 8.</param>
        public Pcf8562Model(int i2cAddress = 0x38, int deviceCount = 1)
            : base("PCF8562", i2cAddress, deviceCount, columns: 32, vlcdRange: new[] { 2500, 6500 }, TypicalHertz)
        {
        }
    }
}
