using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Sets;

public class IconifyTests
{
    [Test]
    public async Task Defaults_aliases_turns_and_flips_look_as_Iconify_draws_them()
    {
        var set = JsonNode.Parse(
            """
            {"prefix":"ui","left":2,"top":-3,"width":24,"icons":{
              "f":{"body":"<path d='M4 0h16v3H8v3h7v3H8v3H4z'/>"},
              "own":{"body":"<path d='M0 0h9v3H3v9H0z'/>",
                "left":0,"top":0,"width":12,"height":20,"rotate":1,"hFlip":true}},
             "aliases":{"wider":{"parent":"f","width":30},"f":{"parent":"own"}}}
            """
        );
        List<string> names = ["f", "own", "wider"];
        foreach (var i in Enumerable.Range(0, 32))
        {
            set["aliases"][$"a{i}"] = new JsonObject
            {
                ["parent"] =
                    i < 16 ? "f"
                    : i < 24 ? "own"
                    : $"a{i - 19}",
                ["rotate"] = i % 4,
                ["hFlip"] = (i & 4) > 0,
                ["vFlip"] = (i & 8) > 0,
            };
            names.Add($"a{i}");
        }

        var site = new Site().Item("SpriteIconSet", "set.json", "Prune=false");
        site.Write("set.json", set.ToJsonString());
        await Compare(site, "set.json", "ui", [.. names]);
    }

    [TestCase("lucide")]
    [TestCase("bi")]
    public async Task A_public_set_builds_whole_and_looks_as_Iconify_draws_it(string prefix)
    {
        var file = Npm.At($"@iconify-json/{prefix}/icons.json");
        var site = new Site().Item("SpriteIconSet", file, "Prune=false");
        var set = JsonNode.Parse(File.ReadAllText(file));
        var names = set["icons"].AsObject().Concat(set["aliases"].AsObject()).Select(icon => icon.Key).ToList();

        await Compare(site, file, prefix, [.. names.Where((_, i) => i % 50 == 0)]);
        Assert.That(site.Shipped(prefix).Split(' '), Is.EquivalentTo(names));
        Assert.That(
            site.Text($"wwwroot/sprites/{prefix}.svg"),
            Does.Match(@"<!-- \w.* by .* Licence: (ISC|MIT) \(http")
        );
    }

    [TestCase("[]", 1, "'the file' must be an object")]
    [TestCase("", 1, "not JSON")]
    [TestCase("{\"prefix\":\"ui\"}", 1, "no 'icons'")]
    [TestCase("{\"prefix\":\"ui\",\n\"icons\":{\n\"a\":{\"body\":\"<g/>", 3, "cut off")]
    [TestCase("{\"prefix\":\"ui\",\"icons\":{\n\"a\":{}}}", 2, "'a' has no 'body'")]
    [TestCase("{\"prefix\":\"ui\",\"icons\":{},\n\n\"width\":\"24\"}", 3, "'width' must be a number")]
    [TestCase("{\"prefix\":\"ui\",\"icons\":{},\"aliases\":{\n\"a\":{\"parent\":\"b\"}}}", 2, "'b'")]
    [TestCase("{\"prefix\":\"ui\",\"icons\":{},\"aliases\":{\n\"a\":{\"parent\":\"a\"}}}", 2, "circle")]
    public void A_damaged_set_is_an_error_at_its_line(string json, int line, string reason)
    {
        var site = With("a");
        site.Write("set.json", json);

        var error = site.Build().Only("SPR2011");
        Assert.That((error.File, error.Line), Is.EqualTo(("set.json", line)));
        Assert.That(error.Message, Does.Contain(reason));
    }

    [TestCase("<g>", "SPR4001")]
    [TestCase("<script>alert(1)</script>", "SPR4002")]
    public void What_is_wrong_with_a_used_icon_is_reported_at_its_entry(string body, string code)
    {
        var site = With("a", "Keep=b");
        site.Write(
            "set.json",
            $"{{\"prefix\":\"ui\",\"icons\":{{\n\"a\":{{\"body\":\"<\"}},\n\"b\":{{\"body\":\"{body}\"}}}}}}"
        );

        Assert.That(site.Build().Only(code).Line, Is.EqualTo(3));
    }

    [Test]
    public void A_set_reads_alike_in_any_encoding(
        [Values("utf-8", "utf-16")] string name,
        [Values("\r\n", "\r")] string end
    )
    {
        var (site, encoding) = (With("a größe", "Prune=false"), Encoding.GetEncoding(name));
        site.Write(
            "set.json",
            [.. encoding.GetPreamble(), .. encoding.GetBytes(site.Text("set.json").Replace("\n", end))]
        );

        Assert.That(site.Built().Shipped(), Is.EqualTo("a größe"));
    }

    [Test]
    public void Any_text_gives_icons_or_a_coded_error()
    {
        var site = With("a", "Prune=false");
        var pieces =
            "{ } [ ] , : 1 -0 1e999 null true \"a\" \"a\":{ \"\\ud800\" \"parent\": \"rotate\": \"width\": \"info\":";
        Seeded.Check(
            Seeded.Soup(5, [.. pieces.Split(' '), Body, "\n", "},\"aliases\":{", "\"a\":{" + Body + "}"]),
            600,
            text =>
            {
                site.Write("set.json", $"{{\"prefix\":\"ui\",\"icons\":{{{text}}}}}");
                Assert.That(site.Build().Diagnostics.All(each => each is { File: "set.json", Line: > 0 }));
            }
        );
    }

    [Test]
    public void The_notice_comes_from_the_set_or_beside_it_and_stays_a_comment()
    {
        var site = With("a", "Keep=true", "Group=own");
        site.Write("info.json", """{"prefix":"other","name":"Other","license":{"title":"GPL"}}""");
        Assert.That(site.Build().Messages, Has.Some.Contain("names no licence"));

        site.Write("info.json", """{"prefix":"ui","name":"--->*/<script>","license":{"title":"MIT"}}""");
        var sheet = XDocument.Parse(site.Built().Text("wwwroot/sprites/own.svg"));
        Assert.That(
            sheet.DescendantNodes().OfType<XComment>().Single().Value,
            Does.Contain("&lt;script&gt;. Licence: MIT")
        );
        Assert.That(site.Css("own").Split("*/")[0], Does.Contain("Licence: MIT"));
    }

    [Test]
    public void Two_sets_in_one_group_may_not_share_a_name()
    {
        var site = With("a b", "Keep=true").Item("SpriteIconSet", "more.json", "Group=ui", "Keep=true");
        site.Write("more.json", site.Text("set.json").Replace("ui", "more"));
        site.Build().Only("SPR1004");

        site.Write("more.json", site.Text("more.json").Replace("\"a\"", "\"c\"").Replace("\"b\"", "\"d\""));
        Assert.That(site.Built().Shipped(), Is.EqualTo("a b c d"));
    }

    [Test]
    public void An_editor_gets_all_names_but_is_not_offered_the_hidden()
    {
        var site = With("a b equals");
        site.Write("set.json", site.Text("set.json").Replace("\"b\":{", "\"b\":{\"hidden\":true,"));
        site.Properties["IsRelease"] = "true";
        site.Built();
        Assert.That(site.Text("obj/sprites/code/SpriteSheets.ui.g.cs"), Does.Not.Contain("SpriteInfo"));

        site.Delete("obj");
        site.Build(namesOnly: true);
        var code = site.Text("obj/sprites/code/SpriteSheets.ui.g.cs");
        Assert.That(
            code,
            Does.Match(@"(?s)SpriteInfo A .*Never\)\]\s+public static SpriteInfo B .*SpriteInfo Equals_2 ")
        );
    }

    private static async Task Compare(Site site, string file, string prefix, string[] names)
    {
        Npm.Node(site.Root, "../Sprites.Tests/Sets/draw-icons.js", [file, "wwwroot/theirs", .. names]);
        site.Built();
        const string Box = "style='float:left;width:32px;height:32px'";
        var theirs = names.Select(name => site.Text($"wwwroot/theirs/{name}.svg").Replace("<svg", $"<svg {Box}"));
        var ours = names.Select(name => $"<svg {Box}><use href='sprites/{prefix}.svg#{name}'/></svg>");
        Likeness.Drawn.Check(
            await site.Show(string.Concat(theirs), width: 320, height: 200),
            await site.Show(string.Concat(ours), width: 320, height: 200),
            $"set {prefix} {names.Length}"
        );
    }
}
