using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>A bus that owns a platform device and, where they are wired, the control pins.</summary>
    internal abstract class DeviceBus : LcdBus
    {
        private readonly IDisposable _device;
        private readonly LcdPins? _pins;

        protected DeviceBus(int i2cAddress, IDisposable device, LcdPins? pins)
            : base(i2cAddress)
        {
            _device = device;
            _pins = pins;
        }

        /// <summary>Gets what the platform threw in the last transfer, where it reports a failure that way.</summary>
        internal virtual Exception? Failure => null;

        internal override bool RunsApplicationCode => false;

        public override bool TrySetPin(ControlPin pin, bool high) => _pins != null && _pins.TrySet(_device, pin, high);

        public override void Dispose()
        {
            _device.Dispose();
            _pins?.Release(_device);
        }

        /// <inheritdoc cref="LcdPins.Hold"/>
        internal void HoldPins() => _pins?.Hold(_device);

        internal void LetGoOfPins() => _pins?.LetGo(_device);
    }
}
