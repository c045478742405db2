using System.CommandLine;
using System.CommandLine.Parsing;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.Html;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary><c>nxplcd decode</c>: from a capture to commands in words, broken rules and the reason for a blank display.</summary>
internal sealed class DecodeCommand : ToolCommand
{
    private readonly CircuitOptions _circuit;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A log with the lines of lcd.Trace, an export from Saleae Logic or PulseView, "
            + "a sigrok session or its decoder output, a Bus Pirate log, or lines such as 38 W 00 3A.",
    };

    private readonly Option<double?> _sampleRate = new("--sample-rate")
    {
        Description = "Makes timestamps of sigrok's sample numbers.",
        HelpName = "24MHz",
        CustomParser = ParseRate,
    };

    private readonly Option<string> _channels = new("--channels")
    {
        Description = "The bus lines in a .sr file: scl and sda, or clk, mosi, cs and miso.",
        HelpName = "scl=D0,sda=D1",
    };

    private readonly Option<bool> _summary = new("--summary") { Description = "Leaves out the list of transfers." };

    private readonly Option<bool> _ram = new("--ram")
    {
        Description = "Prints only the display RAM, as hex bytes in write order, with ?? for bytes never written.",
    };

    private readonly Option<string> _html = new("--html")
    {
        Description = "Writes a page that replays the capture on the glass.",
        HelpName = "FILE",
    };

    public DecodeCommand()
        : base(
            "decode",
            "Replays a bus capture into a model of the chip: "
                + "each command in words, each broken rule, and why the display is blank.",
            "nxplcd decode capture.csv --chip pca9620",
            "nxplcd decode trace.log --glass panel.csv",
            "nxplcd decode capture.txt --chip pca85162 --glass panel.csv --html replay.html",
            "nxplcd decode bus.sr --chip pcf8576 --channels scl=D0,sda=D1",
            "nxplcd decode sigrok.txt --chip pca8530 --sample-rate 24MHz --summary")
    {
        Add(_file);
        _circuit = new CircuitOptions(this);
        Array.ForEach<Option>([_sampleRate, _channels, _summary, _ram, _html], Add);
    }

    protected override int Run(ParseResult arguments, TextWriter output)
    {
        string path = arguments.GetRequiredValue(_file);
        string? html = arguments.GetValue(_html);
        if (html is null && _circuit.HasArt(arguments))
        {
            throw new BadInputException("--art is drawn on the page, so it needs --html.");
        }

        OutputFile.RequireDistinct([path, .. _circuit.Paths(arguments), html]);
        using CaptureText text = CaptureText.Open(path, arguments.GetValue(_channels));
        CaptureFile capture = CaptureFile.Recognise(text, arguments.GetValue(_sampleRate));
        Circuit circuit = _circuit.Read(arguments).For(capture);

        // A first pass finds the chip, and any bad line before anything is printed.
        var traffic = new TrafficByAddress(circuit);
        capture.Read(traffic.Add);
        var setup = new Setup(circuit, traffic.Choose(capture.Path));
        string[] preamble = [.. Report.Preamble(traffic, setup, capture.Format), .. circuit.Checks];

        bool ramOnly = arguments.GetValue(_ram);
        TextWriter report = ramOnly ? TextWriter.Null : output;
        Array.ForEach([.. preamble, ""], report.WriteLine);

        var replay = new Replay(setup);
        ReplayPage? page = html is null ? null : new($"{Path.GetFileName(path)}: {setup.Title}", circuit.Artwork);
        Listing? listing = ramOnly || arguments.GetValue(_summary) ? null : new(output);
        GlassView? view = ramOnly || circuit.Glass is null ? null : new(picture => circuit.Draw(picture));
        Play(capture, replay, listing, view, page is null ? null : new FrameCutter(page.Add));
        view?.Write(output);

        string[] doubts = Report.Doubts(replay, capture.Notes);
        string[] findings = [.. doubts, .. Report.Conclusion(replay)];
        page?.Write(html!, new([.. doubts, .. replay.Troubles()], [.. findings, .. preamble]));
        Array.ForEach(findings, report.WriteLine);
        if (ramOnly)
        {
            output.WriteLine(string.Join(' ', replay.Model.GetRam().Select(value => value < 0 ? "??" : $"{value:X2}")));
            string[] warnings = [.. circuit.ChipWarning, .. doubts, .. replay.Model.BrokenRules];
            Array.ForEach(warnings, arguments.InvocationConfiguration.Error.WriteLine);
        }

        return replay.BrokeARule ? ExitCode.RuleBroken : ExitCode.Fine;
    }

    private static void Play(CaptureFile capture, Replay replay, Listing? listing, GlassView? view, FrameCutter? frames)
    {
        capture.Read(happening =>
        {
            if (!replay.Owns(happening))
            {
                return;
            }

            IReadOnlyList<(TraceKind, string)> meaning = replay.Play(happening);
            listing?.Add(happening, meaning);
            if (view is not null || frames is not null)
            {
                ReplayFrame after = replay.Snapshot(happening.Label);
                view?.Add(after);
                frames?.Add(happening, meaning, after);
            }
        });
        listing?.End();
        frames?.End();
    }

    private static double? ParseRate(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (SigrokCapture.ParseRate(text) is double hertz)
        {
            return hertz;
        }

        argument.AddError(
            $"--sample-rate {Printable.Quote(text)} is not a rate of 1 kHz or more, such as 24MHz, 500k or 1000000.");
        return null;
    }
}
