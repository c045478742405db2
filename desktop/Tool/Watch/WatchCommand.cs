using System.CommandLine;
using System.Diagnostics;
using System.Net;
using nanoFramework.Nxp.Lcd.Tool.Decode;
using Spectre.Console;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary><c>nxplcd watch</c>: an application's glass, live from its trace.</summary>
internal sealed class WatchCommand : ToolCommand
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(30);

    private readonly CircuitOptions _circuit;

    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A log to follow as it grows, or a serial port on Linux. By default, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> _browser = new("--browser")
    {
        Description = "Serves the replay page to this computer, instead of drawing in the terminal. So do --art and --port.",
    };

    private readonly Option<int?> _port = new("--port")
    {
        Description = "The page's port, so that an open page follows from run to run. By default, any that is free.",
        HelpName = "N",
    };

    public WatchCommand()
        : base(
            "watch",
            "Shows the glass of a running application, from the lines that its lcd.Trace prints.",
            "dotnet run | nxplcd watch --glass moto.csv --legend moto.legend --art moto.svg",
            "dotnet run | nxplcd watch",
            "nxplcd watch serial.log --glass panel.csv --browser")
    {
        Add(_file);
        _circuit = new CircuitOptions(this);
        Add(_browser);
        Add(_port);
    }

    protected override int Run(ParseResult arguments, TextWriter output)
    {
        (string? path, int? port) = (arguments.GetValue(_file), arguments.GetValue(_port));
        if (path is null && !Console.IsInputRedirected)
        {
            throw new BadInputException("watch needs a trace. Pipe the application's output into it, or name a log.")
            {
                Details = [Examples[1]],
            };
        }

        if (port is < 1 or > IPEndPoint.MaxPort)
        {
            throw new BadInputException($"--port must be 1 to {IPEndPoint.MaxPort}, not {port}.");
        }

        CircuitChoice choice = _circuit.Read(arguments);
        bool isTerminal = output == Console.Out && !Console.IsOutputRedirected;
        bool usesPage = arguments.GetValue(_browser) || port is not null || _circuit.HasArt(arguments);
        var feed = new TextFeed(path);
        using var interruption = new Interruption();
        using var trace = new LiveTrace(feed.Name, choice, OpenView);
        if (isTerminal && choice.Given is null)
        {
            output.WriteLine("Waiting for the application's lcd.Trace.");
        }

        int exitCode = Follow(feed, trace, output, interruption);
        if (trace.View is BrowserView lasting && isTerminal && !interruption.IsRequested)
        {
            output.WriteLine($"The page stays at {lasting.Address} until Ctrl+C.");
            interruption.AwaitRequest();
        }

        return exitCode;

        LiveView OpenView(Circuit circuit)
        {
            Array.ForEach([.. circuit.Checks], output.WriteLine);
            if (!usesPage)
            {
                bool canDraw = isTerminal && AnsiConsole.Profile.Capabilities.Ansi;
                return canDraw ? new TerminalView(circuit, output) : new LiveView();
            }

            var page = new BrowserView(circuit, port);
            output.WriteLine($"Open {page.Address} to watch.");
            return page;
        }
    }

    private static int Follow(TextFeed feed, LiveTrace trace, TextWriter output, Interruption interruption)
    {
        var log = new LogSplitter(trace.Reader, output, line => trace.View.Hear(line));
        var sinceRefresh = Stopwatch.StartNew();
        while (!feed.HasEnded && !interruption.IsDue)
        {
            long start = Stopwatch.GetTimestamp();
            if (feed.Take(Tick) is string piece)
            {
                log.Add(piece);
            }
            else
            {
                log.Rest();
                trace.Rest(Stopwatch.GetElapsedTime(start));
            }

            if (sinceRefresh.Elapsed >= Tick)
            {
                sinceRefresh.Restart();
                trace.Refresh();
            }
        }

        log.End();
        return trace.End(output, feed.Failure);
    }
}
