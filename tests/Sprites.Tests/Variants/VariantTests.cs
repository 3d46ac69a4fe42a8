using SkiaSharp;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Variants;

public class VariantTests
{
    private static readonly string Art = SvgOf(
        "<path d='M0 0h30v20H0z' fill='#d42'/><path d='M0 0h12v8H0z' fill='#28b'/>",
        "width='30' height='20'"
    );

    private static readonly string[] Effects =
    [
        "Filter=blur(2px)",
        "Filter=drop-shadow(5px -3px 2px rgb(0 80 0 / 70%))",
        "Filter=grayscale(80%)",
        "Filter=sepia(1)",
        "Filter=saturate(1.8)",
        "Filter=hue-rotate(0.3turn)",
        "Filter=invert(.9)",
        "Filter=brightness(140%)",
        "Filter=contrast(.4)",
        "Filter=opacity(.5)",
        "Filter=invert(1) drop-shadow(3px 3px red) blur(1px)",
        "Transform=rotate(90deg)",
        "Transform=rotate(30deg)",
        "Transform=scale(1.5, .5)",
        "Transform=flip(horizontal)",
        "Transform=flip(vertical) rotate(90deg)",
        "Transform=matrix(1, 0, .5, 1, 9, 9)",
    ];

    [TestCase("a.png", "Format=png")]
    [TestCase("a.svg", "Modes=css")]
    [TestCase("a.svg", "Format=png")]
    public async Task Filters_and_transforms_look_like_the_browsers(string file, string setting)
    {
        var site = new Site();
        site.Write("wwwroot/a.svg", Art);
        site.Write(
            "wwwroot/a.png",
            Picture.Of(30, 20, (x, y) => x < 12 && y < 8 ? new SKColor(0xFF2288BB) : new SKColor(0xFFDD4422))
        );
        foreach (var (i, effect) in Effects.Index())
            site.Images($"wwwroot/{file}", setting, $"Name={i}", effect, "Outputs=css;json");
        var sprites = site.Built().Manifest()["sprites"].AsArray();

        // A transformed image is centred in its box. A shadow grows the box on its own side.
        var expected = await site.Show(
            Cells(i => $"<img src={file} style='margin:30px 25px;{Css(Effects[i])}'>"),
            width: 480,
            height: 240
        );
        var actual = await site.Show(
            Cells(i => $"<i class=icons-{i} style='flex:none;margin:{Margin(i)}'></i>"),
            "sprites/icons.css",
            1,
            480,
            240
        );
        using var all = Assert.EnterMultipleScope();
        foreach (var (i, effect) in Effects.Index())
        {
            new Likeness(1, 14, 6).Check(
                expected.Crop(i % 6 * 80, i / 6 * 80, 80, 80),
                actual.Crop(i % 6 * 80, i / 6 * 80, 80, 80),
                $"{file} {setting} {effect}"
            );
        }

        string Margin(int i) =>
            i switch
            {
                1 => "21px 24px",
                10 => "27px 22px",
                _ => $"{40 - ((int)sprites[i]["height"] / 2)}px {40 - ((int)sprites[i]["width"] / 2)}px",
            };

        static string Css(string effect) =>
            effect
                .Replace('=', ':')
                .Replace("flip(horizontal)", "scaleX(-1)")
                .Replace("flip(vertical)", "scaleY(-1)")
                .Replace("9, 9", "0, 0");

        static string Cells(Func<int, string> content) =>
            string.Concat(
                Effects.Select(
                    (_, i) =>
                        "<div style='float:left;display:flex;align-items:start;width:80px;height:80px'>"
                            + $"{content(i)}</div>"
                )
            );
    }

    [TestCase("Size=60", 60, 40)]
    [TestCase("Size=0.5in", 48, 32)]
    [TestCase("Size=auto 7.5pt", 15, 10)]
    [TestCase("Size=24x12", 24, 12)]
    [TestCase("Trim=true", 10, 6)]
    [TestCase("Trim=true|Size=20|Transform=rotate(90)", 12, 20)]
    public void Size_and_trim_set_the_box(string settings, int width, int height)
    {
        var site = new Site().Images("wwwroot/*", [.. settings.Split('|'), "Outputs=json"]);
        site.Write(
            "wwwroot/vector.svg",
            SvgOf("<path d='M5 7h10' stroke='red' stroke-width='6'/>", "width='30' height='20'")
        );
        site.Write(
            "wwwroot/raster.png",
            Picture.Of(30, 20, (x, y) => x is >= 5 and < 15 && y is >= 4 and < 10 ? SKColors.Red : SKColors.Transparent)
        );

        var boxes = site.Built()
            .Manifest()["sprites"]
            .AsArray()
            .Select(sprite => ((double)sprite["width"], (double)sprite["height"]));
        Assert.That(boxes, Is.EqualTo(new (double, double)[] { (width, height), (width, height) }));
    }

    [TestCase("Fill=oklch(0.6 0.2 140)", "fill='oklch(0.6 0.2 140)'", "fill='oklch(0.6 0.2 140)'", "")]
    [TestCase("Fill=red;#00f8", "fill='red'", "fill='#00f8'", "")]
    [TestCase("Fill=second=gold|FillOpacity=.5", "fill='teal' fill-opacity='.5'", "fill='gold' fill-opacity='.5'", "")]
    [TestCase(
        "Stroke=line=red|StrokeWidth=line=4|StrokeDash=line=1 5|StrokeCap=round",
        "fill='teal'",
        "",
        "stroke='red' stroke-width='4' stroke-dasharray='1 5' stroke-linecap='round'"
    )]
    [TestCase("Stroke=red|StrokeJoin=bevel|StrokeOpacity=50%", "fill='teal' %", "%", "%")]
    public async Task Paint_goes_to_the_shapes_and_none_stays(string settings, string first, string second, string line)
    {
        const string outline = "stroke='red' stroke-linejoin='bevel' stroke-opacity='.5'";
        var site = With(Shapes("style='fill:teal'", "", ""), settings.Split('|')).Built();
        site.Write(
            "wwwroot/expected.svg",
            Shapes(first.Replace("%", outline), second.Replace("%", outline), line.Replace("%", outline))
        );

        Likeness.Drawn.Check(
            await site.Show("<img src=expected.svg width=100>"),
            await site.Show("<svg width=100 height=100><use href='sprites/icons.svg#a'/></svg>"),
            settings
        );

        static string Shapes(string first, string second, string line) =>
            SvgOf(
                $"<path fill='none' d='M1 1h18v18H1z'/><path {first} d='M2 2h6v6H2z'/><path id='second' {second} "
                    + "d='M11 2h6v6h-6z'/>"
                    + $"<g fill='none' stroke='black'><path id='line' {line} d='M3 12v4h14'/></g>"
            );
    }

    [TestCase("Filter=url(#a)")]
    [TestCase("Filter=blur(9999px)")]
    [TestCase("Transform=scale(0)")]
    [TestCase("Size=2em")]
    [TestCase("Fill=url(https://example.com/a)")]
    [TestCase("Fill=\"><script>")]
    public void A_bad_value_is_quoted(string setting) =>
        Assert.That(With(Art, setting).Build().Only("SPR1001").Message, Does.Contain($"'{setting.Split('=', 2)[1]}'"));

    [Test]
    public void An_id_that_no_shape_has_is_a_warning() => With(Art, "Fill=eye=red").Build().Only("SPR4007");
}
