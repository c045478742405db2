using System;
using System.Collections;
using System.Device.Gpio;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>A GPIO pin that leads to the reset or power-down input of one chip, or of several.</summary>
    internal sealed class ControlLine
    {
        internal readonly int Number;

        private readonly GpioController _gpio;

        // The I2C and SPI devices of the started drivers, whose chips need the line left alone. A driver that replaces
        // another on the same device takes its place.
        private readonly ArrayList _holders = new();
        private bool _isOutput;

        internal ControlLine(GpioController gpio, int number)
        {
            _gpio = gpio;
            Number = number;
        }

        internal void Hold(object device)
        {
            if (!_holders.Contains(device))
            {
                _holders.Add(device);
            }
        }

        internal void LetGo(object device) => _holders.Remove(device);

        internal bool IsHeldByAnother(object device) => _holders.Count > (_holders.Contains(device) ? 1 : 0);

        // The pin is driven by its number and never closed, so a GpioPin that the application has for it stays good.
        internal void Drive(bool high)
        {
            if (!_isOutput || !_gpio.IsPinOpen(Number))
            {
                MakeOutput();
            }

            _gpio.Write(Number, high);
        }

        private void MakeOutput()
        {
            try
            {
                if (!_gpio.IsPinOpen(Number))
                {
                    _gpio.OpenPin(Number);
                }

                // A step of its own, because the firmware keeps the mode with the first pin that ever had this number.
                _gpio.SetPinMode(Number, PinMode.Output);
                _isOutput = true;
            }
            catch (InvalidOperationException failure)
            {
                throw new InvalidOperationException(
                    $"GPIO {Number} is not on this board, or a bus uses it: give LcdPins another pin.", failure);
            }
        }
    }
}
