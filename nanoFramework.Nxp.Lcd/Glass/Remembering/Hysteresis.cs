using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The dead band of a field or bar. Readings are in units of its last digit, or in its steps.</summary>
    internal static class Hysteresis
    {
        /// <summary>Refuses a band so wide that an exact reading next to the one shown would not show itself.</summary>
        internal static void Check(double deadBand)
        {
            if (double.IsNaN(deadBand) || deadBand < 0 || deadBand >= 0.5)
            {
                throw new ArgumentOutOfRangeException(nameof(SegmentField.DeadBand), "DeadBand must be from 0 to below 0.5.");
            }
        }

        /// <summary>Tells whether a reading is near enough to what is shown for that to stay.</summary>
        internal static bool Holds(long shown, double reading, double deadBand)
        {
            double distance = reading > shown ? reading - shown : shown - reading;
            return !double.IsNaN(distance) && distance <= 0.5 + deadBand;
        }
    }
}
