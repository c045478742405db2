using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The number inside a <see cref="GlassElement"/>.
    /// <code>
    /// bits 31-16  the segment
    /// bits 15-2   the backplane
    /// bits 1-0    the Role
    /// </code>
    /// <see cref="LcdGlass.NoStroke"/> reads as a stroke on segment -1.
    /// </summary>
    internal static class PackedElement
    {
        /// <summary>The highest segment or backplane that can be packed.</summary>
        internal const int Highest = 0x3FFF;

        private const int SegmentShift = 16;
        private const int BackplaneShift = 2;
        private const int RoleMask = 3;

        /// <summary>What an element is to the digit that lists it.</summary>
        internal enum Role
        {
            Stroke,
            Point,
            Colon,
            Sign,
        }

        internal static GlassElement Of(int segment, int backplane, Role role)
        {
            if (segment < 0 || segment > Highest || backplane < 0 || backplane > Highest)
            {
                throw new ArgumentOutOfRangeException(null, $"S{segment}/BP{backplane} is outside the frame.");
            }

            return (GlassElement)((segment << SegmentShift) | (backplane << BackplaneShift) | (int)role);
        }

        internal static int SegmentOf(GlassElement element) => (int)element >> SegmentShift;

        internal static int BackplaneOf(GlassElement element) => ((int)element >> BackplaneShift) & Highest;

        internal static Role RoleOf(GlassElement element) => (Role)((int)element & RoleMask);
    }
}
