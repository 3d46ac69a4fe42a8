using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

/// <summary>Related rules in any order. Whether an image gets an offset or a view, it must look the same.</summary>
public class RandomCascadeTests
{
    private const int Families = 120;
    private const int Cell = 56;
    private const int FamiliesAcross = 4;

    private static readonly string[] Elements =
    [
        "<p class='$ $-a'></p>",
        "<p class='$ $-b'></p>",
        "<p class='$ $-a on'></p>",
        "<p class='$ $-b big'></p>",
        "<p class='$ $-a big on'></p>",
        "<p class='$ $-a $-lg'></p>",
        "<div class=hero><p class='$ $-a'></p></div>",
        "<div class=hero><p class='$ $-b on'></p></div>",
    ];

    [Test]
    public async Task Related_rules_look_the_same([Values("auto", "offset")] string technique)
    {
        var random = new Random(1);
        for (var round = 0; round < Seeded.Rounds; round++)
        {
            var families = Enumerable.Range(0, Families).Select(i => Family(random).Replace("$", $"i{i}x")).ToList();
            var site = NewSite(neighbours: true);
            site.Write("wwwroot/css/site.css", string.Join('\n', families));
            var cells = families.SelectMany(
                (_, i) => Elements.Select(html => $"<section>{html.Replace("$", $"i{i}x")}</section>")
            );
            var style = $"<style>p{{margin:0}}section{{float:left;{Box(Cell)};overflow:hidden}}</style>";
            site.Page("all", style + string.Concat(cells), "css/site.css");

            site.Item("SpriteStylesheet", "wwwroot/css/site.css", "Technique=" + technique).Built();
            Assert.That(site.Served("css/site.css"), Does.Contain(technique == "offset" ? "sprite.png" : ".svg"));

            var wide = Elements.Length * Cell;
            await using var before = site.ServeSources();
            await using var after = site.Serve();
            var (width, height) = (FamiliesAcross * wide, Families / FamiliesAcross * Cell);
            var expected = await Browser.Shoot($"{before.Url}/all.html", width, height);
            var actual = await Browser.Shoot($"{after.Url}/all.html", width, height);

            var served = site.Served("css/site.css").Split('\n');
            using var all = Assert.EnterMultipleScope();
            foreach (var (i, family) in families.Index())
            {
                var (x, y) = (i % FamiliesAcross * wide, i / FamiliesAcross * Cell);
                Likeness
                    .Resampled(1)
                    .Check(
                        expected.Crop(x, y, wide, Cell),
                        actual.Crop(x, y, wide, Cell),
                        $"{i} {family} became {served[i]}"
                    );
            }
        }
    }

    private static string Family(Random random)
    {
        var place = Pick("no-repeat", "no-repeat center", "no-repeat right 2px", "no-repeat 0 0/contain");
        List<string> rules =
        [
            $"{Pick(".$", ".$", ".$-a,.$-b", ":where(.$-a,.$-b)", "[class*=$-]")}{{{Box(random.Next(12, 20) * 2)};"
                + Pick($"background:{place}", $"background:{Image()} {place}", "background-repeat:no-repeat")
                + "}",
            $".$-a{{background-image:{Image()}}}",
            $".$-b{{{Pick($"background-image:{Image()}", $"background:{Image()} {place}")}}}",
        ];
        var isByName = rules[0].StartsWith(".${", StringComparison.Ordinal);
        string[] selectors = isByName
            ? [".$-a.on", ".$-b.big", ".hero .$-a", ".$.big", ".$.on", ".hero .$", ".$-lg"]
            : [".$-a.on", ".$-b.big", ".hero .$-a", ".$-a.big", ".$-b.on"];
        foreach (var selector in random.GetItems(selectors, random.Next(3)))
        {
            var box = Box(random.Next(8, 26) * 2);
            var change =
                selector == ".$-lg"
                    ? box
                    : Pick(
                        box,
                        box,
                        "padding:4px",
                        $"background-image:{Image()}",
                        $"background:{Image()} {place}",
                        "background-position:4px 0",
                        "background-size:20px"
                    );

            var rule = $"{selector}{{{change}}}";
            rules.Insert(random.Next(rules.Count + 1), Pick(rule, rule, $"@media (min-width:9px){{{rule}}}"));
        }

        return string.Concat(rules);

        string Image() => Pick(A, B, Wide, A, B, Plain);

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
    }
}
