using SkiaSharp;

namespace Sprites.Tests.Css;

/// <summary>The images that the stylesheet tests use, under wwwroot/img.</summary>
internal static class CssArt
{
    public const string A = "url(../img/a.png?sprite)";
    public const string B = "url(../img/b.png?sprite)";
    public const string Wide = "url(../img/wide.png?sprite)";
    public const string Other = "url(../img/other/a.png?sprite)";
    public const string Plain = "url(../img/plain.png)";

    private static readonly (string Name, int Width, int Height)[] Sizes =
    [
        ("a", 16, 16),
        ("a@2x", 32, 32),
        ("a@3x", 48, 48),
        ("b", 24, 24),
        ("b@2x", 48, 48),
        ("wide", 32, 20),
        ("tall", 10, 40),
        ("odd@2x", 33, 21),
        ("plain", 16, 16),
        ("plain@2x", 32, 32),
        ("my icon (1)", 16, 16),
        ("größe", 16, 16),
        ("other/a", 16, 16),
        ("big", 96, 96),
    ];

    public static string Box(int width, int height = 0) => $"width:{width}px;height:{(height > 0 ? height : width)}px";

    /// <summary>With neighbours, the default group also gets images that no page should show.</summary>
    public static Site NewSite(bool neighbours = false)
    {
        var site = new Site();
        foreach (var (i, (name, width, height)) in Sizes.Index())
            site.Write($"wwwroot/img/{name}.png", Picture.Marked(i + 1, width, height));
        site.Write(
            "wwwroot/img/glass.png",
            Picture.Of(20, 20, (x, y) => Picture.Tone(y / 10).WithAlpha((byte)(20 + (x * 10))))
        );
        site.Write("wwwroot/img/photo.jpg", Picture.Marked(20, 24).Encode(SKEncodedImageFormat.Jpeg));
        site.Write("wwwroot/img/moving.gif", ImageFiles.Gif((Picture.Marked(21), 250), (Picture.Marked(21), 250)));
        site.Write("wwwroot/img/v.svg", Vector("#c30", "width='20' height='20'"));
        site.Write("wwwroot/img/w.svg", Vector("#06c", "width='20' height='20'"));
        site.Write("wwwroot/img/sizeless.svg", Vector("#393", ""));

        site.Write("wwwroot/img/sizeless-twin.svg", Vector("#939", ""));
        var fillers = neighbours ? Fillers().ToList() : [];
        foreach (var (i, (width, height, _)) in fillers.Index())
            site.Write($"wwwroot/img/filler{i}.png", Picture.Marked(30 + i, width, height));
        var rules = fillers.Select(
            (each, i) =>
                $".f{i}{{{(each.IsBoxed ? Box(each.Width, each.Height) : "")};"
                + $"background:url(../img/filler{i}.png?sprite)}}"
        );
        var vectors = neighbours ? new[] { "v", "w", "sizeless", "sizeless-twin" } : [];
        site.Write(
            "wwwroot/css/fillers.css",
            string.Concat(rules.Concat(vectors.Select(name => $".f{{background:url(../img/{name}.svg?sprite)}}")))
                + (neighbours ? ".f{background:url(../img/plain.png?sprite&retina)}" : "")
        );
        return site;
    }

    /// <summary>A rule that fixes the box of a, and so gets an offset.</summary>
    public static string BoxedA(string selector = ".a") => $"{selector}{{{Box(16)};background:{A}}}";

    public static string BoxedB(string selector = ".b") => $"{selector}{{{Box(24)};background:{B}}}";

    /// <summary>A site whose one stylesheet is css/site.css.</summary>
    public static Site With(string css)
    {
        var site = NewSite();
        site.Write("wwwroot/css/site.css", css);
        return site;
    }

    // Some for the offset sheet, and for the view files a twin of each size.
    private static IEnumerable<(int Width, int Height, bool IsBoxed)> Fillers() =>
        Enumerable
            .Range(0, 12)
            .Select(i => (8 + (i * 17 % 50), 8 + (i * 29 % 50), true))
            .Concat(Sizes.Select(size => (size.Width, size.Height, false)).Append((20, 20, false)).Distinct())
            .SelectMany(each => Enumerable.Repeat(each, each.Item3 ? 1 : 2));

    private static string Vector(string fill, string size) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' {size} viewBox='0 0 10 10'><style>.s{{fill:{fill}}}</style>"
        + "<clipPath id='c'><path d='M0 0h10v6H6v4H0z'/></clipPath>"
        + "<rect class='s' width='10' height='10' clip-path='url(#c)'/></svg>";
}
