using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>Reads that fail or lie, on glass at 85 °C: none may blank it or move V_LCD.</summary>
    [TestClass]
    public class BadReadTests
    {
        [TestMethod]
        public void RefusedReadsStopNothingElse() => Boards.OnI2c(Boards.WithPump, rig =>
        {
            AssertHarmless(rig, ReadPath.Refused, 60);
            rig.AssertFinds(LcdHealth.ReadPathFault);
            Assert.IsFalse(rig.Pump.TryReadTemperature(out _));
            rig.Pump.Supervise(-40);
            rig.AssertVlcd(Boards.Cold);
        });

        [TestMethod]
        public void RandomBytesChangeNothing() => Boards.OnEither(Boards.WithPump, rig => AssertHarmless(rig, ReadPath.Noisy, 60));

        [TestMethod]
        public void AStuckMisoIsNoTemperature()
        {
            Boards.OnSpi(Boards.WithPump, rig => AssertHarmless(rig, ReadPath.StuckLow, 3));
            Boards.OnSpi(Boards.WithPump, rig => AssertHarmless(rig, ReadPath.StuckHigh, 3));
        }

        [TestMethod]
        public void ZeroIsATemperatureOnceReadingsLeadDownToIt() => Boards.OnSpi(Boards.WithPump, rig =>
        {
            rig.Started().SuperviseAt(-35);
            rig.SuperviseAt(-40);
            rig.AssertVlcd(Boards.Cold);
        });

        [TestMethod]
        public void ALiveStatusVouchesForAJumpToZero() => Boards.OnSpi(Boards.WithStatus, rig =>
        {
            rig.Started().SuperviseAt(-25);
            rig.SuperviseAt(-40);
            rig.AssertVlcd(Boards.Cold);
        });

        [TestMethod]
        public void WithoutAStatusAJumpToZeroIsReportedAsAReadFault() => Boards.OnSpi(new[] { 8547 }, rig =>
        {
            rig.Started().SuperviseAt(-25);
            rig.SuperviseAt(-40);
            rig.AssertFinds(LcdHealth.ReadPathFault);
            rig.AssertVlcd(8625);
        });

        // PCA8539 section 8.5.1: only the first read after a write has the checksum.
        [TestMethod]
        public void AChecksumThatReadingClearsDoesNotHideAReset() => Boards.OnEither(new[] { 8539 }, rig =>
        {
            int reads = 0;
            rig.Started().BrownOut();
            rig.Tamperer.Forge = (value, count) =>
            {
                if (count != 10)
                {
                    return value;
                }

                reads++;
                return reads == 1 ? 0x5A : 0;
            };
            rig.AssertFinds(LcdHealth.WasReset);
            rig.AssertShows(1);
        });

        [TestMethod]
        public void OneByteForEverythingIsNoReport() => Boards.OnEither(new[] { 8530 }, rig =>
        {
            rig.Started();
            foreach (int stuck in new[] { 0x55, 0xA5, 0x14, 0x86 })
            {
                rig.Tamperer.Forge = (value, count) => stuck;
                rig.AssertFinds(LcdHealth.ReadPathFault);
                rig.AssertUnharmed();
            }
        });

        // PCA8530 Table 12 and equation 3: on I2C, C4h is both a pump that falls short and 83 °C.
        [TestMethod]
        public void AStatusMayEqualTheTemperatureByChance() => Boards.OnI2c(new[] { 8530 }, rig =>
        {
            rig.Model.Celsius = 83;
            rig.Started().Model.LoadMicroamps = 1600;
            rig.AssertFinds(LcdHealth.VlcdNotReached);
        });

        [TestMethod]
        public void AResetFlagThatCannotBeClearedIsNoReport() => Boards.OnEither(new[] { 8530 }, rig =>
        {
            rig.Started().Tamperer.Forge = (value, count) => value > 0xE0 ? value | 0x10 : value;
            rig.AssertFinds(LcdHealth.ReadPathFault);
            rig.AssertUnharmed();
        });

        [TestMethod]
        public void AnEmcCodeThatARestartDoesNotMendCausesNoSecond() => Boards.OnEither(new[] { 8530 }, rig =>
        {
            rig.Started().Tamperer.Forge = (value, count) => value > 0xE0 ? value ^ 0x02 : value;
            rig.AssertFinds(LcdHealth.WrongEmcCode);
            rig.AssertFinds(LcdHealth.ReadPathFault);
            rig.AssertFinds(LcdHealth.ReadPathFault);
            Assert.AreEqual(2, rig.Initializations);
            rig.BrownOut();
            rig.AssertFinds(LcdHealth.WasReset);
        });

        [TestMethod]
        public void AnyOneSpiTransferCanBeLost() => Boards.OnSpi(Boards.WithPump, rig =>
        {
            rig.Started();
            for (int transfer = 0; transfer < 14; transfer++)
            {
                rig.Model.ScheduleFault(Fault.Refuse, transfer);
                rig.Supervise(1);
                rig.AssertUnharmed();
            }
        });

        [TestMethod]
        public void WrongRamReadsStopNeitherCompensationNorARestart() => Boards.OnEither(new[] { 8539 }, rig =>
        {
            rig.Started().Tamperer.Forge = (value, count) => count == 16 ? value ^ 1 : value;
            rig.Supervise(3);
            rig.AssertFinds(LcdHealth.ReadPathFault);
            rig.SuperviseAt(20);
            rig.AssertVlcd(Boards.Mild);
            rig.BrownOut();
            rig.AssertFinds(LcdHealth.WasReset);
            rig.AssertShows(1);
        });

        // PCA9620 section 8.4.8: a reset leaves 20 °C in the sensor's register.
        [TestMethod]
        public void ABrownOutDuringSupervisionIsNoTemperature() => Boards.OnEither(new[] { 9620, 8547 }, rig =>
        {
            rig.Started();
            for (int transfer = 0; transfer < 10; transfer++)
            {
                rig.Model.ScheduleFault(Fault.PowerLoss, transfer);
                rig.Supervise(3);
                rig.AssertVlcd(Boards.Hot);
                Assert.AreEqual(rig.Model.VlcdMillivolts, rig.Model.PeakVlcdMillivolts);
            }
        });

        [TestMethod]
        public void ABrownOutBeforeAReadIsNoTemperature() => Boards.OnI2c(new[] { 9620, 8547 }, rig =>
        {
            rig.Started().Model.ScheduleFault(Fault.PowerLoss);
            Assert.IsTrue(rig.Pump.TryReadTemperature(out double celsius));
            Assert.IsTrue(celsius is > 84 and < 86, celsius.ToString());
        });

        [TestMethod]
        public void ATrueTwentyDegreesIsFollowedAndWaitedForOnlyOnce() => Boards.OnEither(new[] { 9620, 8547 }, rig =>
        {
            rig.Started().Tamperer.WaitCount = 0;
            rig.SuperviseAt(20);
            rig.AssertVlcd(Boards.Mild);
            rig.Supervise(3);
            Assert.AreEqual(1, rig.Tamperer.WaitCount);
        });

        private static void AssertHarmless(Rig rig, ReadPath path, int calls)
        {
            rig.Started().Model.ReadPath = path;
            rig.Supervise(calls);
            rig.AssertUnharmed();
        }
    }
}
