using System;

namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>Times two steps side by side, and prints a row.</summary>
    internal static class Timing
    {
        private const int Rounds = 50;

        /// <summary>Prints how many times as fast as the baseline the subject is.</summary>
        internal static void PrintSpeedUp(string name, Step subject, Step baseline)
        {
            Measure(name, subject, baseline, out long nanoseconds, out long baselineNanoseconds);
            Console.WriteLine(Tenths(baselineNanoseconds, nanoseconds));
        }

        /// <summary>Prints how many steps of the baseline one of the subject costs.</summary>
        internal static void PrintCost(string name, Step subject, Step baseline)
        {
            Measure(name, subject, baseline, out long nanoseconds, out long baselineNanoseconds);
            Console.WriteLine(Tenths(nanoseconds, baselineNanoseconds));
        }

        /// <summary>Gives a quotient to one decimal, as a column of the output.</summary>
        internal static string Tenths(long dividend, long divisor)
        {
            long tenths = ((dividend * 10) + (divisor / 2)) / divisor;
            return $"{tenths / 10}.{tenths % 10}".PadLeft(12);
        }

        private static void Measure(string name, Step subject, Step baseline, out long nanoseconds, out long baselineNanoseconds)
        {
            // The sides take turns and the best round counts, so that a busy moment favours neither.
            int steps = StepsForOneSample(subject);
            int baselineSteps = StepsForOneSample(baseline);
            long best = long.MaxValue;
            long baselineBest = long.MaxValue;
            for (int round = 0; round < Rounds; round++)
            {
                long ticks = Time(subject, steps);
                best = ticks < best ? ticks : best;
                ticks = Time(baseline, baselineSteps);
                baselineBest = ticks < baselineBest ? ticks : baselineBest;
            }

            nanoseconds = best * 100 / steps;
            baselineNanoseconds = baselineBest * 100 / baselineSteps;
            Console.Write(name.PadRight(46) + Tenths(nanoseconds, 1000) + Tenths(baselineNanoseconds, 1000));
        }

        // A sample lasts at least 1 ms and 50 steps of the clock, which is coarse on a board.
        private static int StepsForOneSample(Step draw)
        {
            long resolution = long.MaxValue;
            for (int i = 0; i < 5; i++)
            {
                long start = DateTime.UtcNow.Ticks;
                long now = start;
                while (now == start)
                {
                    now = DateTime.UtcNow.Ticks;
                }

                resolution = now - start < resolution ? now - start : resolution;
            }

            long shortest = resolution * 50 > TimeSpan.TicksPerMillisecond ? resolution * 50 : TimeSpan.TicksPerMillisecond;
            int steps = 2;
            while (Time(draw, steps) < shortest || Time(draw, steps) < shortest)
            {
                steps *= 2;
            }

            return steps;
        }

        private static long Time(Step draw, int steps)
        {
            long start = DateTime.UtcNow.Ticks;
            for (int step = 0; step < steps; step++)
            {
                draw(step);
            }

            return DateTime.UtcNow.Ticks - start;
        }
    }
}
