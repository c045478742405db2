namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>Work that has no slower twin, each measured in steps of some other work.</summary>
    internal static class Costs
    {
        // The elements of a usual glass: four fields of four digits, a bar of 20 steps and 12 icons.
        private const int GroupElements = 160;

        internal delegate void Visitor(string name, Step subject, Step unit);

        internal static void ForEach(Visitor visit)
        {
            OneByte(visit, "PCA9620", Races.SegmentChip());
            OneByte(visit, "PCA85162", Races.Cascade(1));
            OneByte(visit, "PCA8539", Races.MatrixChip());
            UnchangedScreen(visit);

            LcdDriver lcd = Started(Races.SegmentChip());
            visit(
                "Building the cluster, in its frames",
                _ => ClusterWorkload.WithGlass(lcd),
                ClusterWorkload.WithGlass(Started(Races.SegmentChip())));

            LcdDriver wide = WideCascade();
            visit("Building 170 parts, beside 17", _ => Groups(wide, 10), _ => Groups(wide, 1));

            // On one frame, each glass would make the other draw everything anew.
            visit("A frame of 170 parts, beside 17", Groups(wide, 10), Groups(WideCascade(), 1));
        }

        private static LcdDriver WideCascade() => Started(new Pca8530(new NullBus(), new Pca8530Settings { DeviceCount = 4 }));

        private static LcdDriver Started(LcdDriver lcd)
        {
            lcd.Start();
            return lcd;
        }

        // Each step is 20 calls, so that the benchmark's own delegate counts for little.
        private static void OneByte(Visitor visit, string chip, LcdDriver lcd)
        {
            lcd.Start();
            visit(
                "SetPixel and Flush, in SetPixels, " + chip,
                _ =>
                {
                    LcdDriver driver = lcd;
                    for (int i = 0; i < 20; i++)
                    {
                        driver.SetPixel(10, 1, (i & 1) == 0);
                        driver.Flush();
                    }
                },
                _ =>
                {
                    LcdDriver driver = lcd;
                    for (int i = 0; i < 20; i++)
                    {
                        driver.SetPixel(10, 1, (i & 1) == 0);
                    }
                });
        }

        private static void UnchangedScreen(Visitor visit)
        {
            LcdDriver lcd = Started(Races.MatrixChip());
            var canvas = new LcdCanvas(lcd);
            string text = "Range     438 km\nAvg 6.4 l/100 km";
            void Draw(int step)
            {
                canvas.Clear();
                canvas.DrawText(2, 2, text);
            }

            visit(
                "Unchanged screen and Flush, beside no Flush",
                step =>
                {
                    Draw(step);
                    lcd.Flush();
                },
                Draw);
        }

        private static Step Groups(LcdDriver lcd, int count)
        {
            var glass = new LcdGlass(lcd);
            var fields = new SegmentField[4 * count];
            var bars = new BarGraph[count];
            var icons = new Icon[12 * count];
            for (int i = 0; i < fields.Length; i++)
            {
                fields[i] = Wiring.Field(glass, (i / 4 * GroupElements) + (i % 4 * 32), 4);
            }

            for (int i = 0; i < bars.Length; i++)
            {
                bars[i] = glass.AddBar("Bar", Wiring.Elements((i * GroupElements) + 128, 20));
            }

            for (int i = 0; i < icons.Length; i++)
            {
                icons[i] = glass.AddIcon("Icon", Wiring.Elements((i / 12 * GroupElements) + 148 + (i % 12), 1));
            }

            return step =>
            {
                foreach (SegmentField field in fields)
                {
                    field.Show(1000 + (step % 1000));
                }

                foreach (BarGraph bar in bars)
                {
                    bar.Show(step % 20);
                }

                foreach (Icon icon in icons)
                {
                    icon.Show((step & 4) == 0);
                }

                lcd.Flush();
            };
        }
    }
}
