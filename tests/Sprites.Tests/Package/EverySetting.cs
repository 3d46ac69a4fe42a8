using SkiaSharp;

namespace Sprites.Tests.Package;

/// <summary>One project with every setting and every kind of input.</summary>
internal static class EverySetting
{
    /// <summary>The type, what it includes, and its metadata with '|' between.</summary>
    public static readonly (string Type, string Include, string Metadata)[] Items =
    [
        ("SpriteImage", "Formats/*", "Group=formats|Outputs=css;scss;sass;less;styl;json;esm;cjs;preview"),
        ("SpriteImage", "Formats/h.svg", "Group=drawn|Format=png|Densities=1;2|FallbackSelector=.old|Modes=css"),
        ("SpriteImage", "Formats/h.svg", "Group=trimmed|Trim=true|Size=24|Transform=rotate(30)|Filter=blur(1px)"),
        ("SpriteImage", "Formats/a.png", "Group=varied|Trim=true|Size=24|Transform=flip|Filter=sepia(1)"),
        ("SpriteImage", "Formats/h.svg", "Group=painted|Fill=red|FillOpacity=.5|Stroke=blue|StrokeWidth=2"),
        (
            "SpriteImage",
            "Formats/h.svg",
            "Group=dashed|StrokeOpacity=.5|StrokeDash=2 1|StrokeCap=round|StrokeJoin=bevel"
        ),
        ("SpriteImage", "Formats/h.svg", "Group=titled|Name=mark|Title=Mark|Description=A mark|Minify=false"),
        ("SpriteImage", "Formats/h.svg", "Group=themed|Theme=true|ThemeColorVariable=--c|ThemeStrokeWidthVariable=--w"),
        ("SpriteImage", "Formats/h.svg", "Group=mapped|Theme=colors|ThemeCurrentColor=true|ThemeMap=gold=--brand"),
        (
            "SpriteImage",
            "Formats/h.svg",
            "Group=eased|Theme=true|ThemeNonScalingStroke=true|ThemeTransition=fill 1s|ThemeTransitionVariable=--t"
        ),
        (
            "SpriteImage",
            "Formats/h.svg",
            "Group=modes|Modes=symbol;defs;stack;view;css;data-uri;data-uri-mask;single|RootAttributes=class=sheet"
                + "|PathPrecision=1"
        ),
        (
            "SpriteImage",
            "Formats/h.svg",
            "Group=sized|Sizes=small=8,12;large=32|ReferenceSize=16|Breakpoints=600|BreakpointQuery=min-height"
        ),
        ("SpriteImage", "Formats/g.psd", "Group=layers|Layers=*"),
        ("SpriteImage", "moving.gif", "Group=gif|Animation=spin|FrameDuration=50ms|Repeat=2|Direction=reverse"),
        ("SpriteImage", "Formats/a.png", "Group=cells|FrameColumns=2|FrameRows=2|UnusedFrames=1|Script=back = 2-0"),
        ("SpriteImage", "Folders/**/*.png", "GroupByFolder=true|StateSeparator=_|Prune=true|Keep=true"),
        ("SpriteImageList", "list.txt", "Group=grid|Layout=grid|Columns=2|Sort=size|Snap=4|MaxSize=64|Padding=1"),
        ("SpriteImage", "Formats/*.png", "Group=small|Colors=4|Compression=best|SheetFileName=[name].[hash:6].[ext]"),
        ("SpriteImage", "Formats/*.png", "Group=photo|Format=jpeg|Quality=70|Background=hsl(120,50%,50%)"),
        ("SpriteImage", "Formats/*.png", "Group=webp|Format=webp|PublicUrl=https://cdn.example/|Bundle=both"),
        ("SpriteImage", "Formats/*.png", "Group=auto|Format=auto|SheetLocation=?x=1|Bundle=both"),
        (
            "SpriteImage",
            "Formats/*.png",
            "Group=named|Prefix=p-|CommonClass=c|Selector=.x-{{ name }}|Dimensions=separate"
        ),
        ("SpriteImage", "Formats/*.png", "Group=units|Unit=rem|BaseFontSize=10|Scale=2|Precision=2|Inset=1"),
        (
            "SpriteImage",
            "Formats/*.png",
            "Group=text|Templates=all.txt.liquid|FragmentTemplates=each.txt.liquid|OutputPath=wwwroot/sprites/text"
        ),
        ("SpriteIconSet", "set.json", "Keep=a*|Notice=Free|IconSize=2em|IconClass=i|IconAttributes=focusable=false"),
        ("SpriteImage", "Formats/h.svg", "Group=plain|CurrentColor=true"),
        ("SpriteGroup", "vouched", "Technique=offset"),
        ("SpriteGroup", "sprite", "InlineLimit=5000"),
    ];

    public static IEnumerable<string[]> Pairs(string metadata) =>
        metadata.Split('|').Select(pair => pair.Split('=', 2));

    public static void WriteInputs(Folder folder, byte[] photoshop)
    {
        var picture = Picture.Marked(1);
        folder.Write("Formats/a.png", picture);
        folder.Write("Formats/b.jpg", Picture.Marked(2).Encode(SKEncodedImageFormat.Jpeg));
        folder.Write("Formats/c.gif", ImageFiles.Gif((Picture.Marked(3), 10)));
        folder.Write("Formats/d.webp", Picture.Marked(4).Encode(SKEncodedImageFormat.Webp));
        folder.Write("Formats/e.bmp", ImageFiles.Bmp(Picture.Marked(5)));
        folder.Write("Formats/f.ico", ImageFiles.Ico(Picture.Marked(6)));
        folder.Write("Formats/g.psd", photoshop);
        folder.Write("Formats/h.svg", Vector("gold"));
        folder.Write("moving.gif", ImageFiles.Gif((picture, 10), (Picture.Marked(2), 10)));
        folder.Write("Folders/arrows/up_hover.png", picture);
        folder.Write("set.json", """{"prefix":"set","icons":{"a":{"body":"<path d='M0 0h9v9z'/>"}}}""");
        folder.Write("list.txt", "Formats/*.png\nFormats/e.bmp");
        folder.Write("all.txt.liquid", "{{ sprites | size }}");
        folder.Write("each.txt.liquid", "{{ sprite.name }}");

        string[] marked = ["a.png", "b.jpg", "c.gif", "d.webp", "e.bmp", "f.ico", "h.svg"];
        foreach (var name in marked)
            folder.Write("wwwroot/css/" + name, folder.Bytes("Formats/" + name));
        folder.Write("wwwroot/css/twin.svg", Vector("red"));
        folder.Write("wwwroot/css/alone.png", Picture.Marked(1, 5));
        var rules = marked.Concat(["twin.svg", "alone.png"]).Select(name => $"p{{background:url({name}?sprite)}}");
        folder.Write("wwwroot/css/site.css", string.Concat(rules) + ".x{background:url(a.png?sprite=vouched)}");
    }

    private static string Vector(string fill) =>
        "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='16'>"
        + $"<path d='M2.123 2h9v9z' fill='{fill}' stroke='#123' stroke-width='1.5'/></svg>";
}
