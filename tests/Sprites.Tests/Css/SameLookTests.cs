using System.Text.RegularExpressions;

namespace Sprites.Tests.Css;

/// <summary>All cases share one build, and so their files, as the stylesheets of a real site do.</summary>
/// <param name="technique">
/// With "offset" the author vouches for each rule, which the unrelated cases would belie.
/// </param>
[TestFixture("auto")]
[TestFixture("offset")]
public partial class SameLookTests(string technique)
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
            site.Write($"wwwroot/css/{i}.css", Own(each.Css, i));
            reference.Write($"wwwroot/css/{i}.css", Own(each.Like ?? each.Css, i));
            if (!each.Css.Contains("sprite=") && !each.Css.Contains("procss") && each.IsVouchable)
                site.Item("SpriteStylesheet", $"wwwroot/css/{i}.css", "Technique=" + technique);
        }

        foreach (var folder in new[] { site, reference })
        {
            foreach (var (i, each) in Cases.Index())
            {
                var html = ClassAttribute().Replace(each.Html, match => Name().Replace(match.Value, $"$0{Mark(i)}"));
                folder.Write($"wwwroot/css/{i}.also.css", Own(each.Also, i));
                folder.Page(
                    $"{i}",
                    $"<style>body{{padding:6px}}p{{margin:2px}}</style>{html}",
                    $"css/{i}.also.css",
                    $"css/{i}.css"
                );
            }

            var frames = Cases.Select(
                (_, i) => $"<iframe src={i}.html width=160 height=128 style='border:0;float:left'></iframe>"
            );
            folder.Page("all", string.Concat(frames));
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
            Assert.That(served, Is.EqualTo(Own(each.Css, number)));
        }

        foreach (var (density, (expected, actual)) in shots)
        {
            var resampled = each.IsCut ? Likeness.OfView(density) : Likeness.Resampled(density);
            var likeness = each.IsScaled || density > 1 ? resampled : Likeness.Exact;
            likeness.Check(Cell(expected), Cell(actual), $"{technique} {each.Name} at {density}x");

            Picture Cell(Picture all) =>
                all.Crop(
                    (int)(number % 10 * 160 * density),
                    (int)(number / 10 * 128 * density),
                    (int)(160 * density),
                    (int)(128 * density)
                );
        }
    }

    // Rules of one name are read together across stylesheets, so each case gets names of its own.
    private static string Own(string css, int number) => NameInCss().Replace(css, $"$0{Mark(number)}");

    private static string Mark(int number) => $"q{number}q";

    [GeneratedRegex(@"(?<=\.|\[class.=)(?!png|svg|gif|jpg|sprite)[a-z]+")]
    private static partial Regex NameInCss();

    [GeneratedRegex(@"(?<=class=)('[^']*'|[\w-]+)")]
    private static partial Regex ClassAttribute();

    [GeneratedRegex(@"(?<![\w-])[a-z]+")]
    private static partial Regex Name();
}
