using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class ModelReadingTests
    {
        [TestMethod]
        public void AFieldReadsWithItsBlanksPointsAndColon()
        {
            var panel = new Panel();
            Reads(" -42", () => panel.Field.Show(-42));
            Reads(" 0.05", () => panel.Field.ShowFixed(5, 2));
            Reads(" 9:05", () => panel.Field.ShowTime(9, 5));
            Reads("12.:34", () => panel.Field.Show("12.:34"));
            Reads("----", () => panel.Field.Show(12345));
            Reads("    ", () => panel.Field.Clear());

            void Reads(string expected, Action draw) => Assert.AreEqual(expected, panel.After(draw).TextOf(panel.Field));
        }

        [TestMethod]
        public void AFigureWinsOverALetterAndAnUnknownShapeIsAQuestionMark()
        {
            var panel = new Panel();
            panel.Glass.DefineGlyph('µ', Segments.B | Segments.E | Segments.F | Segments.G | Segments.D);
            Reads("505 ", () => panel.Field.Show("SOS"));
            Reads("Err ", () => panel.Field.Show("Err"));
            Reads("bAtt", () => panel.Field.Show("BATT"));
            Reads("21°C", () => panel.Field.Show("21°C"));
            Reads("µ?? ", () => panel.Field.Show("µ#€"));
            Reads("µ???", () => panel.Field.SetSegments(3, Segments.A | Segments.C));

            void Reads(string expected, Action draw) => Assert.AreEqual(expected, panel.After(draw).TextOf(panel.Field));
        }

        [TestMethod]
        public void ItReadsTheChipAndNotTheFrame()
        {
            var panel = new Panel();
            panel.After(() => panel.Field.Show(88));
            panel.Field.Show(11);
            Assert.AreEqual("  88", panel.Chip.TextOf(panel.Field));

            panel.Lcd.SetDisplayEnabled(false);
            Assert.AreEqual("    ", panel.Chip.TextOf(panel.Field));
        }

        [TestMethod]
        public void AHalfDigitReadsAsAOneAndTheSignComesFirst()
        {
            var panel = new Panel();
            GlassElement one = LcdGlass.At(30, 0);
            GlassElement none = LcdGlass.NoStroke;
            GlassElement[] half = LcdGlass.Digit(none, one, one, none, none, none, none, LcdGlass.SignAt(30, 1));
            SegmentField meter = panel.Glass.AddField("Meter", half, Frames.Digit(31, 7), Frames.Digit(33, 14));

            Assert.AreEqual("-199", panel.After(() => meter.Show(-199)).TextOf(meter));
            Assert.AreEqual("-  5", panel.After(() => meter.Show(-5)).TextOf(meter));
            Assert.IsTrue(panel.Chip.Shows(meter, "-5"));
            Assert.IsFalse(panel.Chip.Shows(meter, "5"));
            Assert.AreEqual("1bB", panel.After(() => meter.Show("7bb")).TextOf(meter));
            Assert.IsFalse(panel.Chip.Shows(meter, "7bb"));
        }

        [TestMethod]
        public void ShowsGoesByShapeAndIgnoresBlanksAtTheEnds()
        {
            var panel = new Panel();
            Check("SOS", "SOS", true);
            Check("SOS", " 505 ", true);
            Check("SOS", "SO", false);
            Check("SOS", "SOSO", false);
            Check(" 1.5", "1,5", true);
            Check(" 1.5", "15", false);
            Check("15", "1.5", false);
            Check("1 5", "1 5", true);
            Check("1 5", "15", false);
            Check(" .5", ".5", true);
            Check("#", "#", false);
            Check(string.Empty, string.Empty, true);
            Check("8", string.Empty, false);

            void Check(string drawn, string asked, bool expected) =>
                Assert.AreEqual(expected, panel.After(() => panel.Field.Show(drawn)).Shows(panel.Field, asked), drawn + "/" + asked);
        }

        [TestMethod]
        public void HalfAColonIsNotAColon()
        {
            var panel = new Panel();
            SegmentField clock = panel.Glass.AddField("Clock", Frames.Digit(30, 7, LcdGlass.Colon(40, 0), LcdGlass.Colon(40, 1)));
            clock.Show("1:");
            Assert.AreEqual("1?", panel.After(() => panel.Lcd.SetPixel(40, 0, false)).TextOf(clock));
        }

        [TestMethod]
        public void BarsAndIconsRead()
        {
            var panel = new Panel();
            Icon pair = panel.Glass.AddIcon("Pair", LcdGlass.At(30, 0), LcdGlass.At(50, 3));
            Assert.AreEqual(3, panel.After(() => panel.Glass.Bar.Show(3)).LevelOf(panel.Glass.Bar));
            Assert.AreEqual("..##.", panel.After(() => panel.Glass.Bar.ShowRange(2, 2)).StepsOf(panel.Glass.Bar));
            Assert.IsFalse(panel.Chip.IsLit(pair));
            Assert.IsTrue(panel.After(() => pair.Show()).IsLit(pair));
            Assert.IsFalse(panel.After(() => panel.Lcd.SetPixel(50, 3, false)).IsLit(pair));
            Fails.Naming(() => panel.Chip.IsLit(null));
        }

        [TestMethod]
        public void ARegionOfAMatrixReadsAsRows()
        {
            var rig = new Rig(8539, spi: true);
            new LcdCanvas(rig.Lcd).DrawRectangle(96, 15, 4, 3);
            rig.Lcd.Start();

            CollectionAssert.AreEqual(new[] { ".....", ".####", ".#..#", ".####" }, rig.Model.RowsOf(95, 14, 5, 4));
            Fails.Naming(() => rig.Model.RowsOf(95, 14, 6, 4), "width");
        }

        private sealed class Panel
        {
            private readonly Rig _rig = new Rig(9620, backplanes: 4);

            public Panel()
            {
                Glass = new FourDigitGlass(Lcd);
                Lcd.Start();
            }

            public FourDigitGlass Glass { get; }

            public SegmentField Field => Glass.Field;

            public LcdDriver Lcd => _rig.Lcd;

            public ChipModel Chip => _rig.Model;

            public ChipModel After(Action draw)
            {
                draw();
                Lcd.Flush();
                return Chip;
            }
        }
    }
}
