using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// A segment panel: which elements form its fields, icons and bar graphs. Derive a class that adds them in its
    /// constructor, or add them to an instance. Drawing changes the frame only; the driver's <c>Flush</c> sends it.
    /// </summary>
    public class LcdGlass
    {
        /// <summary>Stands in a <see cref="Digit"/> for a stroke that the glass lacks.</summary>
        public const GlassElement NoStroke = (GlassElement)(-4);

        internal readonly LcdFrame Frame;
        internal readonly GlyphTables Glyphs = new GlyphTables();

        /// <summary>The last part added; the others follow by <see cref="GlassPart.Next"/>.</summary>
        internal GlassPart? Parts;

        /// <summary>Whether the last step of <see cref="Blink"/> was a dark one.</summary>
        internal bool IsDark;

        /// <summary>
        /// Whether this glass was the last to draw on the frame. Its parts remember what they show only while that holds:
        /// a part calls <see cref="BecomePainter"/> before it draws, and whatever else draws ends it through
        /// <see cref="LcdFrame.Overdrawn"/>.
        /// </summary>
        internal bool IsPainter;

        // Made once, since a new delegate would be an allocation in a drawing call.
        private readonly Action _stopBeingPainter;

        // The elements that belong to a part, laid out like the frame.
        private byte[] _claimed;

        /// <summary>Creates a glass with no parts yet.</summary>
        /// <param name="frame">The driver that it is wired to.</param>
        /// <exception cref="ArgumentNullException">The frame is null.</exception>
        public LcdGlass(LcdFrame frame)
        {
            Require.NotNull(frame, nameof(frame));
            Frame = frame;
            _claimed = new byte[frame.Bytes.Length];
            _stopBeingPainter = StopBeingPainter;
            frame.Hidden ??= new byte[frame.Bytes.Length];
        }

        /// <summary>Creates a glass with no parts yet, which works in one drive mode only.</summary>
        /// <param name="frame">The driver that it is wired to.</param>
        /// <param name="driveMode">The mode that the glass is made for.</param>
        /// <exception cref="ArgumentException">The driver is null, or set to another mode.</exception>
        public LcdGlass(LcdFrame frame, DriveMode driveMode)
            : this(frame)
        {
            if (frame.Backplanes != (int)driveMode)
            {
                string complaint = $"is 1:{frame.Backplanes} in the settings, but the glass is 1:{(int)driveMode}";
                throw Require.Refusal(nameof(DriveMode), complaint);
            }
        }

        /// <summary>Names an element by its wiring.</summary>
        /// <param name="segment">Its segment output, from 0, counted on through a cascade.</param>
        /// <param name="backplane">Its backplane, from 0.</param>
        /// <returns>The element.</returns>
        /// <exception cref="ArgumentOutOfRangeException">No chip has such an element.</exception>
        public static GlassElement At(int segment, int backplane) =>
            PackedElement.Of(segment, backplane, PackedElement.Role.Stroke);

        /// <summary>Names the decimal point to the right of a <see cref="Digit"/>.</summary>
        /// <param name="segment">Its segment output.</param>
        /// <param name="backplane">Its backplane.</param>
        /// <returns>The element.</returns>
        public static GlassElement Point(int segment, int backplane) =>
            PackedElement.Of(segment, backplane, PackedElement.Role.Point);

        /// <summary>
        /// Names the colon to the right of a <see cref="Digit"/>. Give two if its dots are wired apart; one of them may be the
        /// digit's <see cref="Point"/> too.
        /// </summary>
        /// <param name="segment">Its segment output.</param>
        /// <param name="backplane">Its backplane.</param>
        /// <returns>The element.</returns>
        public static GlassElement Colon(int segment, int backplane) =>
            PackedElement.Of(segment, backplane, PackedElement.Role.Colon);

        /// <summary>Names the field's own minus sign. List it with the first <see cref="Digit"/>.</summary>
        /// <param name="segment">Its segment output.</param>
        /// <param name="backplane">Its backplane.</param>
        /// <returns>The element.</returns>
        public static GlassElement SignAt(int segment, int backplane) =>
            PackedElement.Of(segment, backplane, PackedElement.Role.Sign);

        /// <summary>Lists the elements of one digit, for <see cref="AddField"/>.</summary>
        /// <param name="elements">
        /// Seven (A B C D E F G), fourteen (A B C D E F G1 G2 H J K L M N) or sixteen
        /// (A1 A2 B C D1 D2 E F G1 G2 H J K L M N) <see cref="Segments"/> in that order, then any
        /// <see cref="Point"/>, <see cref="Colon"/> and <see cref="SignAt"/>. Give <see cref="NoStroke"/> for a stroke that
        /// the glass lacks, and the same element for strokes that are tied together.
        /// </param>
        /// <returns>The digit.</returns>
        public static GlassElement[] Digit(params GlassElement[] elements) => elements;

        /// <summary>Adds a row of digits that shows numbers and text.</summary>
        /// <param name="name">What error messages call it.</param>
        /// <param name="digits">Each <see cref="Digit"/>, from left to right.</param>
        /// <returns>The field.</returns>
        /// <exception cref="ArgumentException">An element is used twice or lies outside the frame, or a digit is incomplete.</exception>
        public SegmentField AddField(string name, params GlassElement[][] digits)
        {
            ElementClaims claims = BeginClaims(name, digits);
            var wiring = new FieldWiring(Glyphs, claims, digits);
            _claimed = claims.Claimed;
            return new SegmentField(this, wiring);
        }

        /// <summary>Adds a symbol or label.</summary>
        /// <param name="name">What error messages call it.</param>
        /// <param name="elements">Its element, or several that switch together.</param>
        /// <returns>The icon.</returns>
        /// <exception cref="ArgumentException">An element is used twice or lies outside the frame.</exception>
        public Icon AddIcon(string name, params GlassElement[] elements) => new Icon(this, StoresOf(name, elements));

        /// <summary>Adds a bar graph.</summary>
        /// <param name="name">What error messages call it.</param>
        /// <param name="steps">Its steps, from the lowest up.</param>
        /// <returns>The bar graph.</returns>
        /// <exception cref="ArgumentException">An element is used twice or lies outside the frame.</exception>
        public BarGraph AddBar(string name, params GlassElement[] steps) => new BarGraph(this, StoresOf(name, steps));

        /// <summary>Gives a character a glyph of your own on every field, from the next <c>Show</c> on.</summary>
        /// <param name="character">A new character or a built-in one. U+FFFD stands for all that have no glyph.</param>
        /// <param name="segments">Its strokes.</param>
        /// <exception cref="ArgumentException">The character is the space, point, comma or colon.</exception>
        public void DefineGlyph(char character, Segments segments)
        {
            if (character is ' ' or '.' or ',' or ':')
            {
                throw new ArgumentException("Spaces, points and colons have no glyph.", nameof(character));
            }

            Glyphs.Define(character, segments);
            ForgetAllContent();
        }

        /// <summary>
        /// Steps every part whose <see cref="GlassPart.IsBlinking"/> is set, and all blinking digits, in time with each other.
        /// </summary>
        /// <param name="step">A count from your loop. The parts show on even steps and are dark on odd ones.</param>
        public void Blink(int step)
        {
            bool dark = (step & 1) != 0;
            if (dark == IsDark)
            {
                return;
            }

            IsDark = dark;
            for (GlassPart? part = Parts; part != null; part = part.Next)
            {
                if (part.Blinks)
                {
                    part.ApplyBlink();
                }
            }
        }

        /// <summary>
        /// Switches on every element of every part. Each stays on, and does not blink, until it is drawn or cleared.
        /// </summary>
        public void LampTest()
        {
            Blink(0);
            for (GlassPart? part = Parts; part != null; part = part.Next)
            {
                part.BeginLampTest();
            }
        }

        /// <summary>Tells the glass that drew last that it is being drawn over, and takes its place.</summary>
        internal void BecomePainter()
        {
            Frame.Overdrawn?.Invoke();
            Frame.Overdrawn = _stopBeingPainter;
            IsPainter = true;
        }

        private void StopBeingPainter()
        {
            Frame.Overdrawn = null;
            IsPainter = false;
            ForgetAllContent();
        }

        private void ForgetAllContent()
        {
            for (GlassPart? part = Parts; part != null; part = part.Next)
            {
                part.Forget();
            }
        }

        private ElementClaims BeginClaims(string name, Array? elements)
        {
            if (elements == null || elements.Length == 0)
            {
                throw new ArgumentException(name + " has no elements.");
            }

            return new ElementClaims(Frame.Layout, _claimed, name);
        }

        private int[] StoresOf(string name, GlassElement[] elements)
        {
            ElementClaims claims = BeginClaims(name, elements);
            var stores = new int[elements.Length];
            for (int i = 0; i < stores.Length; i++)
            {
                stores[i] = claims.ClaimStore(elements[i]);
            }

            _claimed = claims.Claimed;
            return stores;
        }
    }
}
