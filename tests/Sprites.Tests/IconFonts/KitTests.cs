using System.Text.RegularExpressions;
using Sprites.Tests.Fonts;

namespace Sprites.Tests.IconFonts;

/// <summary>Public icon fonts as they come, in real browsers.</summary>
public class KitTests
{
    private static readonly Kit[] All =
    [
        new(() => Kits.BootstrapIcons, "font/bootstrap-icons.min.css", "class='bi bi-$'", "bell x-lg", "tsunami"),
        new(() => Kits.FontAwesome4, "css/font-awesome.css", "class='fa fa-$'", "bell github", "paw"),
        new(() => Kits.FontAwesome7, "css/all.min.css", "class='fa-solid fa-$'", "bell plus", "otter"),
        new(() => Kits.MaterialDesignIcons, "css/materialdesignicons.css", "class='mdi mdi-$'", "bell cog", "kangaroo"),
        new(() => Kits.OpenIconic, "font/css/open-iconic.css", "class=oi data-glyph=$", "home list-rich", "droplet"),
    ];

    private static readonly Lazy<Site> Built = new(Build);

    [TestCaseSource(typeof(OtherBrowsers), nameof(OtherBrowsers.All))]
    public async Task A_page_looks_the_same_and_loads_a_whole_font_only_for_an_icon_that_no_source_has(BrowserEngine engine)
    {
        var site = Built.Value;
        foreach (var page in new[] { "named", "all" })
        {
            await using var before = site.ServeSources();
            await using var after = site.Serve();
            var shots = await engine.Shoot(400, 300, $"{before.Url}/lib/{page}.html", $"{after.Url}/lib/{page}.html");

            // FreeType hints a glyph by the others in its file, so an edge may move by less than a pixel.
            new Likeness(1, 24, 40).Check(shots[0], shots[1], $"icon fonts, {page}, {engine}");
            var fonts = after.Requests.Where(url => url.Contains(".woff")).Distinct().ToList();
            var small = fonts.FindAll(url => Regex.IsMatch(url, @"\.[0-9a-f]{10}\.woff2$"));
            Assert.That(small, Has.Count.AtLeast(All.Length));
            Assert.That(fonts.Except(small).ToList(), page == "named" ? Is.Empty : Has.Count.AtLeast(All.Length));
        }
    }

    [Test]
    public async Task The_icons_show_where_the_small_fonts_cannot_be_had()
    {
        var (site, offline) = (Built.Value, new Folder());
        foreach (var file in site.Files("obj/sprites/wwwroot").Except(site.SmallFonts()))
            offline.Write(file, site.Bytes("obj/sprites/wwwroot/" + file));

        await using var before = site.ServeSources();
        await using var after = new FileServer(offline.Root, site.At("wwwroot"));
        Likeness.Exact.Check(await Shoot(before), await Shoot(after), "icon fonts offline");
        Assert.That(after.Requests, Has.Some.Match(@"^404.*\.woff2"));

        static async Task<Picture> Shoot(FileServer server)
        {
            await using var page = await Browser.Open($"{server.Url}/lib/named.html", 400, 300);
            await page.WaitForNetworkIdleAsync();
            return await page.Shoot();
        }
    }

    private static Site Build()
    {
        var site = FontSite.Optimized();
        foreach (var (i, kit) in All.Index())
        {
            foreach (var file in Kits.FontFiles(kit.Folder()).Append(Path.Combine(kit.Folder(), kit.Stylesheet)))
                site.Write($"wwwroot/lib/{i}/{Path.GetRelativePath(kit.Folder(), file)}", File.ReadAllBytes(file));
        }

        // Each kit has a frame of its own, since two versions of Font Awesome have the same classes.
        foreach (var (i, kit) in All.Index())
        {
            var link = $"<!doctype html><link rel=stylesheet href=/lib/{i}/{kit.Stylesheet}><body style=font-size:24px>";
            site.Write($"Views/{i}.cshtml", link + kit.Elements(kit.Named));
            site.Write($"wwwroot/lib/named{i}.html", link + kit.Elements(kit.Named));
            site.Write($"wwwroot/lib/all{i}.html", link + kit.Elements($"{kit.Named} {kit.Unnamed}"));
        }

        foreach (var page in new[] { "named", "all" })
        {
            var frames = All.Select((_, i) => $"<iframe src={page}{i}.html height=50 width=350 frameborder=0></iframe>");
            site.Write($"wwwroot/lib/{page}.html", "<!doctype html>" + string.Concat(frames));
        }

        return site.Built();
    }

    private sealed record Kit(Func<string> Folder, string Stylesheet, string Attributes, string Named, string Unnamed)
    {
        public string Elements(string names) =>
            string.Concat(names.Split(' ').Select(name => $"<i {Attributes.Replace("$", name)}> A</i> "))
            + "<script>document.body.offsetHeight</script>";
    }
}
