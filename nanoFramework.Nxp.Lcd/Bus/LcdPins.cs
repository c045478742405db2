using System.Device.Gpio;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The GPIO pins wired to a chip's reset and power-down inputs. They are opened at the first start, and stay
    /// driven after the driver is disposed, because the chip's inputs must not float. Chips may share a pin: a driver
    /// then resets or powers down its chip by that pin only while no other driver on it is started.
    /// </summary>
    public sealed class LcdPins
    {
        private readonly GpioController _gpio;
        private readonly ControlLine? _reset;
        private readonly ControlLine? _powerDown;
        private readonly bool _shouldDispose;

        /// <summary>Names the pins.</summary>
        /// <param name="gpio">The controller that they belong to.</param>
        /// <param name="resetPin">The pin wired to RESET or RST, or -1.</param>
        /// <param name="powerDownPin">The pin wired to the PCA8539's PD, or -1.</param>
        /// <param name="shouldDispose">Whether to dispose the controller with the driver, which closes every pin on the board.</param>
        public LcdPins(GpioController gpio, int resetPin = -1, int powerDownPin = -1, bool shouldDispose = false)
        {
            Require.NotNull(gpio, nameof(gpio));
            Require.That(resetPin < 0 || resetPin != powerDownPin, nameof(powerDownPin), "is the reset pin too");
            _gpio = gpio;
            _reset = ControlLines.Of(gpio).On(resetPin);
            _powerDown = ControlLines.Of(gpio).On(powerDownPin);
            _shouldDispose = shouldDispose;
        }

        /// <summary>Passes on the pins of a chip that has no PD input.</summary>
        internal static LcdPins? ResetOnly(LcdPins? pins)
        {
            Require.That(pins == null || pins._powerDown == null, nameof(pins), "names a PD pin, which this chip lacks");
            return pins;
        }

        /// <summary>Keeps other drivers from stopping the chip behind an I2C or SPI device.</summary>
        internal void Hold(object device)
        {
            _reset?.Hold(device);
            _powerDown?.Hold(device);
        }

        internal void LetGo(object device)
        {
            _reset?.LetGo(device);
            _powerDown?.LetGo(device);
        }

        /// <summary>Drives a pin for a device's chip, unless it is not wired or that would stop another driver's chip.</summary>
        internal bool TrySet(object device, ControlPin pin, bool high)
        {
            ControlLine? line = pin == ControlPin.Reset ? _reset : _powerDown;
            bool stopsChips = pin == ControlPin.Reset ? !high : high;
            if (line == null || (stopsChips && line.IsHeldByAnother(device)))
            {
                return false;
            }

            line.Drive(high);
            return true;
        }

        /// <summary>Disposes the controller if told to, unless another driver's chip would be left with floating inputs.</summary>
        internal void Release(object device)
        {
            bool isNeeded = IsHeldByAnother(_reset, device) || IsHeldByAnother(_powerDown, device);
            if (_shouldDispose && !isNeeded)
            {
                _gpio.Dispose();
            }
        }

        private static bool IsHeldByAnother(ControlLine? line, object device) => line != null && line.IsHeldByAnother(device);
    }
}
