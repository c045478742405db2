namespace nanoFramework.Nxp.Lcd
{
    /// <summary>One of the two kinds of sensor in these chips: its step, and the slopes that this step gives.</summary>
    internal sealed class TemperatureSensor
    {
        /// <summary>The slopes in mV/°C by code, as the data sheets round them.</summary>
        internal readonly int[] Slopes;

        /// <summary>The code from a reset until the first measurement: 20 °C (PCA9620 section 8.4.8), or no reading.</summary>
        internal readonly int ResetCode;

        private const double CelsiusAtCodeZero = -40;

        private readonly double _celsiusPerCode;

        private TemperatureSensor(double celsiusPerCode, int resetCode, int[] slopes)
        {
            _celsiusPerCode = celsiusPerCode;
            ResetCode = resetCode;
            Slopes = slopes;
        }

        /// <summary>That of the PCA9620 and PCA8547 (PCA9620 equation 11 and Table 30).</summary>
        internal static TemperatureSensor Coarse() => new(0.9375, resetCode: 0x40, new[] { 0, -4, -8, -16, -40, 4, 8, 16 });

        /// <summary>That of the PCA8530 and PCA8539 (PCA8530 equation 3 and Table 33).</summary>
        internal static TemperatureSensor Fine() => new(0.6275, resetCode: 0xFF, new[] { 0, -6, -12, -24, -60, 6, 12, 24 });

        internal double ToCelsius(int code) => (code * _celsiusPerCode) + CelsiusAtCodeZero;

        /// <summary>Gives the temperature code TD, not yet rounded.</summary>
        internal double ToCode(double celsius) => (celsius - CelsiusAtCodeZero) / _celsiusPerCode;
    }
}
