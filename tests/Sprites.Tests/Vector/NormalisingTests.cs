using System.Xml.Linq;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Vector;

public class NormalisingTests
{
    [TestCase("<script>alert(1)</script>", "SPR4002")]
    [TestCase("<h:script xmlns:h='http://www.w3.org/1999/xhtml'>alert(1)</h:script>", "SPR4002")]
    [TestCase("<path onClick='alert(1)'/>", "SPR4002")]
    [TestCase("<a href=' java&#9;script:alert(1)'><path/></a>", "SPR4002")]
    [TestCase("<a><set attributeName='href' to='javascript:alert(1)'/></a>", "SPR4002")]
    [TestCase("<use href='data:image/svg+xml,alert'/>", "SPR4002")]
    [TestCase(
        "<foreignObject><iframe xmlns='http://www.w3.org/1999/xhtml' srcdoc='alert(1)'/></foreignObject>",
        "SPR4004"
    )]
    [TestCase("<image href='alert.png'/>", "SPR4003")]
    [TestCase("<use href='alert.svg#a'/>", "SPR4003")]
    [TestCase("<path fill='url(alert.svg#a)'/>", "SPR4003")]
    [TestCase("<path style='cursor:image-set(\"alert.png\" 1x)'/>", "SPR4003")]
    [TestCase("<style>@import 'alert.css'; a:hover{fill:red}</style>", "SPR4003")]
    [TestCase("<style>@font-face{src:u\\72l(alert.woff)}</style>", "SPR4003")]
    public void What_would_run_or_load_is_removed_with_a_warning_at_its_line(string content, string code)
    {
        var site = With(SvgOf("\n" + content), "Minify=false");
        var warning = site.Build().Only(code);

        Assert.That((warning.Severity, warning.File, warning.Line), Is.EqualTo(("warning", "a.svg", 2)));
        Assert.That(site.Sprite(), Does.Not.Contain("alert"));
    }

    [Test]
    public async Task Nothing_breaks_out_when_a_page_parses_the_sprite_as_html()
    {
        const string attack = "<img src='x' onerror='window.ran=1'/>";
        var content =
            $"<!--> {attack} --><p/><title><b/></title><desc><![CDATA[{attack}]]></desc><style>"
                + $"a:hover{{content:'&lt;/style>&lt;p>'}}</style>";
        var site = With(
                SvgOf(content),
                "Minify=false",
                $"Description=</desc>{attack}",
                "Name=\"><p>",
                "RootAttributes=class=\"><p>"
            )
            .Built();
        site.Page("page", site.Sprite());
        await using var server = site.Serve();
        await using var page = await Browser.Open($"{server.Url}/page.html");

        Assert.That(await page.EvaluateExpressionAsync<int>("document.querySelectorAll('img, p, b').length"), Is.Zero);
        Assert.That(
            await page.EvaluateExpressionAsync<string>("document.querySelector('symbol').id"),
            Is.EqualTo("\"><p>")
        );
    }

    [Test]
    public void An_external_entity_is_not_read()
    {
        var site = With("<!DOCTYPE svg [<!ENTITY secret SYSTEM 'secret.txt'>]>" + SvgOf("<title>&secret;</title>"));
        site.Write("wwwroot/secret.txt", "hidden");

        site.Build().Only("SPR4003");
        Assert.That(site.Sprite(), Does.Not.Contain("hidden"));
    }

    [Test]
    public void Real_references_are_renamed_and_nothing_else()
    {
        var site = With(
                SvgOf(
                    "<title id='t'>T</title><path id='2' class='mine' fill='#222'><set id='a' begin='2.5s'/>"
                        + "<set begin='a.end+1.5s; 2.click; click'/></path>",
                    "viewBox='0 0 2 2' aria-labelledby='t'"
                )
            )
            .Built();
        var symbol = XDocument.Parse(site.Sprite()).Root.Elements().Single();
        var (title, path) = (symbol.Elements().First(), symbol.Elements().Last());
        var (first, second) = (path.Elements().First(), path.Elements().Last());

        Assert.That(new[] { title, path, first }.Select(Id), Is.Unique.And.All.Length.GreaterThan(4));
        Assert.That((string)symbol.Attribute("aria-labelledby"), Is.EqualTo(Id(title)));
        Assert.That((string)second.Attribute("begin"), Is.EqualTo($"{Id(first)}.end+1.5s;{Id(path)}.click;click"));
        Assert.That(
            path.ToString(),
            Does.Contain("begin=\"2.5s\"").And.Contain("class=\"mine\"").And.Contain("fill=\"#222\"")
        );

        static string Id(XElement element) => (string)element.Attribute("id");
    }

    [Test]
    public void Title_and_description_replace_the_accessible_text()
    {
        var site = With(
                SvgOf("<title>old</title><path/>", "viewBox='0 0 1 1' aria-label='old'"),
                "Title=A & B",
                "Description=<long>"
            )
            .Built();

        Assert.That(
            site.Sprite(),
            Does.Contain("<title>A &amp; B</title><desc>&lt;long&gt;</desc><path/>").And.Not.Contain("old")
        );
    }

    [TestCase("Minify=true", "<path d=\"M1 1H5.12345V4\"/>")]
    [TestCase("PathPrecision=2", "<path d=\"M1 1h4.12v3\"/>")]
    [TestCase("Minify=false", "<!-- c --> <defs/><path id=\"")]
    public void Minifying_drops_what_draws_nothing(string setting, string expected)
    {
        var site = With(
                SvgOf("<!-- c --> <defs/><path id='unused' data-name='L1' d='M 1.0,1.0 L 5.12345,1 L 5.12345,4'/>"),
                setting
            )
            .Built();

        Assert.That(
            site.Sprite(),
            Does.Contain("viewBox=\"0 0 20 20\">" + expected.Replace("H5.12345V4", "h4.12345v3"))
        );
    }

    [Test]
    public void The_sprite_hides_itself_by_size_and_needs_no_style()
    {
        var site = With(
                SvgOf("<style>.a{fill:red}</style><path class='a' style='stroke:blue'/>"),
                "RootAttributes=class=sheet;aria-hidden=true"
            )
            .Built();

        Assert.That(
            site.Sprite(),
            Does.Match("^<svg [^>]*width=\"0\" height=\"0\"[^>]* class=\"sheet\" aria-hidden=\"true\">")
                .And.Not.Contain("style")
                .And.Not.Contain("none")
        );
        Assert.That(site.Css().Trim(), Is.EqualTo(".icons-a { width: 20px; height: 20px; }"));
    }

    private static IEnumerable<TestCaseData> BadFiles()
    {
        var entities = string.Concat(
            Enumerable
                .Range(1, 9)
                .Select(i => $"<!ENTITY e{i} '{string.Concat(Enumerable.Repeat($"&e{i - 1};", 10))}'>")
        );
        var uses = string.Concat(
            Enumerable.Range(1, 40).Select(i => $"<g id='u{i}'><use href='#u{i - 1}'/><use href='#u{i - 1}'/></g>")
        );
        (string Name, string Svg, string Code)[] files =
        [
            ("unclosed", "<svg xmlns='http://www.w3.org/2000/svg'>\n<g></svg>", "SPR4001"),
            ("a page", "<html><body/></html>", "SPR2003"),
            ("entity bomb", $"<!DOCTYPE svg [<!ENTITY e0 'ha'>{entities}]>" + SvgOf("<title>&e9;</title>"), "SPR1007"),
            ("use bomb", SvgOf("<path id='u0'/>" + uses), "SPR1007"),
            (
                "deep",
                SvgOf(
                    string.Concat(Enumerable.Repeat("<g>", 10_000)) + string.Concat(Enumerable.Repeat("</g>", 10_000))
                ),
                "SPR1007"
            ),
            ("deep css", SvgOf($"<style>{new string('{', 10_000)}</style>"), "SPR1007"),
            ("huge", SvgOf("", "width='1e9' height='1e9'"), "SPR2007"),
        ];
        return files.Select(file => new TestCaseData(file.Svg, file.Code).SetArgDisplayNames(file.Name));
    }

    [TestCaseSource(nameof(BadFiles))]
    public void A_bad_file_is_a_coded_error_that_names_it(string svg, string code)
    {
        var error = With(svg, "Format=png").Build().Only(code);

        Assert.That(error.Message + error.File, Does.Contain("a.svg"));
    }

    [Test]
    public void A_use_of_its_own_parent_is_drawn_without_it()
    {
        var site = With(SvgOf("<g id='a'><path d='M0 0h20v20H0z'/><use href='#a'/></g>"), "Format=png").Built();

        Assert.That(site.Sheet()[10, 10].Alpha, Is.EqualTo(255));
    }

    [Test]
    public void Text_is_not_left_out_of_a_raster_sheet_silently() =>
        With(SvgOf("<text y='9'>a</text>"), "Format=png").Build().Only("SPR4005");
}
