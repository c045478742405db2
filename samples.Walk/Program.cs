using System;
using System.Device.Gpio;
using System.Device.I2c;
using System.Threading;

namespace nanoFramework.Nxp.Lcd.Samples.Walk
{
    /// <summary>Maps a glass that has no pin table. docs/unknown-glass.md says how to wire and use it.</summary>
    internal static class Program
    {
        // On an ESP32, bus 1 has SDA on GPIO 18 and SCL on GPIO 19. Each button goes from its pin to ground.
        private const int I2cBus = 1;
        private const int ForwardPin = 32;
        private const int BackPin = 33;

        // Longer than a button bounces.
        private const int TickMilliseconds = 20;
        private const int TicksPerSecond = 1000 / TickMilliseconds;

        private static void Main()
        {
            ChipSearch.Print(I2cBus);

            using LcdDriver lcd = CreateDriver();
            var gpio = new GpioController();
            var forward = new Button(gpio.OpenPin(ForwardPin, PinMode.InputPullUp));
            var back = new Button(gpio.OpenPin(BackPin, PinMode.InputPullUp));
            var walk = new ElementWalk(lcd);
            walk.Start();
            for (int tick = 1; ; tick++)
            {
                if (tick % TicksPerSecond == 0)
                {
                    // This brings the picture back after a loose wire, or a supply that was turned down too far.
                    lcd.Supervise();
                }

                if (forward.WasPressed())
                {
                    walk.Step(1);
                }

                if (back.WasPressed())
                {
                    walk.Step(-1);
                }

                Thread.Sleep(TickMilliseconds);
            }
        }

        // Put your chip's class here, with what the search has printed and the glass's drive mode. Any driver will do.
        private static LcdDriver CreateDriver()
        {
            var i2c = I2cDevice.Create(new I2cConnectionSettings(I2cBus, 0x38, I2cBusSpeed.StandardMode));
            return new Pcf8576(i2c, new Pcf8576Settings { Subaddress = 0, DeviceCount = 1, DriveMode = DriveMode.Multiplex4 });
        }
    }
}
