using nanoFramework.Nxp.Lcd.Desktop;

namespace System.Device.Gpio
{
    /// <summary>Opens pins. All controllers share one list, so disposing any of them closes every pin on the board.</summary>
    public sealed class GpioController : IDisposable
    {
        private readonly Firmware _firmware = Firmware.Current;
        private bool _disposed;

        public GpioPin OpenPin(int pinNumber) => OpenPin(pinNumber, PinMode.Input);

        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            if (pinNumber < 0 || IsPinOpen(pinNumber))
            {
                throw new InvalidOperationException($"Pin {pinNumber} is not available.");
            }

            var pin = new GpioPin(_firmware, pinNumber);
            _firmware.Pins.Add(pin);
            _firmware.BusyPins.Add(pinNumber);
            pin.SetPinMode(mode);
            return pin;
        }

        public bool IsPinOpen(int pinNumber) => _firmware.BusyPins.Contains(pinNumber);

        // These two go to the first pin of that number in the list, and don't look whether it has been disposed.
        public void SetPinMode(int pinNumber, PinMode mode)
        {
            RequireNotDisposed();
            Pin(pinNumber).ApplyMode(mode);
        }

        public void Write(int pinNumber, PinValue value)
        {
            RequireNotDisposed();
            Pin(pinNumber).Drive((bool)value);
        }

        public void ClosePin(int pinNumber)
        {
            GpioPin pin = Pin(pinNumber);
            pin.Dispose();
            _firmware.Pins.Remove(pin);
        }

        public void Dispose()
        {
            if (_disposed)
            {
                return;
            }

            _disposed = true;
            foreach (GpioPin pin in _firmware.Pins)
            {
                pin.Dispose();
            }
        }

        private GpioPin Pin(int pinNumber) =>
            _firmware.FindPin(pinNumber) ?? throw new InvalidOperationException($"Pin {pinNumber} is not open.");

        private void RequireNotDisposed()
        {
            if (_disposed)
            {
                throw new ObjectDisposedException(nameof(GpioController));
            }
        }
    }
}
