using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Vector;

public class ThemeTests
{
    private const string Colours =
        "<path fill='red' stroke='none'/><path style='fill:#F00;stroke:rgb(0 0 255)' stroke-width='2'/>"
        + "<path fill='hsl(0 100% 50%)' stroke-width='3'/><mask><path fill='#fff'/></mask>";

    [Test]
    public async Task Variables_recolour_a_linked_icon([Values("", "@media screen{}")] string keepsStylesheet)
    {
        var site = With(
                Shapes(
                    $"<style>.a{{fill:red}}{keepsStylesheet}</style>",
                    "class='a'",
                    "style='stroke:blue' stroke-width='1'"
                ),
                "Theme=true"
            )
            .Built();
        site.Write("wwwroot/expected.svg", Shapes("", "fill='green'", "stroke='orange' stroke-width='4'"));
        const string variables = "--svg-custom-color:green;--svg-custom-color-2:orange;--svg-custom-stroke-width:4";

        Likeness.Drawn.Check(
            await site.Show("<img src=expected.svg width=80>"),
            await site.Show($"<svg width=80 height=80 style='{variables}'><use href='sprites/icons.svg#a'/></svg>"),
            "themed"
        );

        static string Shapes(string style, string first, string second) =>
            SvgOf($"{style}<path {first} d='M0 0h9v9H0z'/><path {second} d='M2 15h16'/>");
    }

    [Test]
    public void Equal_colours_in_other_spellings_are_one_and_none_stays()
    {
        Assert.That(
            With(SvgOf(Colours), "Theme=true").Built().Sprite(),
            Does.Contain("fill=\"var(--svg-custom-color, red)\" stroke=\"none\"")
                .And.Contain("fill=\"var(--svg-custom-color, #F00)\"")
                .And.Contain("fill=\"var(--svg-custom-color, hsl(0 100% 50%))\"")
                .And.Contain("stroke=\"var(--svg-custom-color-2, rgb(0 0 255))\"")
                .And.Contain("stroke-width=\"var(--svg-custom-stroke-width-2, 3)\"")
                .And.Contain("<mask><path fill=\"#fff\"/>")
        );
    }

    [TestCase("Theme=false", "fill=\"red\"", "var(")]
    [TestCase("Theme=colors", "--svg-custom-color", "--svg-custom-stroke")]
    [TestCase("Theme=stroke-widths", "--svg-custom-stroke", "--svg-custom-color")]
    [TestCase("ThemeColorVariable=ink|ThemeStrokeWidthVariable=--pen", "var(--pen, 2)", "--svg-custom")]
    [TestCase("ThemeCurrentColor=true", "var(--svg-custom-color, currentColor)", "red")]
    [TestCase("ThemeMap=#f00=brand;3px=--bold", "var(--svg-custom-color, var(--brand, red))", "-2, 3)")]
    [TestCase("ThemeNonScalingStroke=true", "vector-effect=\"non-scaling-stroke\"", "style")]
    [TestCase("ThemeTransition=fill .2s", "transition:var(--svg-custom-transition,fill .2s)", "vector-effect")]
    public void Settings_shape_the_variables(string settings, string present, string absent)
    {
        var site = With(SvgOf(Colours), ["Theme=true", .. settings.Split('|')]).Built();

        Assert.That(site.Sprite(), Does.Contain(present).And.Not.Contain(absent));
    }
}
