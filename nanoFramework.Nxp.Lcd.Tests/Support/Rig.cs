using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>A driver on the model of its chip. Chips go by their numbers.</summary>
    internal sealed class Rig
    {
        /// <summary>The V_LCD of <see cref="SettingsFor"/>, give or take the chip's rounding.</summary>
        public const int Vlcd = 5400;

        public Rig(int chip, int backplanes = 0, bool spi = false, int devices = 1, bool doubleBuffered = false)
            : this(SettingsFor(chip, backplanes, devices, doubleBuffered), spi)
        {
        }

        public Rig(LcdSettings settings, bool spi = false, Tap tap = null)
        {
            int address = spi ? LcdBus.Spi : settings is Pca8539Settings ? 0x3A : settings is Pcf8566Settings ? 0x3E : 0x38;
            Model = settings switch
            {
                Pca9620Settings => new Pca9620Model(address),
                Pca8547Settings => new Pca8547Model(address),
                Pca8530Settings s => new Pca8530Model(address, s.DeviceCount),
                Pca8539Settings => new Pca8539Model(address),
                Pcf85176Settings s => new Pcf85176Model(address, s.DeviceCount),
                Pcf8576Settings s => new Pcf8576Model(address, s.DeviceCount),
                Pcf8562Settings s => new Pcf8562Model(address, s.DeviceCount),
                Pcf8566Settings s => new Pcf8566Model(address, s.DeviceCount),
                _ => new Pca85162Model(address, ((Pca85162Settings)settings).DeviceCount),
            };
            Settings = settings;
            Bus = tap == null ? Model : tap(Model);
            Reboot(settings);
            if (settings is ChargePumpSettings pump)
            {
                Model.ExternalVlcdMillivolts = pump.Supply == LcdSupply.External ? Vlcd : 0;
                Model.ExternalClock = pump.Clock == LcdClock.External;
            }
            else
            {
                ((Pcf8576FamilyModel)Model).Subaddress = ((Pcf8576FamilySettings)settings).Subaddress;
            }
        }

        /// <summary>Puts a bus of its own between driver and model.</summary>
        public delegate LcdBus Tap(LcdBus model);

        /// <summary>Gets the settings of the first driver.</summary>
        public LcdSettings Settings { get; }

        public LcdBus Bus { get; }

        public Tamperer Tamperer => (Tamperer)Bus;

        public LcdDriver Lcd { get; private set; }

        public int Chip => int.Parse(Lcd.GetType().Name.Substring(3));

        /// <summary>Gets how many Initialize commands have arrived through a <see cref="Tamperer"/>.</summary>
        public int Initializations => Tamperer.Initializations;

        public ChargePumpDriver Pump => (ChargePumpDriver)Lcd;

        public ChipModel Model { get; }

        /// <summary>Makes settings with the pump on, where there is one. Zero backplanes leaves the default mode.</summary>
        public static LcdSettings SettingsFor(int chip, int backplanes = 0, int devices = 1, bool doubleBuffered = false)
        {
            LcdSupply supply = LcdSupply.ChargePump(3300, Vlcd);
            LcdSettings settings = chip switch
            {
                9620 => new Pca9620Settings { Supply = supply, DoubleBuffered = doubleBuffered },
                8547 => new Pca8547Settings { Supply = supply, DoubleBuffered = doubleBuffered },
                8530 => new Pca8530Settings { Supply = supply, DoubleBuffered = doubleBuffered, DeviceCount = devices },
                8539 => new Pca8539Settings { Supply = supply },
                85176 => new Pcf85176Settings { DoubleBuffered = doubleBuffered, DeviceCount = devices },
                8576 => new Pcf8576Settings { DoubleBuffered = doubleBuffered, DeviceCount = devices },
                8562 => new Pcf8562Settings { DoubleBuffered = doubleBuffered, DeviceCount = devices },
                8566 => new Pcf8566Settings { DoubleBuffered = doubleBuffered, DeviceCount = devices },
                _ => new Pca85162Settings { DoubleBuffered = doubleBuffered, DeviceCount = devices },
            };
            settings.DriveMode = backplanes == 0 ? settings.DriveMode : (DriveMode)backplanes;
            return settings;
        }

        public static ChargePumpSettings PumpSettings(int chip, LcdSupply supply = null)
        {
            var settings = (ChargePumpSettings)SettingsFor(chip);
            settings.Supply = supply ?? settings.Supply;
            return settings;
        }

        /// <summary>Tells whether an element is lit in a picture of <see cref="Draw"/>.</summary>
        public static bool IsInPicture(int seed, int segment, int backplane) =>
            ((segment * segment * 7) + (segment * seed * 3) + (backplane * (seed + 4)) + seed) % 11 < 5;

        /// <summary>Puts a new driver on the same bus, as a board does after deep sleep.</summary>
        public LcdDriver Reboot(LcdSettings settings) => Lcd = settings switch
        {
            Pca9620Settings s => new Pca9620(Bus, s),
            Pca8547Settings s => new Pca8547(Bus, s),
            Pca8530Settings s => new Pca8530(Bus, s),
            Pca8539Settings s => new Pca8539(Bus, s),
            Pcf85176Settings s => new Pcf85176(Bus, s),
            Pcf8576Settings s => new Pcf8576(Bus, s),
            Pcf8562Settings s => new Pcf8562(Bus, s),
            Pcf8566Settings s => new Pcf8566(Bus, s),
            _ => new Pca85162(Bus, (Pca85162Settings)settings),
        };

        /// <summary>Does what a board does on waking: builds a new driver with the same settings, draws and resumes.</summary>
        public void Wake(int seed)
        {
            Reboot(Settings);
            Draw(seed);
            Lcd.Resume();
        }

        public void SelectBanks(int input, int output)
        {
            (Lcd as Pca9620Family)?.SelectBanks(input, output);
            (Lcd as Pca8530)?.SelectBanks(input, output);
            (Lcd as Pcf8576Family)?.SelectBanks(input, output);
        }

        public void BrownOut()
        {
            Model.Powered = false;
            Model.Powered = true;
            Model.Wait(5);
            Assert.IsNotNull(Model.WhyBlank);
        }

        public void Supervise(int calls)
        {
            for (int call = 0; call < calls; call++)
            {
                Model.Wait(1000);
                Lcd.Supervise();
            }
        }

        public void SuperviseAt(double celsius)
        {
            Model.Celsius = celsius;
            Model.Wait(2000);
            Supervise(1);
        }

        /// <summary>Draws a picture and starts the chip.</summary>
        public Rig Started()
        {
            Draw(1);
            Lcd.Start();
            return this;
        }

        /// <summary>Fills the frame with a scatter that differs from seed to seed.</summary>
        public void Draw(int seed)
        {
            for (int segment = 0; segment < Lcd.SegmentCount; segment++)
            {
                for (int backplane = 0; backplane < Lcd.BackplaneCount; backplane++)
                {
                    Lcd.SetPixel(segment, backplane, IsInPicture(seed, segment, backplane));
                }
            }
        }

        public void Toggle(int segment, int backplane) => Lcd.SetPixel(segment, backplane, !Lcd.GetPixel(segment, backplane));

        /// <summary>Flushes, and gives the bytes that took on the wire.</summary>
        public int Flush()
        {
            int before = Model.ByteCount;
            Lcd.Flush();
            return Model.ByteCount - before;
        }

        public bool Shows(int seed) => Shows(seed, 0, Lcd.SegmentCount);

        /// <summary>Tells whether the segments from the first to before the end show their part of a picture.</summary>
        public bool Shows(int seed, int first, int end)
        {
            for (int segment = first; segment < end; segment++)
            {
                for (int backplane = 0; backplane < Lcd.BackplaneCount; backplane++)
                {
                    if (Model.IsLit(segment, backplane) != IsInPicture(seed, segment, backplane))
                    {
                        return false;
                    }
                }
            }

            return true;
        }

        /// <summary>Asserts that the glass shows a picture of <see cref="Draw"/>, and that no rule was broken.</summary>
        public void AssertShows(int seed)
        {
            AssertNoRuleBroken();
            Assert.IsTrue(Shows(seed), Model.WhyBlank ?? "The glass shows another picture.");
        }

        public void AssertVlcd(int millivolts) =>
            Assert.IsTrue(Model.VlcdMillivolts >= millivolts - 30 && Model.VlcdMillivolts <= millivolts + 30, $"V_LCD is {Model.VlcdMillivolts} mV");

        /// <summary>Asserts that one of the <see cref="Boards"/> has shown its first picture all along, at the voltage for hot glass.</summary>
        public void AssertUnharmed()
        {
            AssertShows(1);
            Assert.AreEqual(0, Model.BlankCount);
            if (Lcd is ChargePumpDriver)
            {
                AssertVlcd(Boards.Hot);
                Assert.AreEqual(Model.VlcdMillivolts, Model.PeakVlcdMillivolts);
            }
        }

        public void AssertNoRuleBroken()
        {
            string[] rules = Model.BrokenRules;
            Assert.AreEqual(0, rules.Length, rules.Length == 0 ? string.Empty : rules[0]);
        }

        public void AssertFinds(LcdHealth expected) => Assert.AreEqual((int)expected, (int)Lcd.Supervise());
    }
}
