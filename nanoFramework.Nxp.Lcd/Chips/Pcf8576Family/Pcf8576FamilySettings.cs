namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The settings that the PCA85162 and its siblings share: static, 1:2, 1:3 or 1:4 (the default).
    /// V_LCD and the clock are set by wiring.
    /// </summary>
    public abstract class Pcf8576FamilySettings : LcdSettings
    {
        internal Pcf8576FamilySettings()
            : base(DriveMode.Multiplex4)
        {
        }

        /// <summary>Gets or sets the bias, 1/2 or 1/3. The default is the best contrast for the drive mode.</summary>
        public Bias Bias { get; set; }

        /// <summary>Gets or sets the number of chips at this address, 1 (the default) to 8.</summary>
        public int DeviceCount { get; set; } = 1;

        /// <summary>
        /// Gets or sets the first chip's pins A2, A1 and A0, read as a binary number: 0 (the default) to 7.
        /// Further chips have the subaddresses after it.
        /// </summary>
        public int Subaddress { get; set; }

        /// <summary>Gets or sets whether <c>Flush</c> writes a hidden bank and then shows it. Static and 1:2 only.</summary>
        public bool DoubleBuffered { get; set; }
    }
}
