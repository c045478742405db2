namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>Frames and wiring for the tests that only draw.</summary>
    internal static class Frames
    {
        internal static LcdFrame Segment(DriveMode mode) =>
            new Pca9620(new AcceptingBus(0x38), new Pca9620Settings { DriveMode = mode });

        internal static LcdFrame Matrix() =>
            new Pca8539(new AcceptingBus(0x3A), new Pca8539Settings { DriveMode = DriveMode.Multiplex18 });

        /// <summary>Wires a digit's segments in order, four to a column, and lists any marks after them.</summary>
        internal static GlassElement[] Digit(int firstSegment, int segments, params GlassElement[] marks)
        {
            var elements = new GlassElement[segments + marks.Length];
            marks.CopyTo(elements, segments);
            for (int i = 0; i < segments; i++)
            {
                elements[i] = LcdGlass.At(firstSegment + (i / 4), i % 4);
            }

            return elements;
        }

        // Far smaller than a model, and drawing never uses it.
        private sealed class AcceptingBus : LcdBus
        {
            internal AcceptingBus(int address)
                : base(address)
            {
            }

            public override LcdBusStatus Write(byte[] buffer, int offset, int count) => LcdBusStatus.Success;

            public override LcdBusStatus Read(byte[] buffer, int offset, int count) => LcdBusStatus.Success;
        }
    }
}
