using System;
using System.Collections;
using System.Threading;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class TraceTests
    {
        [TestMethod]
        public void AModelsTraceHasEachTransferAtTheModelsTime()
        {
            var model = new Pca9620Model();
            var lcd = new Pca9620(model, new Pca9620Settings());
            ArrayList lines = Traced(lcd);

            model.WaitMicroseconds(4_000_000_007);
            lcd.Start();

            // Initialize, 1 ms after power-on (PCA9620 section 8.3.1).
            Assert.AreEqual("[lcd1 #1 model 4000.001007 38 W 00 3A OK]", (string)lines[0]);
            Assert.AreEqual(model.TransferCount, lines.Count);
            Assert.StartsWith("[lcd1 #" + lines.Count.ToString() + " ", Last(lines));
        }

        [TestMethod]
        public void PinsAndAnswersAreTraced()
        {
            var model = new Pca8547Model(LcdBus.Spi);
            var lcd = new Pca8547(model, new Pca8547Settings());
            ArrayList lines = Traced(lcd);

            lcd.Start();
            model.Wait(10);
            Assert.IsTrue(lcd.TryReadTemperature(out _));

            Assert.AreEqual("[lcd1 #1 model 0.000000 SPI RESET LOW]", (string)lines[0]);
            Assert.AreEqual("[lcd1 #2 model 0.001000 SPI RESET HIGH]", (string)lines[1]);

            // The code for 20 °C.
            Assert.EndsWith(" SPI R 40 OK]", Last(lines));
        }

        [TestMethod]
        public void APinThatIsNotWiredIsNotTraced()
        {
            var model = new Pca8539Model { PinsWired = false };
            var lcd = new Pca8539(model, new Pca8539Settings());
            ArrayList lines = Traced(lcd);

            lcd.Start();
            Assert.AreEqual(model.TransferCount, lines.Count);

            model.PinsWired = true;
            lcd.PowerDown();
            Assert.EndsWith(" 3A PD HIGH]", Last(lines));
        }

        [TestMethod]
        public void FailuresAreTracedWithoutAStaleAnswer()
        {
            var rig = new Rig(9620);
            ArrayList lines = Traced(rig.Lcd);
            rig.Started();

            lines.Clear();
            rig.Model.ReadPath = ReadPath.Refused;
            Assert.IsFalse(rig.Pump.TryReadTemperature(out _));
            Assert.EndsWith(" 38 R NACK]", (string)lines[0]);

            lines.Clear();
            rig.Model.ScheduleFault(Fault.StuckBus);
            rig.Lcd.SetDisplayEnabled(false);
            Assert.EndsWith(" 38 W 00 38 ERROR]", (string)lines[0]);
            Assert.EndsWith(" 38 W 00 38 OK]", (string)lines[1]);
        }

        [TestMethod]
        public void ARealBusIsTracedInRealTime()
        {
            var lcd = new Pca85162(new SilentBus(), new Pca85162Settings());
            ArrayList lines = Traced(lcd);
            lcd.Start();
            Thread.Sleep(60);
            lcd.SetDisplayEnabled(false);

            string[] words = Last(lines).Split(' ');
            Assert.AreEqual("real", words[2]);
            Assert.IsTrue(Microseconds(words[3]) >= 50_000, words[3]);
        }

        [TestMethod]
        public void WaitsThatReturnAtOnceAreCountedAndMarked()
        {
            var lcd = new Pca9620(new Recorder(), new Pca9620Settings { Supply = LcdSupply.ChargePump(3300, 5000) });
            ArrayList lines = Traced(lcd);
            lcd.Start();

            // The OTP refresh alone takes 10 ms.
            string[] words = Last(lines).Split(' ');
            Assert.AreEqual("padded", words[2]);
            Assert.IsTrue(Microseconds(words[3]) >= 10_000, words[3]);
        }

        [TestMethod]
        public void AHandlerThatThrowsLosesOnlyItsLines()
        {
            var rig = new Rig(8530);
            rig.Lcd.Trace = _ => throw new InvalidOperationException();
            rig.Lcd.SetPixel(3, 1, true);
            rig.Lcd.Start();
            Assert.IsTrue(rig.Model.IsLit(3, 1));

            int before = rig.Model.TransferCount;
            ArrayList lines = Traced(rig.Lcd);
            rig.Lcd.SetDisplayEnabled(false);

            // The two pin changes count too.
            Assert.StartsWith("[lcd1 #" + (before + 3).ToString() + " ", (string)lines[0]);
        }

        [TestMethod]
        public void ATransferThatThrowsIsTracedAsAnError()
        {
            var lcd = new Pca85162(new SilentBus { Throws = true }, new Pca85162Settings());
            ArrayList lines = Traced(lcd);
            Assert.ThrowsException(typeof(NotSupportedException), lcd.Start);
            Assert.EndsWith(" 38 W 60 ERROR]", Last(lines));
        }

        [TestMethod]
        public void UnsettingItPutsTheBareBusBack()
        {
            var bus = new Recorder();
            var lcd = new Pca85162(bus, new Pca85162Settings());
            Assert.IsNull(lcd.Trace);
            ArrayList lines = Traced(lcd);
            Assert.IsNotNull(lcd.Trace);

            lcd.Trace = null;
            lcd.Start();
            Assert.IsNull(lcd.Trace);
            Assert.AreEqual(0, lines.Count);

            Traced(lcd);
            lcd.Dispose();
            Assert.AreEqual(1, bus.DisposeCount);
        }

        [TestMethod]
        public void TheChipIsNamedAtOnceAndAgainAfterSixteenLines()
        {
            const string Name = "[lcd1 chip 38 PCF8576 backplanes=3 devices=2 subaddress=5]";
            var rig = new Rig(new Pcf8576Settings { DriveMode = DriveMode.Multiplex3, DeviceCount = 2, Subaddress = 5 });
            var lines = new ArrayList();
            rig.Lcd.Trace = line => lines.Add(line);
            Assert.AreEqual(Name, Last(lines));

            rig.Started().Supervise(3);
            Assert.StartsWith("[lcd1 #16 ", (string)lines[16]);
            Assert.AreEqual(Name, (string)lines[17]);
            Assert.StartsWith("[lcd1 #17 ", (string)lines[18]);
        }

        [TestMethod]
        public void ALateTraceGetsTheWholePictureFromTheNextFlush()
        {
            Rig rig = new Rig(8530, spi: true).Started();
            var lines = new ArrayList();
            rig.Lcd.Trace = line => lines.Add(line);
            Assert.AreEqual("[lcd1 chip SPI PCA8530 backplanes=4 devices=1 subaddress=0 late]", Last(lines));

            // 102 columns of 4 bits.
            Assert.IsTrue(rig.Flush() > 51);
            Assert.AreEqual(0, rig.Flush());
            rig.AssertShows(1);
            Assert.AreEqual(0, rig.Model.BlankCount);
        }

        [TestMethod]
        public void ALateTraceIsNoFault()
        {
            Rig rig = new Rig(8539).Started();
            Traced(rig.Lcd);
            int before = rig.Model.ByteCount;
            rig.AssertFinds(LcdHealth.Healthy);
            Assert.IsTrue(rig.Model.ByteCount - before > 360);
        }

        [TestMethod]
        public void KeepingOrEndingATraceSendsNothing()
        {
            var rig = new Rig(9620);
            Traced(rig.Lcd);
            rig.Started();

            LcdTraceHandler same = rig.Lcd.Trace;
            rig.Lcd.Trace = same;
            Assert.AreEqual(0, rig.Flush());
            rig.Lcd.Trace = null;
            Assert.AreEqual(0, rig.Flush());
        }

        /// <summary>Gathers the lines of transfers and pins.</summary>
        private static ArrayList Traced(LcdDriver lcd)
        {
            var lines = new ArrayList();
            lcd.Trace = line =>
            {
                if (line.StartsWith("[lcd1 #"))
                {
                    lines.Add(line);
                }
            };
            return lines;
        }

        private static string Last(ArrayList lines) => (string)lines[lines.Count - 1];

        private static long Microseconds(string seconds)
        {
            string[] parts = seconds.Split('.');
            return long.Parse(parts[0] + parts[1]);
        }

        private sealed class SilentBus : LcdBus
        {
            public SilentBus()
                : base(0x38)
            {
            }

            public bool Throws { get; set; }

            public override LcdBusStatus Write(byte[] buffer, int offset, int count)
            {
                if (Throws)
                {
                    throw new NotSupportedException();
                }

                return LcdBusStatus.Success;
            }

            public override LcdBusStatus Read(byte[] buffer, int offset, int count) => LcdBusStatus.NotAcknowledged;
        }
    }
}
