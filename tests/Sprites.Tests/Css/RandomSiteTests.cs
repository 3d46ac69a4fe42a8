using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

/// <summary>Under a filter, nothing that reaches an element by whatever way may change how its image looks.</summary>
public class RandomSiteTests
{
    private const int Across = 15;
    private const int Down = 14;
    private const int Cell = 72;

    private static readonly string[] Images =
    [
        "a.png",
        "other/a.png",
        "plain.png",
        "b.png",
        "photo.jpg",
        "a@2x.png",
        "plain@2x.png",
        "v.svg",
        "w.svg",
    ];

    [Test]
    public async Task Unrelated_selectors_other_stylesheets_and_style_attributes_change_nothing(
        [Values(1, 2)] int density
    )
    {
        var random = new Random(density);
        for (var round = 0; round < Seeded.Rounds; round++)
        {
            var site = NewSite();
            site.Properties["SpriteCssFilter"] = "all";
            var cells = Enumerable.Range(0, Across * Down).Select(i => Element(random, i)).ToList();
            site.Write("wwwroot/css/site.css", string.Concat(cells.Select(cell => cell.Own)));
            site.Write("wwwroot/lib/other.css", string.Concat(cells.Select(cell => cell.Other)));
            var style =
                $"<style>section{{float:left;{Box(Cell)};overflow:hidden}}b{{display:block;min-height:9px}}</style>";
            site.Page("all", style + string.Concat(cells.Select(cell => cell.Html)), "css/site.css", "lib/other.css");
            site.Built();

            await using var before = site.ServeSources();
            await using var after = site.Serve();
            var expected = await Browser.Shoot($"{before.Url}/all.html", Across * Cell, Down * Cell, density);
            var actual = await Browser.Shoot($"{after.Url}/all.html", Across * Cell, Down * Cell, density);
            Assert.That(after.Requests, Has.None.StartsWith("/img/").And.None.StartsWith("404"));

            var side = Cell * density;
            using var all = Assert.EnterMultipleScope();
            foreach (var (i, cell) in cells.Index())
            {
                var (x, y) = (i % Across * side, i / Across * side);

                // Where the tiles of an enlarged bitmap meet, a browser blends them. A view has a clean seam.
                var likeness =
                    $"{cell}".Contains("background-size") ? Likeness.OfView(density) with { Reach = 4 * density }
                    : density == 1 && !cell.Own.Contains(".svg") ? Likeness.Exact
                    : Likeness.OfView(density);
                likeness.Check(
                    expected.Crop(x, y, side, side),
                    actual.Crop(x, y, side, side),
                    $"site {density}x {i} {cell}"
                );
            }
        }
    }

    private static (string Html, string Own, string Other) Element(Random random, int i)
    {
        var url = $"url(../img/{Pick(Images)})";
        var own = Pick(
            $".e{i}{{{Box(16)};background:{url} no-repeat}}",
            $".e{i}{{background-image:{url}}}",
            $"#s{i} b{{--i:{url}}}.e{i}{{background:var(--i)}}",
            $"@keyframes k{i}{{from,to{{background-image:{url}}}}}.e{i}{{animation:k{i} 99s}}"
        );
        string[] rivals = [$".z{i}{{{Change()}}}", $"#s{i} b{{{Change()}}}", $"[title=t{i}]{{{Change()}!important}}"];
        random.Shuffle(rivals);
        var html = $"<section id=s{i}><b class='e{i} z{i}' title=t{i} style='{Change()}'></b></section>";
        return (html, Pick(own + rivals[0], rivals[0] + own), rivals[1] + Pick(rivals[2], ""));

        string Change() =>
            Pick(
                Box(random.Next(10, 31) * 2, random.Next(10, 31) * 2),
                $"padding:{random.Next(12)}px",
                $"border:{random.Next(5)}px solid #eee",
                $"background-position:{Pick("center", "right bottom", "-5px 3px")}",
                $"background-repeat:{Pick("repeat", "repeat-x", "no-repeat")}",
                $"background-size:{Pick("32px", "cover", "contain", "48px 12px")}",
                "background-origin:content-box"
            );

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
    }
}
