namespace Sprites.Tests.Css;

/// <summary>All cases share one build, and so one sheet, as the stylesheets of a real site do.</summary>
public class SameLookTests
{
    private static readonly CssCase[] Cases = [.. CssCases.All];

    private readonly Dictionary<double, (Picture Expected, Picture Actual)> shots = [];
    private Site site;
    private Outcome outcome;

    private static IEnumerable<TestCaseData> Numbers() =>
        Cases.Select((each, i) => new TestCaseData(i).SetArgDisplayNames(each.Name));

    [OneTimeSetUp]
    public async Task BuildAndLook()
    {
        site = CssArt.NewSite(neighbours: true);
        var reference = CssArt.NewSite();
        foreach (var (i, each) in Cases.Index())
        {
            site.Write($"wwwroot/css/{i}.css", each.Css);
            reference.Write($"wwwroot/css/{i}.css", each.Like ?? each.Css);
        }

        foreach (var each in new[] { site, reference })
        {
            for (var i = 0; i < Cases.Length; i++)
                each.Page($"{i}", $"<style>body{{padding:6px}}p{{margin:2px}}</style>{Cases[i].Html}", $"css/{i}.css");
            each.Page(
                "all",
                string.Concat(
                    Cases.Select(
                        (_, i) => $"<iframe src={i}.html width=160 height=128 style='border:0;float:left'></iframe>"
                    )
                )
            );
        }

        outcome = site.Build();
        await using var before = reference.ServeSources();
        await using var after = site.Serve();
        var height = ((Cases.Length / 10) + 1) * 128;
        foreach (var density in new[] { 1, 2.0 })
        {
            shots[density] = (
                await Browser.Shoot($"{before.Url}/all.html", 1600, height, density),
                await Browser.Shoot($"{after.Url}/all.html", 1600, height, density)
            );
        }

        Assert.That(after.Requests, Has.None.StartsWith("404"), string.Join('\n', outcome.Diagnostics.AsEnumerable()));
    }

    [TestCaseSource(nameof(Numbers))]
    public void The_page_looks_the_same(int number)
    {
        var (each, served) = (Cases[number], site.Served($"css/{number}.css"));
        var reported = outcome.Diagnostics.Where(diagnostic => diagnostic.File == $"{number}.css").ToList();
        if (each.Declined is null)
        {
            Assert.That(reported, Is.Empty);
            Assert.That(
                served,
                Does.Contain("../sprites/").And.Not.Match(@"img/[^)]*\?sprite").And.Not.Contain("-sprite-")
            );
        }
        else
        {
            Assert.That(
                reported.Select(warning => warning.Code + warning.Message),
                Is.Not.Empty.And.All.StartsWith("SPR3001").And.All.Contain(each.Declined)
            );
            Assert.That(served, Is.EqualTo(each.Css));
        }

        foreach (var (density, (expected, actual)) in shots)
        {
            var likeness = each.IsScaled || density > 1 ? Likeness.Resampled(density) : Likeness.Exact;
            likeness.Check(Cell(expected), Cell(actual), $"{each.Name} at {density}x");

            Picture Cell(Picture all) =>
                all.Crop(
                    (int)(number % 10 * 160 * density),
                    (int)(number / 10 * 128 * density),
                    (int)(160 * density),
                    (int)(128 * density)
                );
        }
    }
}
