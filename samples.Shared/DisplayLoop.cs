using System;
using System.Threading;
using nanoFramework.Nxp.Lcd.Simulation;

namespace nanoFramework.Nxp.Lcd.Samples
{
    /// <summary>The application's loop: draw and flush on every tick, supervise once a second.</summary>
    internal sealed class DisplayLoop
    {
        public const int TickMilliseconds = 100;
        public const int TicksPerSecond = 1000 / TickMilliseconds;

        private readonly LcdDriver _lcd;
        private readonly Screen _screen;

        public DisplayLoop(LcdDriver lcd, Screen screen)
        {
            _lcd = lcd;
            _screen = screen;
        }

        /// <summary>Gets what supervision last found.</summary>
        public LcdHealth Health { get; private set; }

        /// <summary>Gets why the last flush failed, or null if it worked.</summary>
        public LcdException? Failure { get; private set; }

        /// <summary>Gets or sets the temperature to show. The loop reads it from a chip that has a sensor.</summary>
        public double Celsius { get; set; } = double.NaN;

        /// <summary>Starts the display, shows one lap of the drive in real time, and powers down. It prints what goes wrong.</summary>
        /// <param name="model">The model that stands in for the chip and is printed each second, or null.</param>
        public void Run(ChipModel? model)
        {
            Start();
            for (int tick = 0; tick < Drive.LapTicks; tick++)
            {
                StepAndPrintChanges(tick);
                if (model != null && tick % TicksPerSecond == 0)
                {
                    _screen.Print(model);
                    Console.WriteLine($"V_LCD {model.VlcdMillivolts} mV, {model.BrokenRules.Length} data-sheet rules broken");
                }

                model?.Wait(TickMilliseconds);
                Thread.Sleep(TickMilliseconds);
            }

            PowerDown();
        }

        /// <summary>Does one tick's work on a started driver.</summary>
        public void Step(int tick)
        {
            if (tick % TicksPerSecond == 0)
            {
                // This repairs the chip if need be, and steps V_LCD along the supply's curve.
                Health = _lcd.Supervise();
                if (_lcd is ChargePumpDriver chip && chip.TryReadTemperature(out double celsius))
                {
                    Celsius = celsius;
                }
            }

            _screen.Draw(tick, Celsius);
            try
            {
                _lcd.Flush();
                Failure = null;
            }
            catch (LcdException failure)
            {
                // Nothing is lost: the frame stays pending, and the first call that reaches the chip repairs it.
                Failure = failure;
            }
        }

        /// <summary>Puts a finding into words. On the nanoCLR an enum prints as its number.</summary>
        public static string Describe(LcdHealth health) => health switch
        {
            LcdHealth.Off => "The display is off.",
            LcdHealth.Healthy => "The chip reports that all is well.",
            LcdHealth.Unverified => "The chip can't report: registers and RAM are rewritten.",
            LcdHealth.Corrupted => "The chip was corrupted: registers and RAM are rewritten.",
            LcdHealth.NotAnswering => "The chip does not answer.",
            LcdHealth.ReadPathFault => "The chip can't be read: it is absent, or its data output is not wired.",
            LcdHealth.VlcdNotReached => "The charge pump does not reach its voltage.",
            _ => "The chip had lost its settings: it is started again.",
        };

        private void Start()
        {
            try
            {
                _lcd.Start();
            }
            catch (LcdException failure)
            {
                // The loop goes on, and starts the chip as soon as it answers.
                Failure = failure;
                Console.WriteLine("The display did not start. " + failure.Message);
            }
        }

        private void StepAndPrintChanges(int tick)
        {
            LcdHealth healthBefore = Health;
            LcdException? failureBefore = Failure;
            Step(tick);
            if (Health != healthBefore)
            {
                Console.WriteLine(Describe(Health));
            }

            if (Failure != null && failureBefore == null)
            {
                Console.WriteLine("The picture can't be sent. " + Failure.Message);
            }
            else if (Failure == null && failureBefore != null)
            {
                Console.WriteLine("The chip answers, and has the picture.");
            }
        }

        private void PowerDown()
        {
            try
            {
                _lcd.PowerDown();
                Console.WriteLine("The power-down is sent.");
            }
            catch (LcdException failure)
            {
                Console.WriteLine("The power-down failed. " + failure.Message);
            }
        }
    }
}
