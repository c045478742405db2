using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>A bus that stops working, and a chip that loses power.</summary>
    [TestClass]
    public class OutageTests
    {
        [TestMethod]
        public void AStuckBusKeepsThePictureAndCostsOneAttemptACall() => Boards.OnI2c(Boards.All, rig =>
        {
            rig.Started().Model.ScheduleFault(Fault.StuckBus, repeat: 1000);
            rig.AssertFinds(LcdHealth.NotAnswering);
            int transfers = rig.Model.TransferCount;
            rig.AssertFinds(LcdHealth.NotAnswering);
            Fails.With(LcdFailureReason.BusStuck, rig.Lcd.Flush);
            Fails.With(LcdFailureReason.BusStuck, () => rig.Lcd.SetDisplayEnabled(true));
            Assert.AreEqual(transfers + 3, rig.Model.TransferCount);
            rig.AssertUnharmed();

            rig.Model.ScheduleFault(Fault.StuckBus, repeat: 0);
            rig.Lcd.Flush();
            rig.Supervise(3);
            rig.AssertShows(1);
            Assert.AreEqual(rig.Lcd is Pca8530 or Pca8539 ? 0 : 1, rig.Model.BlankCount);
        });

        [TestMethod]
        public void AChipMissingFromACascadeLeavesTheOthersWorking()
        {
            for (int missing = 0; missing < 3; missing++)
            {
                var rig = new Rig(Rig.SettingsFor(85162, devices: 3), tap: model => new Tamperer(model)).Started();
                int elsewhere = (missing + 1) % 3 * 32;
                rig.Tamperer.MissingDevice = missing;
                rig.AssertFinds(LcdHealth.NotAnswering);
                rig.AssertFinds(LcdHealth.NotAnswering);
                rig.Toggle(elsewhere, 0);
                Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush);
                Assert.AreEqual(rig.Lcd.GetPixel(elsewhere, 0), rig.Model.IsLit(elsewhere, 0));

                rig.Tamperer.MissingDevice = -1;
                rig.AssertFinds(LcdHealth.Reconnected);
                Assert.AreEqual(0, rig.Model.BlankCount);
            }
        }

        [TestMethod]
        public void ACascadeOnBank1OutlivesAMissingChip()
        {
            foreach (int chip in new[] { 85162, 85176, 8576, 8562, 8566 })
            {
                Rig rig = WithoutItsFirstChip(Rig.SettingsFor(chip, 2, devices: 2));
                rig.SelectBanks(1, 1);
                rig.Draw(1);
                Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Start);
                rig.AssertFinds(LcdHealth.NotAnswering);
                AssertSecondChipShows(rig, 1);

                rig.Draw(2);
                Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush);
                AssertSecondChipShows(rig, 2);
            }
        }

        [TestMethod]
        public void TheFlushThatFindsAChipMissingStillUpdatesTheOthers()
        {
            Rig rig = new Rig(Rig.SettingsFor(85162, devices: 2), tap: model => new Tamperer(model)).Started();
            rig.Tamperer.MissingDevice = 0;
            rig.Draw(2);
            Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush);
            AssertSecondChipShows(rig, 2);
        }

        [TestMethod]
        public void ADoubleBufferedCascadeWithAChipMissingKeepsItsLastWholeFrame()
        {
            Rig rig = WithoutItsFirstChip(Rig.SettingsFor(85162, 2, devices: 2, doubleBuffered: true));
            Fails.With(LcdFailureReason.StoppedAnswering, () => rig.Started());
            rig.Draw(2);
            Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush);
            AssertSecondChipShows(rig, 1);

            rig.Tamperer.MissingDevice = -1;
            rig.Lcd.Flush();
            rig.AssertShows(2);
        }

        [TestMethod]
        public void ACascadeThatWasOffComesOnOnlyWithItsNewFrame()
        {
            Rig rig = new Rig(Rig.SettingsFor(85162, devices: 2), tap: model => new Tamperer(model)).Started();
            rig.Lcd.SetDisplayEnabled(false);
            rig.Draw(2);
            rig.Model.ScheduleFault(Fault.StuckBus, repeat: 3);
            Fails.With(LcdFailureReason.BusStuck, rig.Lcd.Flush);

            rig.Tamperer.AfterWrite = () => Assert.IsTrue(rig.Model.WhyBlank != null || rig.Shows(2));
            rig.Lcd.SetDisplayEnabled(true);
            rig.AssertShows(2);
        }

        [TestMethod]
        public void ADisplayThatMissedBeingBlankedDoesNotShowTheNextFrame() => Boards.OnEither(Boards.All, rig =>
        {
            rig.Started();
            AssertPassesOnTheBusException(rig, () => rig.Lcd.SetDisplayEnabled(false));
            rig.Tamperer.AfterWrite = () => Assert.IsTrue(rig.Model.WhyBlank != null || rig.Shows(1));
            rig.Draw(2);
            rig.Lcd.Flush();
            Assert.IsNotNull(rig.Model.WhyBlank);
        });

        [TestMethod]
        public void ABankThatMissedAFlushIsWrittenBeforeItIsShown() => Boards.WithBanks(doubleBuffered: false, rig =>
        {
            rig.Started().SelectBanks(1, 0);
            rig.Draw(2);
            AssertPassesOnTheBusException(rig, rig.Lcd.Flush);
            rig.Tamperer.AfterWrite = () => Assert.IsTrue(rig.Shows(1) || rig.Shows(2));
            rig.SelectBanks(1, 1);
            rig.AssertShows(2);
        });

        [TestMethod]
        public void ABankThatMissedBeingHiddenDoesNotShowTheNextFlush() => Boards.WithBanks(doubleBuffered: false, rig =>
        {
            rig.Started().SelectBanks(1, 0);
            rig.Lcd.Flush();
            AssertPassesOnTheBusException(rig, () => rig.SelectBanks(0, 1));
            rig.Tamperer.AfterWrite = () => rig.AssertShows(1);
            rig.Draw(2);
            rig.Lcd.Flush();
        });

        [TestMethod]
        public void ABusThatThrowsInFlushLosesNothing()
        {
            Boards.OnEither(Boards.All, Check);
            Boards.WithBanks(doubleBuffered: true, Check);

            static void Check(Rig rig)
            {
                rig.Started().Draw(2);
                AssertPassesOnTheBusException(rig, rig.Lcd.Flush);
                rig.Lcd.Flush();
                rig.AssertShows(2);
                Assert.AreEqual(0, rig.Model.BlankCount);
            }
        }

        [TestMethod]
        public void ABusThatThrowsInASetterOrInResumeLosesNothing() => Boards.OnEither(Boards.WithPump, rig =>
        {
            rig.Started();
            AssertPassesOnTheBusException(rig, () => rig.Pump.SetVlcd(Boards.Mild - 300));
            rig.Lcd.Flush();
            rig.AssertVlcd(Boards.Hot - 300);

            AssertPassesOnTheBusException(rig, () => rig.Wake(1));
            rig.Lcd.Flush();
            rig.AssertUnharmed();
        });

        [TestMethod]
        public void ATraceThatThrowsDoesNotStopThePowerDown() => Boards.OnEither(Boards.WithPins, rig =>
        {
            rig.Started().Lcd.Trace = line => throw new NotSupportedException();
            rig.Lcd.Dispose();
            Assert.AreEqual(0, rig.Model.VlcdMillivolts);
        });

        [TestMethod]
        public void AnOutageThatOnlyAReadMeetsEndsInInitialize() => Boards.OnI2c(Boards.WithPump, rig =>
        {
            rig.Started().Model.Powered = false;
            Assert.IsFalse(rig.Pump.TryReadTemperature(out _));
            rig.Model.Powered = true;
            Assert.IsTrue(rig.Pump.TryReadTemperature(out _));
            rig.Supervise(2);
            rig.AssertShows(1);
            Assert.AreEqual(2, rig.Initializations);
        });

        [TestMethod]
        public void EveryBrownOutInARowGetsItsStartUp() => Boards.OnEither(Boards.WithStatus, rig =>
        {
            rig.Started().BrownOut();
            int losses = 0;
            rig.Model.Listener += (kind, text) =>
            {
                if (text.IndexOf("Charge") >= 0 && ++losses <= 4)
                {
                    rig.BrownOut();
                }
            };
            for (int call = 0; call < 5; call++)
            {
                Assert.IsTrue(rig.Lcd.Supervise() is LcdHealth.WasReset or LcdHealth.Reconnected);
            }

            rig.AssertFinds(LcdHealth.Healthy);
            rig.AssertShows(1);
            Assert.AreEqual(6, rig.Initializations);
        });

        [TestMethod]
        public void AResetThatReadStatusSawIsMendedByTheNextFlush() => Boards.OnEither(Boards.WithStatus, rig =>
        {
            rig.Started().BrownOut();
            Assert.IsTrue(rig.Lcd is Pca8530 lcd ? lcd.ReadStatus().WasReset : ((Pca8539)rig.Lcd).ReadStatus().WasReset);
            rig.Lcd.Flush();
            rig.AssertShows(1);
            Assert.AreEqual(2, rig.Initializations);
        });

        [TestMethod]
        public void APumpThatFallsShortIsReportedAndLeftRunning() => Boards.OnEither(Boards.WithStatus, rig =>
        {
            rig.Model.LoadMicroamps = 4000;
            rig.Started().AssertFinds(LcdHealth.VlcdNotReached);
            rig.AssertFinds(LcdHealth.VlcdNotReached);
            rig.Model.LoadMicroamps = 0;
            rig.AssertFinds(LcdHealth.Healthy);
            rig.AssertUnharmed();
        });

        [TestMethod]
        public void ThePinsSwitchOffADisplayOnADeadBus()
        {
            Boards.OnEither(Boards.WithPins, rig => Check(rig, rig.Lcd.Dispose));
            Boards.OnSpi(Boards.WithPins, rig => Check(rig, rig.Lcd.PowerDown));
            Boards.OnI2c(Boards.WithPins, rig => Check(rig, () => Fails.With(LcdFailureReason.BusStuck, rig.Lcd.PowerDown)));

            static void Check(Rig rig, Action stop)
            {
                rig.Started().Model.ScheduleFault(Fault.StuckBus, repeat: 1000);
                stop();
                rig.AssertFinds(LcdHealth.Off);
                Assert.IsNotNull(rig.Model.WhyBlank);
                Assert.AreEqual(0, rig.Model.VlcdMillivolts);
            }
        }

        [TestMethod]
        public void PowerDownBreaksNoRuleBeforeOrAfterTheFirstStart() => Boards.OnEither(Boards.WithPump, rig =>   // PCA9620 section 8.3.1
        {
            rig.Lcd.PowerDown();
            rig.Supervise(1);
            rig.Started().Lcd.PowerDown();
            rig.AssertNoRuleBroken();
            Assert.AreEqual(0, rig.Model.GetRegister("TME"));
        });

        [TestMethod]
        public void TheRampIsOneWaitOrThreeWithAReadyFlag() => Boards.OnEither(Boards.WithPump, rig =>
        {
            var settings = (ChargePumpSettings)Boards.SettingsFor(rig.Chip);
            settings.VlcdCapacitorNanofarads = 100;
            rig.Reboot(settings).Start();
            int waits = rig.Tamperer.WaitCount;

            settings.VlcdCapacitorNanofarads = rig.Model.VlcdCapacitorNanofarads = 10_000;
            rig.Reboot(settings).Start();
            Assert.AreEqual((2 * waits) + (rig.Lcd is Pca9620Family ? 0 : 2), rig.Tamperer.WaitCount);
            rig.AssertNoRuleBroken();
        });

        private static Rig WithoutItsFirstChip(LcdSettings settings) =>
            new(settings, tap: model => new Tamperer(model) { MissingDevice = 0 });

        private static void AssertSecondChipShows(Rig rig, int seed) =>
            Assert.IsTrue(rig.Shows(seed, rig.Lcd.SegmentCount / 2, rig.Lcd.SegmentCount), "The second chip shows another picture.");

        private static void AssertPassesOnTheBusException(Rig rig, Action call)
        {
            rig.Tamperer.BeforeWrite = () => throw new NotSupportedException();
            Assert.ThrowsException(typeof(NotSupportedException), call);
            rig.Tamperer.BeforeWrite = null;
        }
    }
}
