using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>Chips of the PCF8576 family whose pins A2 to A0 are not all low.</summary>
    [TestClass]
    public class SubaddressTests
    {
        [TestMethod]
        public void DeviceSelectCarriesTheSubaddress()   // PCA85162 Table 4: C 1100 A2 A1 A0
        {
            var bus = new Recorder();
            new Pca85162(bus, new Pca85162Settings { Subaddress = 5, DeviceCount = 2 }).Start();
            bus.Expect("wait 1|65|C0 70|E5 00x17|E6 00x17|48");
        }

        [TestMethod]
        public void AStrappedChipShowsItsPictureInEveryModeAndAfterABrownOut()
        {
            for (int backplanes = 1; backplanes <= 4; backplanes++)
            {
                var rig = new Rig(new Pcf8576Settings { Subaddress = (2 * backplanes) - 1, DriveMode = (DriveMode)backplanes });
                rig.Started().Toggle(0, 0);
                rig.Lcd.Flush();
                rig.Toggle(0, 0);
                rig.Lcd.Flush();
                rig.AssertShows(1);

                rig.BrownOut();
                rig.Supervise(1);
                rig.AssertShows(1);
            }
        }

        [TestMethod]
        public void RefusedDataNamesThePins()
        {
            var lone = new Pcf8576(new Pcf8576Model { Subaddress = 1 }, new Pcf8576Settings());
            Assert.Contains("subaddress 0: check the pins A2 to A0", Fails.With(LcdFailureReason.StoppedAnswering, lone.Start));

            var cascade = new Pca85162(new Pca85162Model { Subaddress = 2 }, new Pca85162Settings { Subaddress = 2, DeviceCount = 2 });
            Assert.Contains("subaddress 3: check the pins A2 to A0", Fails.With(LcdFailureReason.StoppedAnswering, cascade.Start));
        }

        [TestMethod]
        public void AChipThatRefusesCommandsTooIsNotBlamedOnThePins()
        {
            Rig rig = new Rig(85162).Started();
            rig.Model.Powered = false;
            rig.Draw(2);
            Assert.Contains("supply", Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.Flush));
        }

        [TestMethod]
        public void EveryChipNeedsASubaddressFromZeroToSeven()
        {
            Fails.Naming(() => new Pca85162(new Recorder(), new Pca85162Settings { Subaddress = -1 }), "Subaddress", "0 to 7");
            Fails.Naming(() => new Pca85162(new Recorder(), new Pca85162Settings { Subaddress = 7, DeviceCount = 2 }), "0 to 6");
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => new Pca85162Model(0x38, 2).Subaddress = 7);
        }
    }
}
