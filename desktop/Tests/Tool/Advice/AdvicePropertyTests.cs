using nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>
/// Random tables with one mistake each. The owner pastes what the tool offers and runs it again, until it offers nothing
/// that fits. The seeds are fixed, and a failure prints all that was typed and answered.
/// </summary>
public sealed class AdvicePropertyTests : IDisposable
{
    private const int Cases = 500;
    private const int MostRuns = 20;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AdviceLeadsToTheGlassThatWasMeantOrToAQuestion()
    {
        int settled = Enumerable.Range(0, Cases).Count(IsSettled);

        // Asking for ever would pass too. Most mistyped strokes have to be mended in the table, so not all can be settled.
        Assert.InRange(settled, Cases / 2, Cases);
    }

    // Some owners give options as well, and go on giving them.
    private static string[] Options(MeantGlass glass, TypedTable table, Random random)
    {
        IEnumerable<string[]> fields =
            from field in glass.Fields.Index()
            select new[] { "--field", $"F{field.Index}={string.Join(',', field.Item.Except([MeantGlass.NamedHalf]))}" };
        IEnumerable<string[]> marks =
            from mark in glass.Parts
            where mark.Part.Name is "COL" or "DP1" && table.PlacesOf(mark.Part.Name).SequenceEqual([mark.Place])
            select new[] { $"--{mark.Part.Kind}", $"{mark.Part.Name}={mark.Part.Number}" };
        return [.. random.Pick([], [], [], fields, marks, fields.Concat(marks)).SelectMany(option => option)];
    }

    private static string Subject(string line) => line[..line.IndexOf(" = ", StringComparison.Ordinal)];

    private bool IsSettled(int seed)
    {
        var random = new Random(seed);
        MeantGlass glass = new GlassMaker(random).Make();
        var table = new TypedTable(glass, hasLinePerPin: random.Next(2) == 0);
        string mistake = new Mistakes(glass, table, random).MakeOne();
        string[] options = Options(glass, table, random);
        var owner = new Owner(glass, table);

        string story = $"Seed {seed}: {mistake}. {string.Join(' ', options)}\n{table.Csv}";
        string[] legend = [];
        bool wasRead = false;
        for (int i = 0; i < MostRuns; i++)
        {
            ToolRun run = Run(table, legend, options);
            story += $"\nWith the legend:\n{string.Join('\n', legend)}\n\n{run.Output}{run.Error}";
            Assert.False(run.Error.Contains("panel.legend") || (wasRead && run.ExitCode != 0), $"An offer is refused. {story}");
            wasRead = run.ExitCode == 0;
            if (wasRead && !run.Output.Contains("Check:"))
            {
                IEnumerable<string> reading = File.ReadLines(_folder["read.legend"]).Where(line => line is [not '#', ..]);
                Assert.True(glass.Facts.SetEquals(reading.SelectMany(table.FactsOf)), $"The glass is wrong. {story}");
                return true;
            }

            // A line that is wrong must not hide behind a question about something else. A field may still lack its half digit.
            IEnumerable<string> stated = legend.SelectMany(table.FactsOf).Where(fact => !fact.StartsWith("field"));
            Assert.False(wasRead && !table.HasSlipped && !glass.Facts.IsSupersetOf(stated), $"An offer is wrong. {story}");

            string[] chosen = owner.Choose(run.Output + run.Error);
            if (chosen.Length == 0)
            {
                return false;
            }

            legend = [.. legend.ExceptBy(chosen.Select(Subject), Subject), .. chosen];
        }

        throw new InvalidOperationException($"The offers never end. {story}");
    }

    private ToolRun Run(TypedTable table, string[] legend, string[] options)
    {
        File.Delete(_folder["read.legend"]);
        string path = _folder.Write("panel.legend", string.Join('\n', legend));
        return GlassRun.Of(table.Csv, [.. options, "--legend", path, "--write-legend", _folder["read.legend"]]);
    }
}
