using PuppeteerSharp;
using SkiaSharp;
using Browser = Sprites.Tests.Support.Browser;

namespace Sprites.Tests.Docs;

/// <summary>Does what the page says, and looks at the app each time that the page starts it.</summary>
[Category("Slow")]
public class GettingStartedTests
{
    [Test]
    public async Task Each_of_the_three_ways_gives_the_result_that_the_page_describes()
    {
        var looks = new Queue<Func<IPage, Task>>([TheFontIsSmall, TheTruckIsTeal, TheGemsShareASheet]);
        var reader = new Reader(async app =>
        {
            await using var page = await Browser.Open(app.Url, 800, 600);
            await looks.Dequeue()(page);
        });

        foreach (var block in Manual.ExamplesOf(Manual.GettingStarted))
            await reader.Follow(block);

        Assert.That(looks, Is.Empty);
    }

    private static async Task TheFontIsSmall(IPage page)
    {
        await page.EvaluateExpressionAsync("document.body.offsetHeight, document.fonts.ready.then(() => {})");

        Assert.That((await Shot(page, ".bi-shop")).Colours, Has.Some.Not.EqualTo(SKColors.White));
        Assert.That(await Loaded(page, ".woff"), Has.Exactly(1).Items.And.All.Match(@"icons\.\w{10}\.woff2$"));
    }

    private static async Task TheTruckIsTeal(IPage page)
    {
        var colours = (await Shot(page, "main svg")).Colours;
        Assert.That(colours.Count(colour => colour.Green > colour.Red + 60), Is.GreaterThan(20));

        await page.GoToAsync(page.Url + "_sprites");
        Assert.That(await page.GetContentAsync(), Does.Contain("lucide"));
    }

    private static async Task TheGemsShareASheet(IPage page)
    {
        var (ruby, jade) = (await Shot(page, ".gems-ruby"), await Shot(page, ".gems-jade"));

        Assert.That(ruby.Colours.Count(colour => colour.Red > colour.Green + 60), Is.GreaterThan(100));
        Assert.That(jade.Colours.Count(colour => colour.Green > colour.Red + 60), Is.GreaterThan(100));
        Assert.That(await Loaded(page, ".png"), Has.Exactly(1).Items);
    }

    private static async Task<Picture> Shot(IPage page, string selector) =>
        Picture.Decode(await (await page.QuerySelectorAsync(selector)).ScreenshotDataAsync());

    private static Task<string[]> Loaded(IPage page, string kind) =>
        page.EvaluateFunctionAsync<string[]>(
            "kind => performance.getEntriesByType('resource').map(file => file.name).filter(url => url.includes(kind))",
            kind
        );
}
