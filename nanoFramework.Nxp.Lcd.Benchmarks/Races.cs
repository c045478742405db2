namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>Each workload beside its baseline.</summary>
    internal static class Races
    {
        // From element 4, an odd column, each digit lies in two RAM bytes; from element 0, in one.
        private const int TwoBytes = 4;
        private const int OneByte = 0;

        internal delegate void Visitor(Race race);

        /// <summary>Sets the races up one at a time, so that they fit a small heap.</summary>
        internal static void ForEach(Visitor visit)
        {
            visit(Digits("Six digits, all changing, two bytes each", TwoBytes, 123456, 654321));
            visit(Digits("Six digits, all changing, one byte each", OneByte, 123456, 654321));
            visit(Digits("Six digits, changing length, two bytes each", TwoBytes, 123456, 54321));
            visit(Counter());
            visit(HalfDigit());
            visit(SegmentText());
            visit(new Race("Cluster frame, with Flush", SegmentChip(), ClusterWorkload.WithGlass, SegmentChip(), ClusterWorkload.PerPixel));
            visit(Text("12 characters at any x, PCA8539", MatrixChip(), MatrixChip(), LcdFont.Default, "Hello World!"));
            visit(Text("The same in a proportional font", MatrixChip(), MatrixChip(), PixelText.Proportional(), "Hello World!"));
            visit(Text(
                "8 characters at any x, PCA9620 in 1:8",
                SegmentChip(DriveMode.Multiplex8),
                SegmentChip(DriveMode.Multiplex8),
                LcdFont.Default,
                "Hello 42"));
            visit(new Race(
                "Full PCA8539 repaint, with Flush", MatrixChip(), RepaintWorkload.WithCanvas, MatrixChip(), RepaintWorkload.PerPixel));
            visit(new Race("One change and Flush, 8 chips beside 1", Cascade(8), LastDigit, Cascade(1), LastDigit));
        }

        internal static Pca9620 SegmentChip(DriveMode mode = DriveMode.Multiplex4) =>
            new(new NullBus(), new Pca9620Settings { DriveMode = mode });

        internal static Pca8539 MatrixChip() =>
            new(new NullBus(Pca8539.DefaultI2cAddress), new Pca8539Settings { DriveMode = DriveMode.Multiplex18 });

        internal static Pca85162 Cascade(int chips) =>
            new(new NullBus(), new Pca85162Settings { DriveMode = DriveMode.Multiplex4, DeviceCount = chips });

        internal static Step LastDigit(LcdDriver lcd)
        {
            SegmentField field = Wiring.Field(new LcdGlass(lcd), (lcd.SegmentCount * 4) - 16, 1);
            return step =>
            {
                field.Show(step % 10);
                lcd.Flush();
            };
        }

        private static Race Digits(string name, int first, int even, int odd) => new(
            name,
            SegmentChip(),
            lcd =>
            {
                SegmentField field = Wiring.Field(new LcdGlass(lcd), first, 6);
                return step => field.Show((step & 1) == 0 ? even : odd);
            },
            SegmentChip(),
            lcd => PixelDigits(lcd, first, even, odd));

        private static Race SegmentText() => new(
            "Six digits from a string, two bytes each",
            SegmentChip(),
            lcd =>
            {
                SegmentField field = Wiring.Field(new LcdGlass(lcd), TwoBytes, 6);
                string[] texts = { "123456", "654321" };
                return step => field.Show(texts[step & 1]);
            },
            SegmentChip(),
            lcd => PixelDigits(lcd, TwoBytes, 123456, 654321));

        private static Step PixelDigits(LcdFrame frame, int first, int even, int odd)
        {
            var digits = new PixelPart(frame, first, 6 * 8);
            return step => digits.ShowNumber((step & 1) == 0 ? even : odd);
        }

        // The leading digit is one element, which lights both strokes of a 1.
        private static Race HalfDigit() => new(
            "3 1/2 digits, three changing, two bytes each",
            SegmentChip(),
            lcd =>
            {
                const GlassElement None = LcdGlass.NoStroke;
                GlassElement one = LcdGlass.At(0, 0);
                SegmentField field = new LcdGlass(lcd).AddField(
                    "Field",
                    LcdGlass.Digit(None, one, one, None, None, None, None),
                    Wiring.Elements(TwoBytes, 7),
                    Wiring.Elements(TwoBytes + 8, 7),
                    Wiring.Elements(TwoBytes + 16, 7));
                return step => field.Show((step & 1) == 0 ? 1234 : 1567);
            },
            SegmentChip(),
            lcd =>
            {
                var digits = new PixelPart(lcd, TwoBytes, 3 * 8);
                return step =>
                {
                    lcd.SetPixel(0, 0, true);
                    digits.ShowNumber((step & 1) == 0 ? 234 : 567);
                };
            });

        private static Race Counter() => new(
            "Six-digit counter, two bytes each",
            SegmentChip(),
            lcd =>
            {
                SegmentField field = Wiring.Field(new LcdGlass(lcd), TwoBytes, 6);
                return step => field.Show(100000 + step);
            },
            SegmentChip(),
            lcd =>
            {
                var digits = new PixelPart(lcd, TwoBytes, 6 * 8);
                return step => digits.ShowNumber(100000 + step);
            });

        private static Race Text(string name, LcdDriver chip, LcdDriver baselineChip, LcdFont font, string text) => new(
            name,
            chip,
            lcd =>
            {
                var canvas = new LcdCanvas(lcd) { Font = font };
                return step => canvas.DrawText(step % 10, 0, text);
            },
            baselineChip,
            lcd =>
            {
                var pixels = new PixelText(lcd, font);
                return step => pixels.Draw(step % 10, 0, text);
            });
    }
}
