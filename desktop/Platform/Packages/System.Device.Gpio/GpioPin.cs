using nanoFramework.Nxp.Lcd.Desktop;

namespace System.Device.Gpio
{
    /// <summary>An open pin. It drives low from the moment it becomes an output until the first write.</summary>
    public sealed class GpioPin : IDisposable
    {
        private readonly Firmware _firmware;
        private PinMode _mode;
        private bool _high;
        private bool _disposed;

        internal GpioPin(Firmware firmware, int pinNumber)
        {
            _firmware = firmware;
            PinNumber = pinNumber;
        }

        public int PinNumber { get; }

        private bool IsOutput => _mode >= PinMode.Output;

        public PinMode GetPinMode()
        {
            RequireNotDisposed();
            return _mode;
        }

        public void SetPinMode(PinMode value)
        {
            RequireNotDisposed();
            ApplyMode(value);
        }

        public PinValue Read()
        {
            RequireNotDisposed();
            return IsOutput ? _high : _mode == PinMode.InputPullUp;
        }

        public void Write(PinValue value)
        {
            RequireNotDisposed();
            Drive((bool)value);
        }

        public void Dispose()
        {
            if (!_disposed)
            {
                _disposed = true;
                _firmware.BusyPins.Remove(PinNumber);
            }
        }

        internal void ApplyMode(PinMode mode)
        {
            _mode = mode;
            if (IsOutput)
            {
                Drive(high: false);
            }
        }

        internal void Drive(bool high)
        {
            if (!IsOutput)
            {
                throw new ArgumentException($"Pin {PinNumber} is not an output.");
            }

            _high = high;
            _firmware.DrivePin(PinNumber, high);
        }

        private void RequireNotDisposed()
        {
            if (_disposed)
            {
                throw new ObjectDisposedException(nameof(GpioPin));
            }
        }
    }
}
