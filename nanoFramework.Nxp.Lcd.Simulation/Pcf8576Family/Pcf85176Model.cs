namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>A simulated PCF85176, PCA85176 or PCF8576D, or a cascade of up to eight: 40 segments each.</summary>
    /// <remarks>V_LCD is judged by the widest range, the PCA85176's 2.5 to 8 V. The other two stop at 6.5 V.</remarks>
    public sealed class Pcf85176Model : Pcf8576FamilyModel
    {
        /// <summary>Creates freshly powered chips, with 5 V on VLCD.</summary>
        /// <param name="i2cAddress">0x38 or 0x39.</param>
        /// <param name="deviceCount">How many chips, 1 to 8.</param>
        public Pcf85176Model(int i2cAddress = 0x38, int deviceCount = 1)
            : base("PCF85176", i2cAddress, deviceCount, columns: 40, vlcdRange: new[] { 2500, 8000 }, TypicalHertz)
        {
        }
    }
}
