using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.Pictures;

namespace nanoFramework.Nxp.Lcd.Tool.Html;

/// <summary>
/// The page of <c>--html</c>. Add any number of frames, then write it. Of a long run it keeps the start and the end,
/// and says how much is left out, so memory and file stay bounded.
/// </summary>
/// <param name="title">The heading.</param>
/// <param name="glass">The glass, such as <see cref="Artwork.For"/> gives, or null for a plain grid of elements.</param>
internal sealed class ReplayPage(string title, Artwork? glass)
{
    private const int CharactersAtEachEnd = 1_500_000;

    private readonly List<string> _start = [];
    private readonly RecentTexts _end = new(CharactersAtEachEnd);
    private int _startLength;
    private int _backplanes = 1;
    private Picture _last = new(1, 1, (_, _) => false);

    public void Add(ReplayFrame frame)
    {
        _last = frame.Picture;
        _backplanes = Math.Max(_backplanes, _last.Backplanes);
        string json = FrameJson.Of(frame);
        if (_startLength < CharactersAtEachEnd)
        {
            _start.Add(json);
            _startLength += json.Length;
        }
        else
        {
            _end.Add(json);
        }
    }

    /// <summary>Writes the page, whole or not at all.</summary>
    /// <param name="path">The file.</param>
    /// <param name="findings">What stands beside the glass.</param>
    public void Write(string path, Findings findings)
    {
        if (_end.Dropped > 0)
        {
            string gap = $"To keep this page small, {_end.Dropped} steps after {_start.Count} are left out.";
            findings = findings with { Report = [gap, .. findings.Report] };
        }

        string drawing = (glass ?? PlainArt.Grid(_last.Segments, _backplanes)).ToHtml(_last);
        string frames = string.Join(",\n", _start.Concat(_end.After(0)));
        string replay = $$"""
            {
              "segments": {{_last.Segments}},
              "findings": {{findings.ToJson()}},
              "firstAfterGap": {{(_end.Dropped > 0 ? _start.Count : "null")}},
              "frames": [{{frames}}]
            }
            """;
        OutputFile.Write(path, PageTemplate.Fill(title, drawing, replay));
    }
}
