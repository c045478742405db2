namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>A simulated PCA85162, or a cascade of up to eight: 32 segments each, up to 4 backplanes, on I2C.</summary>
    public sealed class Pca85162Model : Pcf8576FamilyModel
    {
        private bool _missesFirstAccess = true;

        /// <summary>Creates freshly powered chips, with 5 V on VLCD.</summary>
        /// <param name="i2cAddress">0x38 or 0x39.</param>
        /// <param name="deviceCount">How many chips, 1 to 8.</param>
        public Pca85162Model(int i2cAddress = 0x38, int deviceCount = 1)
            : base("PCA85162", i2cAddress, deviceCount, columns: 32, vlcdRange: new[] { 2500, 8000 }, clockHertz: 2640)
        {
            MissesAccess = true;
        }

        /// <summary>
        /// Gets or sets whether the chip ignores the first transfer after power-on, as section 13.2 warns it may.
        /// The default is true. Turn it off to replay a capture in which that transfer was acknowledged.
        /// </summary>
        public bool MissesFirstAccess
        {
            get => _missesFirstAccess;
            set
            {
                _missesFirstAccess = value;
                MissesAccess &= value;
            }
        }

        internal override void Reset(bool losesRam)
        {
            base.Reset(losesRam);
            MissesAccess = _missesFirstAccess;
        }

        internal override string? Section(Rule rule) => rule switch
        {
            Rule.UnknownCommand => "6.1",
            Rule.TooEarly => "6.2",
            Rule.PointerNotSet => "6.6.1",
            Rule.WriteOnly => "7.7",
            Rule.ExternalVlcd => "11",
            _ => null,
        };
    }
}
