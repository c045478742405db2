using System.Collections;
using System.Device.Gpio;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The control lines of one board, so that drivers which name the same pin get the same line.</summary>
    internal sealed partial class ControlLines
    {
        private readonly GpioController _gpio;
        private readonly ArrayList _lines = new();

        private ControlLines(GpioController gpio) => _gpio = gpio;

        /// <summary>Gives the line on a pin, or null for a negative number. It leaves the pin untouched.</summary>
        internal ControlLine? On(int number)
        {
            if (number < 0)
            {
                return null;
            }

            lock (_lines)
            {
                foreach (ControlLine known in _lines)
                {
                    if (known.Number == number)
                    {
                        return known;
                    }
                }

                var line = new ControlLine(_gpio, number);
                _lines.Add(line);
                return line;
            }
        }
    }
}
