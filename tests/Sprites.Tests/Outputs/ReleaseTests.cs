using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;

namespace Sprites.Tests.Outputs;

/// <summary>A Release build serves smaller files than wwwroot has, which look the same.</summary>
public class ReleaseTests
{
    private const string Body =
        "<div style='display:flex'><i class=icons-0></i><i class=icons-1></i><i class=icons-2></i>"
        + "<p class=a style='flex:1'></p><p class=b style='flex:1'></p></div>";

    [Test]
    public async Task It_serves_fewer_bytes_for_the_same_pixels_and_leaves_wwwroot_as_it_is([Values(1, 2)] int density)
    {
        var site = NewSite("Outputs=css;json;scss").Built();
        var (files, (before, debugBytes)) = (site.Times("wwwroot/sprites"), await Load());
        site.Properties["IsRelease"] = "true";
        site.Built();
        var (after, releaseBytes) = await Load();

        Likeness.Exact.Check(before, after, "release");
        Assert.That(site.Times("wwwroot/sprites"), Is.EqualTo(files));
        Assert.That(releaseBytes.Keys, Is.EquivalentTo(new[] { ".css", ".svg", ".webp" }));
        Assert.That(releaseBytes[".webp"], Is.LessThan(debugBytes[".png"]));
        Assert.That(releaseBytes[".svg"], Is.LessThan(debugBytes[".svg"]));

        var sheet = JsonNode.Parse(site.Served("sprites/icons.json"))["sheets"][0];
        Assert.That(
            ((string)sheet["format"], (int)sheet["bytes"]),
            Is.EqualTo(("webp", site.ServedBytes($"sprites/{sheet["url"]}").Length))
        );
        var ofSass = Regex.Match(site.Text("wwwroot/sprites/icons.scss"), @"icons\.\w+\.png").Value;
        Assert.That(site.ServedBytes("sprites/" + ofSass), Is.EqualTo(site.Bytes("wwwroot/sprites/icons.png")));

        async Task<(Picture, Dictionary<string, int>)> Load()
        {
            site.Page("page", Body, "sprites/icons.css", "css/site.css");
            await using var server = site.Serve();
            var shot = await Browser.Shoot($"{server.Url}/page.html", density: density);
            var loaded = server
                .Requests.Where(path => path.StartsWith("/sprites/", StringComparison.Ordinal))
                .Distinct();
            return (
                shot,
                loaded.ToDictionary(Path.GetExtension, path => site.ServedBytes(path[1..].Split('?')[0]).Length)
            );
        }
    }

    [TestCase("Format=png", "")]
    [TestCase("SheetFileName=[name].[ext]", "")]
    [TestCase("PublicUrl=https://cdn.example", "")]
    [TestCase("Padding=2", "webp")]
    public void A_sheet_stays_a_PNG_where_that_is_asked_for_or_needed_offline(string setting, string missingOffline)
    {
        var site = NewSite(setting);
        (site.Properties["IsRelease"], site.Properties["MissingOffline"]) = ("true", missingOffline);

        Assert.That(site.Built().Served("sprites/icons.css"), Does.Contain(".png").And.Not.Contain(".webp"));
    }

    [Test]
    public void All_that_a_template_can_name_is_served()
    {
        var site = NewSite("Templates=urls.txt.liquid");
        site.Properties["IsRelease"] = "true";
        site.Write("urls.txt.liquid", "{{ sheets[0].url }} {{ sheets[0].url | split: '?' | first }}");

        var urls = site.Built().Served("sprites/urls.txt").Split(' ');
        Assert.That(
            urls.Select(url => Picture.Decode(site.ServedBytes("sprites/" + url)).Colours),
            Is.All.EqualTo(site.Sheet().Colours)
        );
    }

    [Test]
    public void A_slow_encoding_is_announced_and_kept_while_the_pixels_stay()
    {
        var site = new Site().Images("big.png");
        (site.Properties["IsWeb"], site.Properties["IsRelease"]) = ("true", "true");
        site.Write("big.png", Picture.Marked(1, 720));
        site.Built().Item("SpriteGroup", "icons", "Prefix=i-").Built();
        Assert.That(
            site.Announced,
            Is.EqualTo(new[] { "compressing icons (720x720), which takes seconds. The result is kept." })
        );

        site.Write("obj/sprites/encoded/" + site.Files("obj/sprites/encoded").Single(), new string('x', 99));
        site.Built();
        site.Write("big.png", Picture.Marked(2, 720));
        Assert.That(site.Built().Announced, Has.Count.EqualTo(3));
        Assert.That(site.Files("obj/sprites/encoded"), Has.Length.EqualTo(1));
    }

    [Test]
    public void The_encoder_is_trusted_only_with_the_same_visible_pixels()
    {
        var random = new Random(1);
        for (var i = 0; i < 60; i++)
        {
            var image = new Pixels(random.Next(1, 70), random.Next(1, 70));
            var palette = Enumerable.Range(0, 1 << (i % 12)).Select(_ => (uint)random.NextInt64()).ToArray();
            random.GetItems(palette, image.Values);
            var file = LosslessWebp.Encode(image);
            Assert.That(file is not null && LosslessWebp.Shows(file, image));

            image.Values[^1] ^= 1 << 24;
            Assert.That(LosslessWebp.Shows(file, image), Is.False);
            Assert.That(LosslessWebp.Shows(file[..20], image), Is.False);
        }
    }

    [Test]
    public void What_the_encoder_cannot_write_becomes_a_PNG() =>
        Assert.That(
            SheetEncoder.Encode(TiledImage.Of(new Pixels(16385, 1)), SheetFormat.Webp, default).Extension,
            Is.EqualTo("png")
        );

    private static Site NewSite(params string[] settings)
    {
        var site = new Site().Images("Icons/*.png", settings);
        site.Properties["IsWeb"] = "true";
        for (var i = 0; i < 3; i++)
        {
            site.Write($"Icons/{i}.png", Shaded(i, 32));
            site.Write($"Icons/{i}@2x.png", Shaded(i, 64));
            site.Write($"wwwroot/css/{i}.png", Shaded(i + 3, 48));
        }

        site.Write("wwwroot/css/site.css", ".a { background: url(0.png?sprite) } .b { background: url(1.png?sprite) }");
        return site;
    }

    private static Picture Shaded(int seed, int side) =>
        Picture.Of(side, side, (x, y) =>
            new((byte)((x * y / 9) + seed), (byte)(x * y / 9), (byte)((seed * 40) + (x * y / 9)), (byte)(255 - y))
        );
}
