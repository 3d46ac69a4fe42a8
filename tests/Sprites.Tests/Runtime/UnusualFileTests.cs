using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Runtime;

/// <summary>Effects on the root of a file, and links to unusual places, against the file at its size.</summary>
[NonParallelizable]
public class UnusualFileTests
{
    private const string Hook = "<path d='M-3 2h12v5H2v9h-5z' fill='navy'/>";
    private const string Full = "<path d='M-5 0h20v20H-5z' fill='teal'/>" + Hook;
    private const string Stops = "<stop stop-color='red'/><stop offset='1' stop-color='blue'/>";
    private const string Painted = "<path d='M-5 0h20v20H-5z' fill='url(#b)'/>";
    private const string InUserSpace = "gradientUnits='userSpaceOnUse'";

    internal static readonly Dictionary<string, string> Files = new()
    {
        ["down"] = Styled("background:linear-gradient(red,gold)"),
        ["angle"] = Styled("background-image:linear-gradient(.1turn,red -20%,gold,lime 30px,blue 130%)"),
        ["corner"] = Styled("background:linear-gradient(to left top,red 50%,gold 50%)"),
        ["stripes"] = Styled("background:repeating-linear-gradient(90deg,red 4px 12px,gold 12px 20px)"),
        ["fade"] = Styled("background:linear-gradient(to right,red,transparent),linear-gradient(#00f8,#0f0) gold"),
        ["glow"] = Styled("background:radial-gradient(at 30% top,white,hsl(200 90% 40%))"),
        ["rings"] = Styled("background:repeating-radial-gradient(circle closest-side,red,gold 60%)"),
        ["circle"] = Styled("clip-path:circle(40%)", Full),
        ["ellipse"] = Styled("clip-path:ellipse(20px 30% at left 60%)", Full),
        ["inset"] = Styled("clip-path:inset(4px 20% round 8px)", Full),
        ["polygon"] = Styled("clip-path:polygon(evenodd,50% 0,100% 100%,0 30px)", Full),
        ["outline"] = Styled("clip-path:path(\"M4 4h40L9 44z\")", Full),
        ["clip"] = With("clip-path='url(#c)'", "<clipPath id='c'><circle cx='20' cy='20' r='16'/></clipPath>" + Full),
        ["shares"] = With(
            "clip-path='url(#c)'",
            "<clipPath id='c' clipPathUnits='objectBoundingBox'><circle cx='.5' cy='.5' r='.4'/></clipPath>" + Hook
        ),
        ["turned"] = Styled("transform:rotate(20deg);transform-origin:0 100%;clip-path:circle(45%)", Full),
        ["shrunk"] = With("style='transform:scale(.5)' transform-origin='48 0'", Full),
        ["attribute"] = With("transform='scale(.5)' transform-origin='48 0'", Full),
        ["kinds"] = With(
            "",
            $"<radialGradient id='a' {InUserSpace} x1='60%' cx='2'>{Stops}</radialGradient>"
                + $"<linearGradient id='b' href='#a'/>{Painted}"
        ),
        ["through"] = With(
            "",
            $"<linearGradient id='z' {InUserSpace} x1='30%' r='3'>{Stops}</linearGradient>"
                + $"<radialGradient id='a' href='#z'/><linearGradient id='b' href='#a'/>{Painted}"
        ),
        ["stranger"] = With(
            "",
            $"<circle id='a' cx='3' cy='3' r='2'/><radialGradient id='b' href='#a'>{Stops}</radialGradient>{Painted}"
        ),
        ["foreign"] = With(
            "xmlns:x='urn:x'",
            "<x:a><x:b><g id='g' fill='red'><path id='p' d='M0 0h6v6z'/><use href='#q'/></g></x:b></x:a>"
                + "<metadata><circle id='q' cy='12' r='3'/><path id='unused' d='M0 0h20v20z'/></metadata>"
                + "<use href='#p' x='7' fill='blue'/><use href='#g'/>"
        ),
    };

    [TestCaseSource(typeof(OtherBrowsers), nameof(OtherBrowsers.All))]
    public async Task An_icon_looks_like_its_file(BrowserEngine engine)
    {
        var site = Built();
        var app = new HostedApp(BuiltAssembly.Of(site));
        var grid = new Grid();
        foreach (var name in Files.Keys)
        {
            // In a file, WebKit ignores a transform that is the root's attribute, and Firefox takes the shares of a
            // clip path from the viewBox. Their icons follow Chromium, so there a file that all read alike stands in.
            var file = (engine, name) switch
            {
                (BrowserEngine.WebKit, "attribute") => "shrunk",
                (BrowserEngine.Firefox, "shares") => "shares-as-shape",
                _ => name,
            };
            grid.Add(name, $"<img src='art/{file}.svg'>", app.Tags(pathBase: "").Sprite($"icons/{name}").Html());
        }

        await grid.Check(site, engine);
    }

    [Test]
    public async Task Its_raster_sprite_does_too()
    {
        var grid = new Grid();
        foreach (var name in Files.Keys)
            grid.Add($"raster {name}", $"<img src='art/{name}.svg'>", $"<i class='icons-{name}'></i>");

        await grid.Check(Built("Format=png"), BrowserEngine.Chromium, stylesheet: "sprites/icons.css");
    }

    private static Site Built(params string[] metadata)
    {
        var site = Projects.NewApp().Images("wwwroot/art/*.svg", metadata);
        Files.ToList().ForEach(file => site.Write($"wwwroot/art/{file.Key}.svg", file.Value));
        site.Write("wwwroot/art/shares-as-shape.svg", Styled("clip-path:circle(40%)"));
        return site.Built();
    }

    private static string Styled(string style, string content = Hook) => With($"style='{style}'", content);

    private static string With(string attributes, string content) =>
        SvgOf(content, $"width='48' height='48' viewBox='-5 0 20 20' {attributes}");
}
