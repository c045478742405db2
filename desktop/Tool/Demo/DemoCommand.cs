using System.CommandLine;
using System.Text;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using Spectre.Console;

namespace nanoFramework.Nxp.Lcd.Tool.Demo;

/// <summary><c>nxplcd demo</c>: the samples on the real driver and a model of the chip.</summary>
internal sealed class DemoCommand : ToolCommand
{
    private const int MostFrames = 100_000;

    private readonly ChipOption _chip = new(byDefault: Chip.Pca9620);

    private readonly Option<string> _bus = new("--bus")
    {
        Description = "The bus.",
        HelpName = "i2c|spi",
        DefaultValueFactory = _ => "i2c",
    };

    private readonly Option<int?> _frames = new("--frames")
    {
        Description = $"Runs this many frames at once and prints the last. The whole drive has {TestBench.DriveFrames}.",
        HelpName = "N",
    };

    private readonly Option<string> _capture = new("--capture")
    {
        Description = "Writes every transfer, in the plain form that decode reads.",
        HelpName = "FILE",
    };

    private readonly Option<string> _html = new("--html")
    {
        Description = "Writes a page that replays the drive.",
        HelpName = "FILE",
    };

    public DemoCommand()
        : base(
            "demo",
            "Runs an instrument cluster, or a trip computer on the PCA8539, on the real driver and a model of the chip.",
            "nxplcd demo",
            "nxplcd demo --chip pca8539 --bus spi",
            "nxplcd demo --frames 200 --capture bus.txt --html drive.html")
    {
        Array.ForEach<Option>([_chip, _bus, _frames, _capture, _html], Add);
    }

    protected override int Run(ParseResult arguments, TextWriter output)
    {
        Chip chip = arguments.GetRequiredValue(_chip);
        int? frames = arguments.GetValue(_frames);
        string? capture = arguments.GetValue(_capture);
        string? html = arguments.GetValue(_html);
        OutputFile.RequireDistinct(capture, html);
        if (frames is < 1 or > MostFrames)
        {
            throw new BadInputException($"--frames must be 1 to {MostFrames}, not {frames}.");
        }

        bool isMatrix = chip == Chip.Pca8539;
        bool isTerminal = output == Console.Out && !Console.IsOutputRedirected;
        TextCanvas Draw(Picture picture)
        {
            int? columns = isTerminal ? AnsiConsole.Profile.Width : null;
            return isMatrix ? PlainText.Grid(picture, columns) : ClusterLooks.Text(picture);
        }

        using var bench = new TestBench(chip, IsSpi(arguments.GetRequiredValue(_bus), chip));
        var log = new Logbook(bench);
        ReplayPage? page = html is null ? null : new(bench.Title, isMatrix ? null : ClusterLooks.Art());
        var transfers = new StringBuilder();
        void Record(IEnumerable<ReplayTransfer> more)
        {
            if (capture is not null)
            {
                transfers.AppendJoin("", more.Select(transfer => transfer.Bytes + "\n"));
            }
        }

        if (isTerminal && AnsiConsole.Profile.Capabilities.Ansi && (frames, capture, html) is (null, null, null))
        {
            Animation.Run(bench, log, Draw);
        }
        else
        {
            while (bench.FrameCount < (frames ?? TestBench.DriveFrames))
            {
                ReplayFrame frame = bench.Step();
                log.Note(frame);
                page?.Add(frame);
                Record(frame.Transfers);
            }
        }

        string lastPicture = Draw(Picture.Of(bench.Model)).ToPlainText();
        Record(bench.PowerDown());
        if (capture is not null)
        {
            OutputFile.Write(capture, transfers.ToString());
        }

        page?.Write(html!, new(log.BrokenRules, [.. log.Events, .. log.Totals()]));
        bool isBlank = Picture.Of(bench.Model).IsBlank;
        string ending = isBlank ? "Powered down: the glass is blank." : "The glass is still lit after power-down.";
        output.WriteLine(string.Join(output.NewLine, [bench.Title, lastPicture, .. log.Table, ending, .. log.Totals()]));
        return bench.Model.BrokenRules.Length == 0 ? ExitCode.Fine : ExitCode.RuleBroken;
    }

    private static bool IsSpi(string bus, Chip chip)
    {
        bool isSpi = bus.Equals("spi", StringComparison.OrdinalIgnoreCase);
        if (!isSpi && !bus.Equals("i2c", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException($"--bus {Printable.Quote(bus)} is neither i2c nor spi.");
        }

        if (isSpi && !chip.HasSpi)
        {
            IEnumerable<Chip> others = Chip.All.Where(other => other.HasSpi);
            throw new BadInputException($"the {chip.Title} has no SPI. These have: {string.Join(", ", others)}.");
        }

        return isSpi;
    }
}
