using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    // Sections and tables are the PCF8576D's.
    [TestClass]
    public class Pcf8576FamilyModelTests
    {
        [TestMethod]
        public void BytesFromPublicDriversShowTheirPictures()
        {
            // lxdengineering/demo_gaspump
            Shows(new Pcf85176Model(), "C9 80 E0 F8 F0; E0 00 0C B6 9E CC 07", 0, "....##..#.##.##.#..####.##..##.......###");

            // TobiasKaiser/PCF8576_ATtiny_Test
            Shows(new Pcf8576Model(), "48; E0 26 F0", 38, "#./#./#./#.");

            // gasment/esphome_display_pcf8562
            ChipModel model = Shows(new Pcf8562Model(), "C0 F0 60; E0 00 FF*8 F0 00*7; 48", 15, "##./##./##./##.");
            Assert.AreEqual("#################...............", model.Row(3, 0, 32));

            // vogelchr/pcf8566-linux-i2c, with a frame that marks S23
            model = Shows(new Pcf8566Model(), "48; E0 00 00*11 09", 22, ".#/../../.#");
            Assert.AreEqual("the display is disabled", model.Run("40").WhyBlank);
        }

        [TestMethod]
        public void EachModeFillsItsColumnsAndRunsIntoTheNextChip()   // Sections 6.10.1 to 6.10.4
        {
            Shows(new Pcf85176Model(0x39, 2), "C9 24 B5", 36, "#.##.#.#");
            Shows(new Pcf8576Model(0x39, 2), "CA 26 B4", 38, "##../.##.");
            Shows(new Pcf8566Model(0x3F, 2), "CB E1 01 00; E0 17 B5", 23, "##./..#/##.");
            Shows(new Pcf8562Model(0x39, 8), "C8 E6 1F B4", 223, "#./.#/#./#.");
        }

        [TestMethod]
        public void RewritingReachesEveryThirdColumnsLastBackplane() =>   // Table 7
            Shows(new Pcf85176Model(), "CB 25 00; E0 21 FF; 23 3F", 33, "##.##/##.##/####.");

        [TestMethod]
        public void BitsPastTheLastChipAreNotAcknowledged()   // Section 6.10.4
        {
            ChipModel model = Shows(new Pcf85176Model(), "CB 25 E0", 37, "#./#./#.");
            model.Send("E0 27 A0").AssertIs(LcdBusStatus.NotAcknowledged);
            Assert.AreEqual("#/./#", model.Picture(39, 1));
            model.Send("00 FF").AssertIs(LcdBusStatus.NotAcknowledged);
            Assert.Contains("subaddress 1", model.Run("C8 E0 00 00*20; 00 FF").WhyBlank);
        }

        [TestMethod]
        public void BanksAlternateAtTheChipsClock()   // Tables 8, 14 and 19: 384 clocks of 1850 Hz, or half of 2 Hz
        {
            Check(new Pcf85176Model(), 207);
            Check(new Pcf8562Model(), 207);
            Check(new Pcf8576Model(), 249);
            Check(new Pcf8566Model(), 249);

            static void Check(ChipModel model, int lastMillisecond)
            {
                Shows(model, "D9 00 C0; FB 00 A0; 75", 0, "#.#").Wait(lastMillisecond);
                Assert.AreEqual("#.#", model.Picture(0, 3));
                Assert.AreEqual("##.", model.Run("wait 1").Picture(0, 3));
            }
        }

        [TestMethod]
        public void OnlyTheOlderChipsKeepBit4OfModeSet()   // The fields of Table 9 have 18 bits, or 17 with a 5-bit pointer
        {
            Assert.AreEqual(18, new Pcf85176Model().RegisterBitCount);
            Assert.AreEqual(17, new Pcf8562Model().RegisterBitCount);
            Assert.AreEqual(17, new Pca85162Model().RegisterBitCount);
            Assert.AreEqual(1, new Pcf8576Model().Run("58").GetRegister("LP"));
            Assert.AreEqual(0, new Pcf8566Model().Run("58; 48").GetRegister("LP"));
        }

        [TestMethod]
        public void RulesNameTheSheetTheyComeFrom()
        {
            new Pcf8566Model().Run("48").AssertBrokeOnly("PCF8566 section 6.1 of the PCF8576D data sheet: ");
            new Pcf8566Model().Run("wait 1; 17; 18").AssertBrokeOnly("unused (P = 24)");
            new Pcf85176Model().Run("wait 1; 27; 28").AssertBrokeOnly("unused (P = 40)");
            new Pcf8562Model().Run("wait 1; 1F; 20").AssertBrokeOnly("section 6.12 ");
            new Pcf8576Model().Run("wait 1; read 1").AssertBrokeOnly("PCF8576 section 7.7: ");
        }

        [TestMethod]
        public void EachChipHasItsOwnVlcdRange()
        {
            Check(new Pcf85176Model(), 2500, 8000);
            Check(new Pcf8562Model(), 2500, 6500);
            Check(new Pcf8576Model(), 2000, 9000);
            Check(new Pcf8566Model(), 2500, 6000);

            static void Check(ChipModel model, int lowest, int highest)
            {
                Assert.AreEqual(5000, model.VlcdMillivolts);
                model.ExternalVlcdMillivolts = lowest;
                model.Run("wait 1; 49").ExternalVlcdMillivolts = highest;
                model.Run("48").ExternalVlcdMillivolts++;
                model.Run("49").AssertBrokeOnly((highest + 1) + " mV");
            }
        }

        [TestMethod]
        public void OnlyThePcf8576TakesThreeVoltsAtOneThirdBias()   // PCF8576 section 10, note 1; PCF8576D Table 18, note 1
        {
            new Pcf8576Model { ExternalVlcdMillivolts = 3000 }.Run("wait 1; 48").AssertKeptRules();
            new Pcf8576Model { ExternalVlcdMillivolts = 2999 }.Run("wait 1; 48").AssertBrokeOnly("PCF8576 section 10: ");
            new Pcf85176Model { ExternalVlcdMillivolts = 3000 }.Run("wait 1; 48").AssertBrokeOnly("3000 mV");
        }

        [TestMethod]
        public void AnotherChipsAddressOrANinthChipIsRefused()
        {
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new Pcf8566Model(0x38));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new Pcf8576Model(0x38, 9));
        }

        // Every write must be acknowledged, the first after power-on included.
        private static ChipModel Shows(ChipModel model, string writes, int firstSegment, string picture)
        {
            model.Wait(1);
            foreach (string write in writes.Split(';'))
            {
                model.Send(write.Trim()).AssertIs(LcdBusStatus.Success);
            }

            Assert.AreEqual(picture, model.Picture(firstSegment, picture.Split('/')[0].Length));
            model.AssertKeptRules();
            return model;
        }
    }
}
