using System.Device.Gpio;

namespace nanoFramework.Nxp.Lcd.Samples.Walk
{
    /// <summary>A button from a pin with a pull-up to ground.</summary>
    internal sealed class Button
    {
        private readonly GpioPin _pin;
        private bool _wasDown;

        public Button(GpioPin pin) => _pin = pin;

        /// <summary>Tells whether the button has gone down since the last call.</summary>
        public bool WasPressed()
        {
            bool isDown = _pin.Read() == PinValue.Low;
            bool isNew = isDown && !_wasDown;
            _wasDown = isDown;
            return isNew;
        }
    }
}
