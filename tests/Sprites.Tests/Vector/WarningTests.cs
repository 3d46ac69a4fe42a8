using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Vector;

/// <summary>What cannot be kept is told, with the icon's name.</summary>
public class WarningTests
{
    private const string Shape = "<path d='M0 0h9v9z'/>";

    [TestCase("<style>@media (max-width:60px){path{fill:red}}</style>", "", "query of a size")]
    [TestCase("<style>@font-face{font-family:a;src:url(data:,)}</style>", "", "@font-face")]
    [TestCase("<style>@media print{svg{border:1px solid}}</style>", "", "the border of its root")]
    [TestCase("<rect width='50vw' height='9'/>", "", "units of the viewport")]
    [TestCase("", "padding:2px", "the padding of its root")]
    [TestCase("", "background:conic-gradient(red,blue)", "background image")]
    [TestCase("", "background:linear-gradient(red,blue) 0 0/50%", "background image")]
    [TestCase("", "background:linear-gradient(in oklab,red,blue)", "background image")]
    [TestCase("", "clip-path:circle(calc(1px + 5%))", "the clip-path of its root")]
    [TestCase("", "transform:perspective(9px) rotateY(9deg)", "the transform of its root")]
    public void What_a_symbol_cannot_have_is_named(string content, string style, string words)
    {
        var warning = With(SvgOf(content + Shape, $"viewBox='0 0 20 20' style='{style}'")).Build().Only("SPR4008");

        Assert.That((warning.File, warning.Message.Contains(words)), Is.EqualTo(("a.svg", true)), warning.Message);
    }

    [TestCase("<path d='M0 0h9v9z' style='transform:rotate(9deg)'/>", "transform in CSS")]
    [TestCase("<path d='M0 0h9v9z' fill='color-mix(in srgb,red,blue)'/>", "color-mix")]
    [TestCase("<path d='M0 0h9v9z'><set attributeName='fill' to='red'/></path>", "animation")]
    [TestCase("<path d='M0 0h9v9z' filter='blur(2px)'/>", "function in its filter")]
    public void What_the_rasteriser_cannot_draw_is_named(string content, string words) =>
        Assert.That(With(SvgOf(content), "Format=png").Build().Only("SPR4009").Message, Does.Contain(words));

    [Test]
    public void A_character_that_is_replaced_is_named()
    {
        var site = new Site().Images("a.svg");
        site.Write("a.svg", [.. "<svg viewBox='0 0 9 9'>\n<title>Maß "u8, 0xE9, .. "</title></svg>"u8]);

        Assert.That(site.Build().Only("SPR4011").Line, Is.EqualTo(2));
    }

    [TestCase("<svg><use href='/sprites/icons.svg#gradient-warm'/></svg>", "'gradient-warm' (gradient or pattern) do")]
    [TestCase("<svg><use xlink:href='~/sprites/icons.svg?v=1#@name'/></svg>", "(gradient or pattern), 'media' (CSS)")]
    [TestCase("<svg><use href='@SpriteSheets.Icons.Media.Url'/></svg>", "icons 'media' (CSS) do")]
    [TestCase("<sprite name='icons/media' mode='Linked' />", "icons 'media' (CSS) do")]
    [TestCase("<SpriteIcon Mode='@SpriteMode.Linked' Name='icons/@name' />", "'gradient-warm'")]
    [TestCase("<svg><use href='/sprites/icons.svg#universal'/><use href='#media'/></svg>", null)]
    [TestCase("<!-- <use href='icons.svg#media'/> --><use href='other.svg#media'/><sprite name='icons/media' />", null)]
    public void A_link_to_an_icon_that_needs_more_is_warned_of_once_for_its_group(string markup, string words)
    {
        var site = new Site().Images("*.svg").Item("Source", "Page.cshtml");
        Array.ForEach(["gradient-warm", "media", "universal"], name => site.Write($"{name}.svg", All[name]));
        site.Write("Page.cshtml", "");
        site.Built().Write("Page.cshtml", $"<p>\n{markup}\n{markup}");

        if (words is null)
        {
            Assert.That(site.Build().Codes, Is.Empty);
            return;
        }

        var warning = site.Build().Only("SPR4010");
        Assert.That(warning.Message, Does.Contain(words));
        Assert.That((warning.File, warning.Line), Is.EqualTo(("Page.cshtml", 2)));
    }
}
