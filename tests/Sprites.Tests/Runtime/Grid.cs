namespace Sprites.Tests.Runtime;

/// <summary>Pairs of markup that must look alike, each in a cell of its own on one of two pages.</summary>
internal sealed class Grid
{
    private const int Cell = 48;
    private const int Columns = 12;

    private readonly List<(string Name, string Expected, string Actual)> pairs = [];

    public void Add(string name, string expected, string actual) => pairs.Add((name, expected, actual));

    public async Task Check(Site site, BrowserEngine engine, string css = "", string stylesheet = null)
    {
        var head =
            $"<style>body{{width:{Cell * Columns}px;background:#ccc}}"
            + $"p{{float:left;display:flex;margin:0;width:{Cell}px;height:{Cell}px}}{css}</style>";
        string[] links = stylesheet is null ? [] : [stylesheet];
        site.Page("expected", head + string.Concat(pairs.Select(pair => $"<p>{pair.Expected}</p>")));
        site.Page("actual", head + string.Concat(pairs.Select(pair => $"<p>{pair.Actual}</p>")), links);

        await using var server = site.Serve();
        var height = Cell * ((pairs.Count / Columns) + 1);
        var shots = await engine.Shoot(600, height, $"{server.Url}/expected.html", $"{server.Url}/actual.html");
        using var all = Assert.EnterMultipleScope();
        foreach (var (i, pair) in pairs.Index())
        {
            var cells = Array.ConvertAll(shots, shot => shot.Crop(i % Columns * Cell, i / Columns * Cell, Cell, Cell));
            Likeness.Drawn.Check(cells[0], cells[1], $"{engine} {pair.Name}");
        }
    }
}
