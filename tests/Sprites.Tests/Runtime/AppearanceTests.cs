namespace Sprites.Tests.Runtime;

/// <summary>What the tag helpers write is shown in a browser, under a strict Content-Security-Policy.</summary>
[NonParallelizable]
public class AppearanceTests
{
    private const string Head =
        "<!doctype html><meta http-equiv=Content-Security-Policy content=\"default-src 'self'\">"
        + "<link rel=stylesheet href=page.css>";

    [TestCase("icons/home", null, "home.svg", "60")]
    [TestCase("icons/home", "Page", "home.svg", "60")]
    [TestCase("icons/home", "Inline", "home.svg", "60")]
    [TestCase("local/home", "Image", "home.svg", null)]
    [TestCase("pixels/framed", null, "framed.png", null)]
    [TestCase("pixels/framed", "Image", "framed.png", null)]
    [TestCase("pixels/framed", null, "framed.png", "30")]
    public async Task A_sprite_looks_like_its_file(string name, string mode, string file, string size)
    {
        var site = Projects.ShopSite;
        var tags = new HostedApp(Projects.Shop).Tags(pathBase: "");
        var links = tags.Stylesheet("pixels", preload: true).Html();
        site.Write("wwwroot/sprite.html", $"{Head}{links}<body>{tags.Symbols().Sprite(name, mode, size).Html()}");
        site.Write("wwwroot/file.html", $"{Head}<body><img src=art/{file} width={size ?? "20"}>");

        await using var server = site.Serve();
        var expected = await Browser.Shoot($"{server.Url}/file.html");

        Assert.That(expected.Colours.Distinct().Count(), Is.GreaterThan(2), "the file itself shows");
        Likeness.Drawn.Check(expected, await Browser.Shoot($"{server.Url}/sprite.html"), $"tag {name} {mode} {size}");
    }
}
