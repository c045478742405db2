using System.Globalization;
using System.Text.Json;
using nanoFramework.Nxp.Lcd.Tool.Decode;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>Serves the replay page, and the news that it asks for. A slow or closed browser holds nothing up.</summary>
internal sealed class BrowserView : LiveView
{
    private const int CharactersOfFrames = 1_500_000;
    private const int CharactersOfOutput = 5000;

    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(3);

    private readonly string _run = Guid.NewGuid().ToString("N");
    private readonly string _page;
    private readonly string[] _checks;
    private readonly LoopbackServer _server;

    // Set while no page is waiting to hear of the end.
    private readonly ManualResetEventSlim _isToldOfEnd = new(initialState: true);

    // The server's threads read what follows.
    private readonly Lock _gate = new();
    private readonly RecentTexts _frames = new(CharactersOfFrames);
    private readonly RecentTexts _output = new(CharactersOfOutput);
    private string _title;
    private Findings _findings = new([], []);
    private bool _hasEnded;

    /// <param name="circuit">The chip and its glass.</param>
    /// <param name="port">The port, or null for any that is free.</param>
    public BrowserView(Circuit circuit, int? port)
    {
        Picture blank = circuit.BlankPicture();
        Artwork glass = circuit.Artwork ?? PlainArt.Grid(blank.Segments, blank.Backplanes);
        var live = new { run = _run, keepsAddress = port is not null };
        string replay = JsonSerializer.Serialize(new { segments = blank.Segments, frames = Array.Empty<object>(), live });
        _title = circuit.Chip.Title;
        _checks = [.. circuit.Checks];
        _page = PageTemplate.Fill(_title, glass.ToHtml(blank), replay);
        _server = new(port, Answer);
    }

    public string Address => _server.Address;

    public override void Add(ReplayFrame frame)
    {
        string json = FrameJson.Of(frame);
        lock (_gate)
        {
            _frames.Add(json);
        }
    }

    public override void Hear(string line)
    {
        lock (_gate)
        {
            _output.Add(FrameJson.Shorten(line));
        }
    }

    public override void Refresh(string title, IReadOnlyList<string> troubles) =>
        Update(title, new(troubles, []), hasEnded: false);

    public override void End(string title, Findings findings) => Update(title, findings, hasEnded: true);

    public override void Dispose()
    {
        _isToldOfEnd.Wait(LongestFarewell);
        _server.Dispose();
        base.Dispose();
    }

    private void Update(string title, Findings findings, bool hasEnded)
    {
        lock (_gate)
        {
            (_title, _hasEnded) = (title, hasEnded);
            _findings = findings with { Report = [.. findings.Report, .. _checks] };
        }
    }

    private LoopbackServer.Reply? Answer(string path, Func<string, string?> query) => path switch
    {
        "/" => new("text/html", _page),
        "/news" when long.TryParse(query("after"), NumberStyles.None, null, out long after) => News(after),
        _ => null,
    };

    private LoopbackServer.Reply News(long after)
    {
        lock (_gate)
        {
            string json = $$"""
                {
                  "run": "{{_run}}",
                  "title": {{JsonSerializer.Serialize(_title)}},
                  "summary": {{_findings.ToJson()}},
                  "output": {{JsonSerializer.Serialize(_output.After(0))}},
                  "hasEnded": {{JsonSerializer.Serialize(_hasEnded)}},
                  "total": {{_frames.Total}},
                  "frames": [{{string.Join(',', _frames.After(after))}}]
                }
                """;
            if (!_hasEnded)
            {
                _isToldOfEnd.Reset();
            }

            return new("application/json", json) { OnSent = _hasEnded ? _isToldOfEnd.Set : null };
        }
    }
}
