using System.Text;

namespace Sprites.Tests.Text;

/// <summary>Files as editors and systems save them give what clean ones do.</summary>
public class SavedFormTests
{
    [Test]
    public void Text_in_any_encoding_gives_the_same_outputs(
        [Values("utf-8", "utf-16", "utf-16BE")] string encoding,
        [Values("\n", "\r\n", "\r")] string lineEnd
    )
    {
        var coding = Encoding.GetEncoding(encoding);
        var clean = Built(Encoding.UTF8.GetBytes);
        var saved = Built(text => [.. coding.GetPreamble(), .. coding.GetBytes(text.Replace("\n", lineEnd))]);

        Assert.That(saved.Outputs(), Is.EqualTo(new[] { "icons.css", "icons.svg", "names.txt", "sprite.png" }));
        Assert.That(saved.Text("wwwroot/sprites/names.txt"), Is.EqualTo("größe\nÄ\n"));
        foreach (var name in saved.Outputs())
            Assert.That(saved.Bytes("wwwroot/sprites/" + name), Is.EqualTo(clean.Bytes("wwwroot/sprites/" + name)));
        Assert.That(
            saved.Text("obj/sprites/wwwroot/css/site.css").ReplaceLineEndings("\n"),
            Is.EqualTo(clean.Served("css/site.css"))
        );
    }

    [Test]
    public void A_stray_byte_in_an_svg_leaves_its_other_text_whole()
    {
        var site = new Site().Images("a.svg");
        site.Write("a.svg", [.. "<svg viewBox='0 0 9 9'><title>Maß</title><!-- "u8, 0xE9, .. " --></svg>"u8]);

        Assert.That(site.Built().Text("wwwroot/sprites/icons.svg"), Does.Contain("<title>Maß</title>"));
    }

    [Test]
    public void A_wide_glob_passes_over_what_systems_leave_behind()
    {
        var site = new Site().Images("Icons/*");
        site.Write("Icons/a.PNG", Picture.Marked(1));
        foreach (var name in new[] { "Thumbs.db", ".DS_Store", "._a.png", "desktop.ini" })
            site.Write("Icons/" + name, "litter");

        Assert.That(site.Built().Css(), Does.Contain(".icons-a").And.Not.Contain("Thumbs"));
    }

    [Test]
    public void An_item_may_have_backslashes()
    {
        var site = new Site().Images(@"Icons\arrows\up.png");
        site.Write("Icons/arrows/up.png", Picture.Marked(1));

        Assert.That(site.Built().Css(), Does.Contain(".icons-up"));
    }

    private static Site Built(Func<string, byte[]> save)
    {
        var site = new Site().Item("SpriteImageList", "list.txt", "Group=icons", "Templates=names.txt.liquid");
        site.Write("list.txt", save("# Icons\nIcons/größe.svg\n"));
        site.Write("names.txt.liquid", save("{% for s in sprites %}{{ s.name }}\n{% endfor %}Ä\n"));
        site.Write("Icons/größe.svg", save(Vector.SvgCases.SvgOf("\n<title>Maß</title>\n<path d='M0 0\nh9v9z'/>\n")));
        site.Write("wwwroot/css/site.css", save(".ä {\n  background: url(../img/é.png?sprite&padding=2);\n}\n"));
        site.Write("wwwroot/img/é.png", Picture.Marked(1));
        return site.Built();
    }
}
