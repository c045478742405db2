namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The built-in glyphs: ASCII from the space to the tilde, the degree sign, then the replacement.
    /// Methods rather than static fields, so that they stay in flash once a glass is set up.
    /// </summary>
    internal static class SegmentFonts
    {
        // Plain numbers, because the compiler fills an array of enums with code rather than from data.
        private const ushort None = (ushort)Segments.None;
        private const ushort A = (ushort)Segments.A;
        private const ushort A1 = (ushort)Segments.A1;
        private const ushort A2 = (ushort)Segments.A2;
        private const ushort B = (ushort)Segments.B;
        private const ushort C = (ushort)Segments.C;
        private const ushort D = (ushort)Segments.D;
        private const ushort D1 = (ushort)Segments.D1;
        private const ushort D2 = (ushort)Segments.D2;
        private const ushort E = (ushort)Segments.E;
        private const ushort F = (ushort)Segments.F;
        private const ushort G = (ushort)Segments.G;
        private const ushort G1 = (ushort)Segments.G1;
        private const ushort G2 = (ushort)Segments.G2;
        private const ushort H = (ushort)Segments.H;
        private const ushort J = (ushort)Segments.J;
        private const ushort K = (ushort)Segments.K;
        private const ushort L = (ushort)Segments.L;
        private const ushort M = (ushort)Segments.M;
        private const ushort N = (ushort)Segments.N;
        private const ushort Bars = A | G | D;

        /// <summary>Gives the strokes of a digit with 7, 14 or 16 segments, in the order that a glass lists them.</summary>
        internal static ushort[] StrokesOf(int segmentCount) => segmentCount switch
        {
            7 => new ushort[] { A, B, C, D, E, F, G },
            14 => new ushort[] { A, B, C, D, E, F, G1, G2, H, J, K, L, M, N },
            _ => new ushort[] { A1, A2, B, C, D1, D2, E, F, G1, G2, H, J, K, L, M, N },
        };

        /// <summary>Gives the strokes of each glyph, for a digit with 7, 14 or 16 segments.</summary>
        internal static ushort[] GlyphsOf(int segmentCount)
        {
            ushort[] glyphs = segmentCount == 7 ? Seven() : Starburst();
            if (segmentCount == 16)
            {
                glyphs['%' - ' '] = A1 | F | G | J | K | M | N | C | D2;
                glyphs['[' - ' '] = A2 | J | M | D2;
                glyphs[']' - ' '] = A1 | J | M | D1;
                glyphs['{' - ' '] = A2 | J | M | D2 | G1;
                glyphs['}' - ' '] = A1 | J | M | D1 | G2;
                glyphs[GlyphTables.Degree] = A2 | B | G2 | J;
            }

            return glyphs;
        }

        /// <summary>Gives the ASCII characters that a digit can't form. Their glyphs are the replacement's three bars.</summary>
        internal static string LackingOn(int segmentCount) => segmentCount == 7 ? "!#$%&*+;@{}" : string.Empty;

        private static ushort[] Seven() => new ushort[]
        {
            None, Bars, B | F, Bars, Bars, Bars, Bars, F, A | D | E | F,                             // space ! " # $ % & ' (
            A | B | C | D, Bars, Bars, None, G, None, B | E | G,                                     // ) * + , - . /
            A | B | C | D | E | F, B | C, A | B | D | E | G, A | B | C | D | G, B | C | F | G,       // 0 1 2 3 4
            A | C | D | F | G, A | C | D | E | F | G, A | B | C, A | B | C | D | E | F | G,          // 5 6 7 8
            A | B | C | D | F | G,                                                                   // 9
            None, Bars, D | E | G, D | G, C | D | G, A | B | E | G, Bars,                            // : ; < = > ? @
            A | B | C | E | F | G, C | D | E | F | G, A | D | E | F, B | C | D | E | G,              // A B C D
            A | D | E | F | G, A | E | F | G, A | C | D | E | F, B | C | E | F | G, E | F,           // E F G H I
            B | C | D | E, A | C | E | F | G, D | E | F, A | C | E | G, A | B | C | E | F,           // J K L M N
            A | B | C | D | E | F, A | B | E | F | G, A | B | C | F | G, E | G, A | C | D | F | G,   // O P Q R S
            D | E | F | G, B | C | D | E | F, B | E | F | G, B | D | F | G, B | C | E | F | G,       // T U V W X
            B | C | D | F | G, A | B | D | E | G,                                                    // Y Z
            A | D | E | F, C | F | G, A | B | C | D, A | B | F, D, B,                                // [ \ ] ^ _ `
            A | B | C | E | F | G, C | D | E | F | G, D | E | G, B | C | D | E | G,                  // a b c d
            A | D | E | F | G, A | E | F | G, A | C | D | E | F, C | E | F | G, E, C | D,            // e f g h i j
            A | C | E | F | G, E | F, A | C | E | G, C | E | G, C | D | E | G, A | B | E | F | G,    // k l m n o p
            A | B | C | F | G, E | G, A | C | D | F | G, D | E | F | G, C | D | E, C | D | E,        // q r s t u v
            B | D | F | G, B | C | E | F | G, B | C | D | F | G, A | B | D | E | G,                  // w x y z
            Bars, E | F, Bars, A,                                                                    // { | } ~
            A | B | F | G, Bars,                                                                     // ° replacement
        };

        // Small letters repeat the capitals, which are far easier to read on these digits.
        private static ushort[] Starburst() => new ushort[]
        {
            None, J | D, F | J, B | C | D | G | J | M, A | C | D | F | G | J | M, C | F | K | N,     // space ! " # $ %
            A | D | E | G1 | H | K | L, J, K | L, H | N, G | H | J | K | L | M | N, G | J | M, None, // & ' ( ) * + ,
            G, None, K | N,                                                                          // - . /
            A | B | C | D | E | F | K | N, B | C | K, A | B | D | E | G, A | B | C | D | G2,         // 0 1 2 3
            B | C | F | G, A | C | D | F | G, A | C | D | E | F | G, A | B | C,                      // 4 5 6 7
            A | B | C | D | E | F | G, A | B | C | D | F | G,                                        // 8 9
            None, J | N, K | L, D | G, H | N, A | B | G2 | M, A | B | D | E | F | G2 | J,            // : ; < = > ? @
            A | B | C | E | F | G, A | B | C | D | G2 | J | M, A | D | E | F, A | B | C | D | J | M, // A B C D
            A | D | E | F | G1, A | E | F | G1, A | C | D | E | F | G2, B | C | E | F | G,           // E F G H
            A | D | J | M, B | C | D | E, E | F | G1 | K | L, D | E | F, B | C | E | F | H | K,      // I J K L M
            B | C | E | F | H | L, A | B | C | D | E | F, A | B | E | F | G,                         // N O P
            A | B | C | D | E | F | L, A | B | E | F | G | L, A | C | D | G2 | H, A | J | M,         // Q R S T
            B | C | D | E | F, E | F | K | N, B | C | E | F | L | N, H | K | L | N, H | K | M,       // U V W X Y
            A | D | K | N,                                                                           // Z
            A | D | E | F, H | L, A | B | C | D, L | N, D, H,                                        // [ \ ] ^ _ `
            A | B | C | E | F | G, A | B | C | D | G2 | J | M, A | D | E | F, A | B | C | D | J | M, // a b c d
            A | D | E | F | G1, A | E | F | G1, A | C | D | E | F | G2, B | C | E | F | G,           // e f g h
            A | D | J | M, B | C | D | E, E | F | G1 | K | L, D | E | F, B | C | E | F | H | K,      // i j k l m
            B | C | E | F | H | L, A | B | C | D | E | F, A | B | E | F | G,                         // n o p
            A | B | C | D | E | F | L, A | B | E | F | G | L, A | C | D | G2 | H, A | J | M,         // q r s t
            B | C | D | E | F, E | F | K | N, B | C | E | F | L | N, H | K | L | N, H | K | M,       // u v w x y
            A | D | K | N,                                                                           // z
            A | D | G1 | H | N, J | M, A | D | G2 | K | L, A,                                        // { | } ~
            A | B | F | G, Bars,                                                                     // ° replacement
        };
    }
}
