extern alias runtime;

using Microsoft.AspNetCore.Razor.TagHelpers;
using runtime::Sprites.AspNetCore;
using runtime::Sprites.AspNetCore.TagHelpers;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Runtime;

/// <summary>The fill, stroke and stroke-width that a page gives an icon.</summary>
[NonParallelizable]
public class PaintTests
{
    private const string Roof = "d='M3 17V9l7-6 7 6v8z'";
    private const string Dot = "<circle cx='10' cy='12' r='2' fill='currentColor'/>";
    private const string Line = "fill='none' stroke='currentColor' stroke-width='2'";
    private const string Box = "viewBox='0 0 20 20'";
    private const string Given = "fill='gold' stroke='blue' stroke-width='.5'";
    private const string Css = "body{color:teal;fill:red;stroke:lime;stroke-width:4}";

    // Each icon has its file, and the markup that it must look like once the page has given it all three properties.
    private static readonly Dictionary<string, (string File, string Painted)> Icons = new()
    {
        ["path"] = (SvgOf($"<path {Line} {Roof}/>"), $"<path {Given} {Roof}/>"),
        ["group"] = (SvgOf($"<g {Line}><path {Roof}/>{Dot}</g>"), $"<g {Given}><path {Roof}/>{Dot}</g>"),
        ["framed"] = (
            SvgOf(
                $"<title>Roof</title><path stroke='none' fill='none' d='M0 0h20v20H0z'/><path {Roof}/>",
                $"viewBox='-2 -2 24 24' stroke-linejoin='round' {Line}"
            ),
            $"<path {Given} stroke-linejoin='round' transform='scale(.8333)translate(2 2)' {Roof}/>"
        ),
        ["solid"] = (
            SvgOf($"<path fill='currentColor' stroke='none' {Roof}/>"),
            $"<path fill='gold' stroke='none' {Roof}/>"
        ),
        ["clipped"] = (
            SvgOf($"<clipPath id='c'><path d='M0 0h12v20H0z'/></clipPath><path clip-path='url(#c)' {Line} {Roof}/>"),
            $"<svg width='12'><path {Given} {Roof}/></svg>"
        ),
        ["logo"] = (
            SvgOf($"<path fill='peru' stroke='navy' stroke-width='2' {Roof}/>"),
            $"<path fill='peru' stroke='navy' stroke-width='2' {Roof}/>"
        ),
    };

    private static readonly string[] Modes = [null, "Page", "Inline"];

    private Site site;
    private HostedApp app;

    private static string Lucide => Npm.At("@iconify-json/lucide/icons.json");

    [OneTimeSetUp]
    public void Build()
    {
        site = Projects.NewApp().Images("*.svg").Item("SpriteIconSet", Lucide, "Keep=house");
        Icons.ToList().ForEach(icon => site.Write($"{icon.Key}.svg", icon.Value.File));
        site.Built();
    }

    [SetUp]
    public void Start() => app = new HostedApp(BuiltAssembly.Of(site)).Serving(site);

    [TestCaseSource(typeof(OtherBrowsers), nameof(OtherBrowsers.All))]
    public async Task They_work_on_the_element_and_those_of_its_ancestors_change_nothing(BrowserEngine engine)
    {
        var grid = new Grid();
        foreach (var (name, (file, painted)) in Icons)
        {
            var (plain, expected) = (file.Replace("<svg ", "<svg width='48' "), SvgOf(painted, $"{Box} width='48'"));

            // WebKit finds no clip path in a linked file, which is why the tag does not link such an icon.
            var byHand = $"<svg width=48 height=48><use href='sprites/icons.svg#{name}'/></svg>";
            if (name != "clipped")
                grid.Add($"{name} by hand", plain, byHand);
            foreach (var mode in Modes)
            {
                grid.Add($"{name} {mode}", plain, Tag($"icons/{name}", mode));
                grid.Add(
                    $"{name} {mode} css",
                    expected,
                    Tag($"icons/{name}", mode, new TagHelperAttribute("class", "given"))
                );
                grid.Add(
                    $"{name} {mode} attributes",
                    expected,
                    Tag($"icons/{name}", mode, new("fill", "gold"), new("stroke", "blue"), new("stroke-width", ".5"))
                );
            }
        }

        await grid.Check(site, engine, Css + ".given{fill:gold;stroke:blue;stroke-width:.5}");
    }

    [Test]
    public async Task An_icon_of_Lucide_gets_thinner_lines_and_a_fill()
    {
        var set = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Lucide));
        var body = ((string)set["icons"]["house"]["body"]).Replace("\"none\"", "\"red\"").Replace("\"2\"", "\"1\"");
        var grid = new Grid();
        grid.Add(
            "lucide",
            SvgOf(body, "viewBox='0 0 24 24' width='48'"),
            Tag("lucide/house", mode: null, new("stroke-width", "1"), new("fill", "red"))
        );

        await grid.Check(site, BrowserEngine.Chromium);
    }

    [Test]
    public async Task Markup_keeps_its_outline_where_a_component_library_fills_its_svg_elements()
    {
        var grid = new Grid();
        var markup = SpriteIcon.Markup("icons/path");
        grid.Add(
            "markup",
            SvgOf($"<path {Line} {Roof}/>", $"{Box} width='48'"),
            $"<b><svg width=48>{markup}</svg></b>"
        );

        await grid.Check(site, BrowserEngine.Chromium, "b{display:flex} b svg{fill:currentColor;height:48px}");
    }

    [Test]
    public async Task An_attribute_without_a_value_leaves_the_icon_its_own()
    {
        var component = HostedApp.Component<SpriteIcon>(("Name", "icons/path"), ("fill", null), ("width", ""));

        Assert.That(await app.Render(component), Does.Contain("fill=\"none\"").And.Contain("width=\"20\""));
        Assert.That(Tag("icons/path", mode: null, new TagHelperAttribute("fill", "")), Does.Contain("fill=\"none\""));
    }

    [Test]
    public void Markup_from_the_sheet_has_no_id_to_repeat() =>
        Assert.That(Tag("icons/framed", "Inline"), Does.Contain("</title><path ").And.Not.Contain(" id="));

    [Test]
    public void The_end_of_an_animation_is_not_taken_for_a_fill()
    {
        var moving = Projects.NewApp().Images("a.svg");
        moving.Write(
            "a.svg",
            SvgOf($"<path {Line} {Roof}><set attributeName='opacity' to='.5' fill='freeze'/></path>")
        );

        Assert.That(
            new HostedApp(BuiltAssembly.Of(moving)).Sprite("icons/a"),
            Does.Match("^<svg [^>]*fill=\"none\"").And.Contain("fill=\"freeze\"")
        );
    }

    private string Tag(string name, string mode, params TagHelperAttribute[] attributes) =>
        app.Tags(pathBase: "").Sprite(new SpriteTagHelper { Name = name, Mode = mode, Size = "48" }, attributes).Html();
}
