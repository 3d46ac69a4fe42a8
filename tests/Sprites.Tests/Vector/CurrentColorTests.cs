using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Vector;

public class CurrentColorTests
{
    // INK is the icon's one colour.
    private static readonly string[] OneColour =
    [
        "<path d='M2 2h16v16z' fill='INK'/>",
        "<g fill='none' stroke='INK' stroke-width='4'><circle cx='10' cy='10' r='6'/></g>",
        "<line x2='20' y2='20' style='stroke:INK;stroke-width:5'/>",
        "<style>.a:not(:hover){fill:INK}</style><path class='a' d='M2 2h16v16z'/>",
        "<g fill='#eee'><path d='M2 2h16v16z' fill='INK' opacity='.5'/></g>",
        "<g color='INK'><path d='M2 2h16v16z' fill='currentColor'/></g>",
        "<mask id='m'><path d='M0 0h20v20H0z' fill='#fff'/><path d='M5 5h9v9z'/></mask>"
            + "<path d='M0 0h20v20H0z' fill='INK' mask='url(#m)'/>",
        "<defs><path id='p' d='M2 2h16v16z'/></defs><use href='#p' fill='INK'/>",
    ];

    [Test]
    public async Task One_colour_follows_the_text_and_two_stay()
    {
        const string Two = "<path d='M0 0h9v9z' fill='red'/><path d='M9 9h9v9z'/>";
        (string File, string Expected)[] cases =
        [
            .. OneColour.Select(body => (body.Replace("INK", "#345"), body.Replace("INK", "teal"))),
            ("<path d='M2 2h16v16z'/>", "<path d='M2 2h16v16z' fill='teal'/>"),
            (OneColour[6].Replace(" fill='INK'", ""), OneColour[6].Replace("INK", "teal")),
            ("<path d='M2 2h16v16z' fill='#0008'/>", "<path d='M2 2h16v16z' fill='#00808088'/>"),
            (Two, Two),
        ];
        var site = new Site().Images("Icons/*.svg", "CurrentColor=true");
        foreach (var (i, (file, expected)) in cases.Index())
        {
            site.Write($"Icons/i{i}.svg", SvgOf(file));
            site.Write($"wwwroot/i{i}.svg", SvgOf(expected));
        }

        site.Built();
        Likeness.Drawn.Check(
            await site.Show(Row(i => $"<img src=i{i}.svg width=40 height=40>")),
            await site.Show(Row(i => $"<svg width=40 height=40><use href='sprites/icons.svg#i{i}'/></svg>")),
            "current colour"
        );

        string Row(Func<int, string> show) =>
            "<div style='display:flex;flex-wrap:wrap;color:teal'>" + string.Concat(cases.Select((_, i) => show(i)));
    }
}
