using System;
using nanoFramework.Nxp.Lcd.Simulation;

namespace nanoFramework.Nxp.Lcd.Samples
{
    /// <summary>What a <see cref="DisplayLoop"/> shows.</summary>
    internal abstract class Screen
    {
        /// <summary>Draws everything. Drawing what is there already costs little, and is not sent.</summary>
        /// <param name="tick">The time, in steps of <see cref="DisplayLoop.TickMilliseconds"/>.</param>
        /// <param name="celsius">The chip's temperature, or NaN.</param>
        public abstract void Draw(int tick, double celsius);

        /// <summary>Prints what a model's glass shows, for a board that has no glass.</summary>
        public virtual void Print(ChipModel model)
        {
            foreach (string row in model.RowsOf(0, 0, model.SegmentCount, model.BackplaneCount))
            {
                Console.WriteLine(row);
            }
        }
    }
}
