using System.Text.RegularExpressions;
using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Outputs;

public class HashedNameTests
{
    private const string Copies = "obj/sprites/wwwroot";

    [Test]
    public void The_folder_works_by_itself_and_what_is_served_names_hashed_files()
    {
        var site = WebSite("Outputs=css;json;esm;scss").Built();
        var hash = Regex.Match(site.Css(), @"url\(icons\.png\?v=(\w+)\)").Groups[1].Value;

        Assert.That(site.ServedBytes($"sprites/icons.{hash}.png"), Is.EqualTo(site.Bytes("wwwroot/sprites/icons.png")));
        foreach (var name in new[] { "icons.css", "icons.json", "icons.mjs", "icons.scss" })
            Assert.That(site.Served("sprites/" + name), Does.Contain($"icons.{hash}.png").And.Not.Contain("?v="), name);
        Assert.That(site.Text("obj/sprites/code/SpriteSheets.icons.g.cs"), Does.Contain($"sprites/icons.{hash}.png\""));
    }

    [Test]
    public void Hashed_files_do_not_pile_up()
    {
        var site = WebSite().Built();
        var before = site.Files(Copies);
        site.Write("wwwroot/img/a.png", Picture.Marked(99));

        Assert.That(site.Built().Files(Copies), Has.Length.EqualTo(before.Length).And.Not.EqualTo(before));
        Assert.That(site.Outputs(), Is.EqualTo(new[] { "icons.css", "icons.png" }));
    }

    [TestCase("SheetFileName=all.[ext]?v=[hash]", @"url\(all\.png\?v=")]
    [TestCase("PublicUrl=https://cdn.example/", @"url\(https://cdn\.example/icons\.png\?v=")]
    [TestCase("SheetLocation=art/all.png", @"url\(\.\./art/all\.\w{10}\.png\)")]
    public void What_the_project_says_of_the_url_is_obeyed(string setting, string url) =>
        Assert.That(WebSite(setting).Built().Served("sprites/icons.css"), Does.Match(url));

    [Test]
    public void A_watcher_keeps_the_names_that_a_running_app_knows_up_to_date()
    {
        var site = WebSite().Built();
        var before = site.Files(Copies);
        site.Properties["IsWatched"] = "true";
        site.Write("wwwroot/img/a.png", Picture.Marked(99));

        Assert.That(site.Built().Files(Copies), Is.SupersetOf(before));
        Assert.That(site.Served("sprites/icons.css"), Is.EqualTo(site.Css()));
        Assert.That(
            site.ServedBytes(before.Single(file => file.EndsWith(".png", StringComparison.Ordinal))),
            Is.EqualTo(site.Bytes("wwwroot/sprites/icons.png"))
        );
    }

    [Test]
    public void A_format_that_the_service_worker_leaves_out_is_avoided_or_warned_of()
    {
        var site = WebSite("Format=webp");
        site.Write("wwwroot/css/site.css", $".x{{background:{A},{Other}}}");
        site.Properties["MissingOffline"] = "svg;webp";
        site.Properties["ServiceWorker"] = site.At("worker.js");
        var reported = site.Build().Diagnostics;

        Assert.That(reported.Select(each => each.Code), Is.EquivalentTo(new[] { "SPR3001", "SPR3001", "SPR9010" }));
        Assert.That(
            reported.Select(each => each.Message),
            Has.All.Match(@"/\\\.(svg|webp)\$/ to offlineAssetsInclude")
        );
        Assert.That(site.Outputs(), Is.Not.Empty.And.None.EndsWith(".svg"));
    }

    private static Site WebSite(params string[] settings)
    {
        var site = NewSite().Images("wwwroot/img/a.png", settings);
        site.Properties["IsWeb"] = "true";
        return site;
    }
}
