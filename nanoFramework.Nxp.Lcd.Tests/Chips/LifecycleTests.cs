using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class LifecycleTests
    {
        [TestMethod]
        public void EverySupplyAndClockStartsAndPowersDown()
        {
            foreach (int chip in Boards.WithPump)
            {
                for (int combination = 0; combination < 6; combination++)
                {
                    Check(chip, combination % 2 == 0 ? LcdSupply.External : null, (LcdClock)(combination / 2));
                }
            }

            static void Check(int chip, LcdSupply supply, LcdClock clock)
            {
                ChargePumpSettings settings = Rig.PumpSettings(chip, supply);
                settings.Clock = clock;
                var rig = new Rig(settings).Started();
                rig.AssertShows(1);

                rig.Lcd.PowerDown();
                rig.Model.ExternalClock = false;
                rig.Model.Wait(100);
                Assert.IsNotNull(rig.Model.WhyBlank);
                Assert.AreEqual(0, rig.Model.GetRegister("CPE") + rig.Model.GetRegister("TME"));
                rig.AssertNoRuleBroken();
            }
        }

        [TestMethod]
        public void StartsAgainFromAnyStateWithTheCurrentFrame()
        {
            Check(9620);
            Check(8547);
            Check(85162);
            Check(8530);
            Check(8539);

            static void Check(int chip)
            {
                var rig = new Rig(chip).Started();
                rig.Lcd.SetDisplayEnabled(false);
                rig.Draw(2);
                rig.Lcd.Start();
                rig.AssertShows(2);

                rig.Lcd.PowerDown();
                rig.Draw(3);
                Assert.AreEqual(0, rig.Flush());
                rig.Lcd.Start();
                rig.AssertShows(3);
            }
        }

        [TestMethod]
        public void ABoardThatCannotReadStillStartsAndDraws()
        {
            Check(8547);
            Check(8530);
            Check(8539);

            static void Check(int chip)
            {
                foreach (ReadPath path in new[] { ReadPath.StuckLow, ReadPath.StuckHigh })
                {
                    var rig = new Rig(chip, spi: true);
                    rig.Model.ReadPath = path;
                    rig.Model.PinsWired = false;
                    rig.Model.VlcdCapacitorNanofarads = chip == 8547 ? 100 : 1000;
                    rig.Started().Draw(2);
                    rig.Lcd.Flush();
                    rig.AssertShows(2);
                    Assert.IsFalse(rig.Pump.TryReadTemperature(out _));
                }
            }
        }

        [TestMethod]
        public void FlushBeforeStartSaysSo() => Assert.ThrowsException(typeof(InvalidOperationException), new Rig(9620).Lcd.Flush);

        [TestMethod]
        public void DisposePowersDownAndReleasesTheBusOnce()
        {
            var bus = new Recorder();
            var lcd = new Pca9620(bus, new Pca9620Settings());
            bus.Start(lcd);
            lcd.Dispose();
            lcd.Dispose();
            Assert.IsTrue(lcd.Supervise() == LcdHealth.Off);
            bus.Expect("00 38 C0 C8 CC");
            Assert.AreEqual(1, bus.DisposeCount);
            Assert.ThrowsException(typeof(ObjectDisposedException), lcd.Start);
            Assert.ThrowsException(typeof(ObjectDisposedException), lcd.Flush);
        }

        [TestMethod]
        public void PowerDownReachesAChipThatAnEarlierProgramLeftOn()
        {
            ChipModel model = new Rig(9620).Started().Model;
            new Pca9620(model, new Pca9620Settings()).PowerDown();
            Assert.AreEqual(0, model.VlcdMillivolts);
        }

        [TestMethod]
        public void OnSpiThePowerDownIsRepeatedOnce()
        {
            var bus = new Recorder(LcdBus.Spi);
            var lcd = new Pca8547(bus, new Pca8547Settings());
            bus.Start(lcd);
            lcd.PowerDown();
            lcd.Supervise();
            lcd.Supervise();
            lcd.Dispose();
            bus.Expect("00 38 C0 C8 CC|00 38 C0 C8 CC");
        }

        [TestMethod]
        public void OnSpiWithoutPinsDisposeOutlastsALostTransfer() => Boards.OnSpi(Boards.WithPump, rig =>
        {
            rig.Model.PinsWired = false;
            rig.Started().Model.ScheduleFault(Fault.Refuse);
            rig.Lcd.Dispose();
            Assert.AreEqual(0, rig.Model.VlcdMillivolts);
        });

        [TestMethod]
        public void AMissingChipHasNoTemperatureAndSupervisionReportsIt() => Boards.OnI2c(Boards.WithPump, rig =>
        {
            rig.Started().Model.Powered = false;
            Assert.IsFalse(rig.Pump.TryReadTemperature(out _));
            Assert.IsFalse(rig.Pump.TryReadTemperature(out double celsius));
            Assert.IsTrue(double.IsNaN(celsius));
            rig.AssertFinds(LcdHealth.NotAnswering);
        });

        [TestMethod]
        public void DisposeBeforeStartSendsNothing()
        {
            var bus = new Recorder();
            new Pca9620(bus, new Pca9620Settings()).Dispose();
            bus.Expect(string.Empty);
            Assert.AreEqual(1, bus.DisposeCount);
        }

        [TestMethod]
        public void DisposeDoesNotThrowForAnAbsentChip()
        {
            var rig = new Rig(9620).Started();
            rig.Model.Powered = false;
            rig.Lcd.Dispose();
            Assert.ThrowsException(typeof(ObjectDisposedException), rig.Lcd.Start);
        }

        [TestMethod]
        public void AMissingChipIsNamedAndStartsOnceItIsThere()
        {
            Check(9620);
            Check(85162);
            Check(8539);

            static void Check(int chip)
            {
                var rig = new Rig(chip);
                rig.Draw(1);
                rig.Model.Powered = false;
                Assert.Contains(chip == 8539 ? "0x3A" : "0x38", Fails.With(LcdFailureReason.ChipMissing, rig.Lcd.Start));

                rig.Model.Powered = true;
                rig.Lcd.Flush();
                rig.AssertShows(1);
            }
        }

        [TestMethod]
        public void AnAddressThatTheChipCannotHaveIsNeverWrittenTo()
        {
            var bus = new Recorder(0x70);
            Assert.Contains("0x38 to 0x3B", Fails.With(LcdFailureReason.WrongAddress, new Pca9620(bus, new Pca9620Settings()).Start));
            bus.Expect(string.Empty);
            Fails.With(LcdFailureReason.WrongAddress, new Pca8539(new Recorder(0x38), new Pca8539Settings()).Start);
            Fails.With(LcdFailureReason.WrongAddress, new Pca85162(new Recorder(LcdBus.Spi), new Pca85162Settings()).Start);
        }

        [TestMethod]
        public void ATemperatureIsGivenOnlyWhileItIsMeasured()
        {
            Check(9620);
            Check(8547);
            Check(8530);
            Check(8539);

            static void Check(int chip)
            {
                var rig = new Rig(chip);
                rig.Model.Celsius = -40;
                Assert.IsFalse(rig.Pump.TryReadTemperature(out _));
                Assert.IsTrue(rig.Started().Pump.TryReadTemperature(out double celsius));
                Assert.AreEqual(-40.0, celsius);
                rig.Lcd.PowerDown();
                Assert.IsFalse(rig.Pump.TryReadTemperature(out _));

                ChargePumpSettings settings = Rig.PumpSettings(chip);
                settings.MeasureTemperature = false;
                Assert.IsFalse(new Rig(settings).Started().Pump.TryReadTemperature(out _));
                settings.MeasureTemperature = true;
                settings.CanRead = false;
                Assert.IsFalse(new Rig(settings).Started().Pump.TryReadTemperature(out _));
            }
        }
    }
}
