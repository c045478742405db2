using System;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>Talks to a model in hex, with no driver in between.</summary>
    internal static class ModelProbe
    {
        /// <summary>Makes a model by its chip's name, and lets its power-on reset pass.</summary>
        public static ChipModel Awake(string chip, bool spi = false, int deviceCount = 1)
        {
            ChipModel model = Fresh(chip, spi, deviceCount);
            model.Wait(1);
            if (model is Pca85162Model quirky)
            {
                quirky.MissesFirstAccess = false;
            }

            return model;
        }

        public static ChipModel Fresh(string chip, bool spi = false, int deviceCount = 1) =>
            chip == "PCA9620" ? new Pca9620Model()
            : chip == "PCA8547" ? new Pca8547Model(spi ? LcdBus.Spi : 0x38)
            : chip == "PCA8530" ? new Pca8530Model(spi ? LcdBus.Spi : 0x38, deviceCount)
            : chip == "PCA8539" ? new Pca8539Model(spi ? LcdBus.Spi : 0x3A)
            : new Pca85162Model(0x38, deviceCount);

        /// <summary>Makes a model that has had its Initialize command.</summary>
        public static ChipModel Initialized(string chip, bool spi = false, int deviceCount = 1) => Awake(chip, spi, deviceCount).Run(
            chip == "PCA8547" ? "00 3A 04" : chip == "PCA8539" ? "00 01" : chip == "PCA85162" ? "60" : "00 3A");

        /// <summary>Makes a model that shows an empty RAM from an external 5 V, in 1:4 or, on the PCA8539, in 1:18.</summary>
        public static ChipModel Showing(string chip, bool spi = false)
        {
            ChipModel model = Initialized(chip, spi);
            model.ExternalVlcdMillivolts = 5000;
            return model.Run(
                chip == "PCA9620" ? "00 04 80; 40 00*30; 00 39"
                : chip == "PCA8547" ? "00 80; 40 00*22; 00 39"
                : chip == "PCA8530" ? "00 05 D3; 20 00*51; 00 39"
                : chip == "PCA8539" ? "00 11 80; 20 00*128; 00 12 80; 20 00*128; 00 13 80; 20 00*104; 40 24"
                : "00 00*16; E0 48");
        }

        /// <summary>
        /// Runs steps that semicolons separate: a write such as "40 FF 00*3" (three zeros), "wait 10" or "read 2".
        /// </summary>
        public static ChipModel Run(this ChipModel model, string script)
        {
            foreach (string part in script.Split(';'))
            {
                string step = part.Trim();
                if (step.StartsWith("wait "))
                {
                    model.Wait(int.Parse(step.Substring(5)));
                }
                else if (step.StartsWith("read "))
                {
                    model.Fetch(int.Parse(step.Substring(5)));
                }
                else
                {
                    model.Send(step);
                }
            }

            return model;
        }

        public static LcdBusStatus Send(this ChipModel model, string hex)
        {
            // The bytes start at an offset, so that a model which ignores it fails.
            var buffer = new byte[201];
            int end = 1;
            foreach (string token in hex.Split(' '))
            {
                byte value = Convert.ToByte(token.Substring(0, 2), 16);
                for (int times = token.Length > 2 ? int.Parse(token.Substring(3)) : 1; times > 0; times--)
                {
                    buffer[end++] = value;
                }
            }

            return model.Write(buffer, 1, end - 1);
        }

        public static string Fetch(this ChipModel model, int count)
        {
            var buffer = new byte[count + 1];
            model.Read(buffer, 1, count);
            var values = new int[count];
            for (int i = 0; i < count; i++)
            {
                values[i] = buffer[i + 1];
            }

            return Hex(values, 0, count);
        }

        public static string RamHex(this ChipModel model, int first, int count) => Hex(model.GetRam(), first, count);

        /// <summary>Draws some columns of the glass, a backplane at a time with a slash between.</summary>
        public static string Picture(this ChipModel model, int firstSegment, int count)
        {
            string picture = string.Empty;
            for (int backplane = 0; backplane < model.BackplaneCount; backplane++)
            {
                picture += (backplane == 0 ? string.Empty : "/") + model.Row(backplane, firstSegment, count);
            }

            return picture;
        }

        public static string Row(this ChipModel model, int backplane, int firstSegment, int count)
        {
            string row = string.Empty;
            for (int i = 0; i < count; i++)
            {
                row += model.IsLit(firstSegment + i, backplane) ? "#" : ".";
            }

            return row;
        }

        public static void AssertKeptRules(this ChipModel model) => Assert.AreEqual(string.Empty, Rules(model));

        public static void AssertBrokeOnly(this ChipModel model, string words)
        {
            Assert.AreEqual(1, model.BrokenRules.Length, Rules(model));
            Assert.Contains(words, model.BrokenRules[0]);
        }

        public static void AssertIs(this LcdBusStatus actual, LcdBusStatus expected) => Assert.AreEqual((int)expected, (int)actual);

        private static string Rules(ChipModel model)
        {
            string all = string.Empty;
            foreach (string rule in model.BrokenRules)
            {
                all += rule + ". ";
            }

            return all;
        }

        private static string Hex(int[] values, int first, int count)
        {
            string text = string.Empty;
            for (int i = first; i < first + count; i++)
            {
                text += (i == first ? string.Empty : " ") + (values[i] < 0 ? "??" : values[i].ToString("X2"));
            }

            return text;
        }
    }
}
