using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>
    /// Calls from a finally block while the chip is out of reach. These can fail only on the nanoCLR, where a careless
    /// catch in the library makes the interpreter crash or lose the caller's exception.
    /// </summary>
    [TestClass]
    public class FinallyTests
    {
        [TestMethod]
        public void AMissingChipIsReportedThroughUsing() => Boards.OnI2c(Boards.All, rig =>
        {
            rig.Model.Powered = false;
            Fails.With(LcdFailureReason.ChipMissing, () =>
            {
                using LcdDriver lcd = rig.Lcd;
                lcd.Start();
            });
        });

        [TestMethod]
        public void DisposeIsSafeWhenTheChipIsLost() => Boards.OnEither(Boards.All, rig =>
        {
            rig.Started().Model.Powered = false;
            AssertSafe(rig.Lcd.Dispose, afterAnException: false);
        });

        [TestMethod]
        public void DisposeIsSafeWhenTheBusAndTheTraceThrow() => Boards.OnEither(Boards.All, rig =>
        {
            rig.Started().Tamperer.BeforeWrite = () => throw new NotSupportedException();
            rig.Lcd.Trace = line => throw new NotSupportedException();
            AssertSafe(rig.Lcd.Dispose, afterAnException: true);
        });

        [TestMethod]
        public void DisposeIsSafeWhenTheBusCatches() => Boards.OnEither(Boards.All, rig =>
        {
            rig.Started().Tamperer.BeforeWrite = ThrowAndCatch;
            AssertSafe(rig.Lcd.Dispose, afterAnException: true);
            Assert.IsNotNull(rig.Model.WhyBlank);
        });

        [TestMethod]
        public void SupervisionAndTheSensorAreSafe()
        {
            foreach (int chip in Boards.WithPump)
            {
                Check(new Rig(chip), afterAnException: false);
                Check(new Rig(chip), afterAnException: true);
            }

            static void Check(Rig rig, bool afterAnException)
            {
                rig.Started().Model.Powered = false;
                AssertSafe(() => Assert.IsFalse(rig.Pump.TryReadTemperature(out _)), afterAnException);
                AssertSafe(() => rig.AssertFinds(LcdHealth.NotAnswering), afterAnException);
            }
        }

        [TestMethod]
        public void SupervisingACascadeWithAChipMissingIsSafe()
        {
            var lcd = new Pca85162(new Pca85162Model(), new Pca85162Settings { DeviceCount = 2 });
            Fails.With(LcdFailureReason.StoppedAnswering, lcd.Start);
            AssertSafe(() => Assert.IsTrue(lcd.Supervise() == LcdHealth.NotAnswering), afterAnException: true);
        }

        [TestMethod]
        public void AFailedPowerDownThrowsOutOfFinally() => Boards.OnI2c(Boards.All, rig =>
        {
            rig.Started().Model.Powered = false;
            Fails.With(LcdFailureReason.StoppedAnswering, () => RunInFinally(rig.Lcd.PowerDown, afterAnException: true));
        });

        [TestMethod]
        public void ATraceThatThrowsDoesNotHideAFailedPowerDown() => Boards.OnI2c(Boards.WithPins, rig =>
        {
            rig.Started().Model.Powered = false;
            rig.Lcd.Trace = line => throw new NotSupportedException();
            Fails.With(LcdFailureReason.StoppedAnswering, rig.Lcd.PowerDown);
        });

        [TestMethod]
        public void TheApplicationsBusAndListenerMayCatchDuringSupervision()
        {
            var onOwnBus = new Rig(Rig.SettingsFor(9620), tap: model => new Tamperer(model) { BeforeWrite = ThrowAndCatch });
            onOwnBus.Started().AssertFinds(LcdHealth.Unverified);

            var onModel = new Rig(9620);
            onModel.Model.Listener = (kind, text) => ThrowAndCatch();
            onModel.Started().AssertFinds(LcdHealth.Unverified);
        }

        private static void AssertSafe(Action call, bool afterAnException)
        {
            if (afterAnException)
            {
                Fails.Naming(() => RunInFinally(call, afterAnException), "the caller's own");
            }
            else
            {
                Assert.IsTrue(RunInFinally(call, afterAnException));
            }
        }

        private static bool RunInFinally(Action call, bool afterAnException)
        {
            try
            {
                if (afterAnException)
                {
                    throw new ArgumentException("the caller's own");
                }

                return true;
            }
            finally
            {
                call();
            }
        }

        private static void ThrowAndCatch() => Fails.Naming(() => throw new ArgumentException());
    }
}
