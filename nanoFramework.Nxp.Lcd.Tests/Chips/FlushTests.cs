using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class FlushTests
    {
        [TestMethod]
        public void TheGlassShowsWhatWasDrawn()
        {
            Check(9620, 1, false, 1);
            Check(9620, 6, false, 1);
            Check(8547, 2, true, 1);
            Check(85162, 3, false, 1);
            Check(85162, 3, false, 8);
            Check(8530, 1, true, 4);
            Check(8539, 12, false, 1);
            Check(8539, 18, true, 1);

            static void Check(int chip, int backplanes, bool spi, int devices)
            {
                var rig = new Rig(chip, backplanes, spi, devices).Started();
                rig.Draw(2);
                rig.AssertShows(1);
                rig.Lcd.Flush();
                rig.AssertShows(2);
            }
        }

        [TestMethod]
        public void RedrawingTheSamePictureSendsNothing()
        {
            var rig = new Rig(8539).Started();
            Assert.AreEqual(0, rig.Flush());
            rig.Lcd.Clear();
            rig.Draw(1);
            Assert.AreEqual(0, rig.Flush());
        }

        [TestMethod]
        public void AGapOfUnder24BytesIsSentAlong()
        {
            ExpectGap(9620, 8, 1, 24, "80 80 40 80 00x23 80");
            ExpectGap(9620, 8, 1, 25, "80 80 40 80|80 99 40 80");
        }

        [TestMethod]
        public void ThePca85162SendsAGapOfUnder12BytesAlongButNeverAcrossChips()
        {
            ExpectGap(85162, 4, 1, 24, "E0 00 80 00x11 80");
            ExpectGap(85162, 4, 1, 26, "E0 00 80|1A 80");
            ExpectGap(85162, 1, 2, 32, "E0 00 80|E1 00 80");
        }

        // PCA8539 Table 31: a row is 20 bytes, so rows 0 and 6 lie in the first bank.
        [TestMethod]
        public void DistantChangesOnARedrawnMatrixAreSentApart()
        {
            var rig = new Rig(8539).Started();
            rig.Lcd.Clear();
            rig.Draw(1);
            rig.Toggle(0, 0);
            rig.Toggle(0, 6);
            Assert.AreEqual(2 * 7, rig.Flush());
        }

        [TestMethod]
        public void AWholeNewMatrixTakesATransferForEachBank()
        {
            var rig = new Rig(8539).Started();
            int before = rig.Model.TransferCount;
            rig.Draw(2);
            rig.Lcd.Flush();
            Assert.AreEqual(before + 3, rig.Model.TransferCount);
        }

        [TestMethod]
        public void ACutTransferIsTriedAgainWithItsPointer()
        {
            Check(9620);
            Check(85162);

            static void Check(int chip)
            {
                var rig = new Rig(chip).Started();
                rig.Draw(2);
                rig.Model.ScheduleFault(Fault.Cut, repeat: 2);
                rig.Lcd.Flush();
                rig.AssertShows(2);
            }
        }

        [TestMethod]
        public void WhatWasNotDeliveredStaysPending()
        {
            var rig = new Rig(8530).Started();
            rig.Draw(2);
            rig.Model.ScheduleFault(Fault.Cut, repeat: 3);
            Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush);
            rig.Lcd.Flush();
            rig.AssertShows(2);
            Assert.AreEqual(0, rig.Model.BlankCount);
            Assert.AreEqual(0, rig.Flush());
        }

        [TestMethod]
        public void AChipThatStayedSilentIsInitializedBeforeAnythingElse()   // PCA9620 section 8.3.1
        {
            var bus = new Recorder();
            var lcd = new Pca9620(bus, new Pca9620Settings());
            bus.Start(lcd);
            lcd.SetPixel(0, 0, true);
            bus.Status = LcdBusStatus.NotAcknowledged;
            Fails.With(LcdFailureReason.StoppedAnswering, lcd.Flush);
            Fails.With(LcdFailureReason.StoppedAnswering, lcd.Flush);

            bus.Status = LcdBusStatus.Success;
            bus.Forget();
            lcd.Flush();
            bus.Expect("00|wait 1|00 3A|wait 10|00 D0|wait 10|00 CC 00 C4 6E D4|00 18 20 28 30 D2 C9|00 50 40 50 C0|80 80 40 80 00x59|00 39");
            Assert.IsTrue(lcd.Supervise() == LcdHealth.Unverified);
        }

        [TestMethod]
        public void AStatusReadDuringAnOutageIsABusFailure()
        {
            var rig = new Rig(8530);
            var lcd = (Pca8530)rig.Lcd;
            rig.Model.Powered = false;
            Fails.With(LcdFailureReason.ChipMissing, lcd.Start);
            Fails.With(LcdFailureReason.ChipMissing, () => lcd.ReadStatus());

            rig.Model.Powered = true;
            Assert.IsTrue(lcd.ReadStatus().IsDisplayEnabled);
        }

        [TestMethod]
        public void ASettingThatWasNotDeliveredStaysPendingToo()
        {
            var rig = new Rig(9620).Started();
            rig.Model.ScheduleFault(Fault.StuckBus, repeat: 3);
            Fails.With(LcdFailureReason.BusStuck, () => rig.Pump.SetVlcd(4500));
            rig.Lcd.Flush();
            Assert.AreEqual(4500, rig.Model.VlcdMillivolts);
        }

        [TestMethod]
        public void DoubleBufferingKeepsTheOldFrameUntilTheNewIsWhole()
        {
            Check(9620, 4, 1);
            Check(8547, 4, 1);
            Check(85162, 2, 2);
            Check(8530, 2, 2);

            static void Check(int chip, int backplanes, int devices)
            {
                var rig = new Rig(chip, backplanes, false, devices, doubleBuffered: true).Started();
                rig.Draw(2);
                rig.Model.ScheduleFault(Fault.Cut, repeat: 3);
                Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush);
                rig.AssertShows(1);

                for (int seed = 2; seed >= 1; seed--)
                {
                    rig.Draw(seed);
                    rig.Lcd.Flush();
                    rig.AssertShows(seed);
                }

                rig.Draw(1);
                Assert.AreEqual(0, rig.Flush());
            }
        }

        [TestMethod]
        public void EachBankKeepsItsPictureThroughAPowerLoss()
        {
            var rig = new Rig(9620, 2).Started();
            var lcd = (Pca9620)rig.Lcd;
            lcd.SelectBanks(3, 0);
            rig.Draw(2);
            lcd.Flush();
            rig.Model.Powered = false;
            rig.Model.Powered = true;
            lcd.Supervise();
            rig.AssertShows(1);

            lcd.SelectBanks(3, 3);
            rig.AssertShows(2);
            Fails.Naming(() => lcd.SelectBanks(4, 0), "input");
        }

        [TestMethod]
        public void ABankFlushedWhilePoweredDownIsRemembered() => Boards.WithBanks(doubleBuffered: false, rig =>
        {
            rig.Started().Lcd.PowerDown();
            rig.SelectBanks(1, 0);
            rig.Draw(2);
            Assert.AreEqual(0, rig.Flush());
            rig.SelectBanks(0, 0);
            rig.Draw(3);
            rig.Lcd.Start();
            rig.AssertShows(3);
            rig.SelectBanks(0, 1);
            rig.AssertShows(2);
        });

        [TestMethod]
        public void DoubleBufferingOwnsTheBanks() =>
            Assert.ThrowsException(typeof(InvalidOperationException), () => ((Pca8547)new Rig(8547, doubleBuffered: true).Lcd).SelectBanks(0, 1));

        [TestMethod]
        public void AnElementOutsideTheFrameIsRefused()
        {
            LcdDriver lcd = new Rig(85162, 3, devices: 2).Lcd;
            Fails.Naming(() => lcd.SetPixel(64, 0, true), "S64/BP0", "64 x 3");
            Fails.Naming(() => lcd.GetPixel(0, 3), "S0/BP3");
            Fails.Naming(() => lcd.SetPixel(-1, 0, true), "S-1/BP0");
            Fails.Naming(() => lcd.GetPixel(64, 0), "S64/BP0");
            Fails.Naming(() => lcd.GetPixel(-1, 0), "S-1/BP0");
            Fails.Naming(() => lcd.GetPixel(0, -1), "S0/BP-1");
            Fails.Naming(() => lcd.SetPixel(0, -1, true), "S0/BP-1");
            Fails.Naming(() => lcd.SetPixel(0, 3, true), "S0/BP3");
        }

        // Lights S0 and one more segment, and expects the transfers of that flush.
        private static void ExpectGap(int chip, int backplanes, int devices, int segment, string transfers)
        {
            var bus = new Recorder();
            LcdDriver lcd = new Rig(Rig.SettingsFor(chip, backplanes, devices), tap: _ => bus).Lcd;
            bus.Start(lcd);
            lcd.SetPixel(0, 0, true);
            lcd.SetPixel(segment, 0, true);
            lcd.Flush();
            bus.Expect(transfers);
        }
    }
}
