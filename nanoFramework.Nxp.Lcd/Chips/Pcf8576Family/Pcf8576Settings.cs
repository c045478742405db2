namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Settings of a <see cref="Pcf8576"/>.</summary>
    public sealed class Pcf8576Settings : Pcf8576FamilySettings
    {
        /// <summary>
        /// Gets or sets whether the board gives the chip a clock six times slower, which saves power (PCF8576 Table 2).
        /// The chip may then stretch SCL.
        /// </summary>
        public bool PowerSaving { get; set; }
    }
}
