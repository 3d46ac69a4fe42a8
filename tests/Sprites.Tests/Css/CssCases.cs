using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

internal static partial class CssCases
{
    private const string Both = "<div class='x'></div><div class='x on'></div>";

    public static IEnumerable<CssCase> All =>
        [
            .. Basic,
            .. Geometry,
            .. Related,
            .. Idioms,
            .. Namesakes,
            .. Notations,
            .. Hazards,
            .. Unrelated.Select(each => each with { IsVouchable = false }),
        ];

    private static CssCase[] Basic =>
        [
            new("longhand", $".x{{{Box(16)};background-image:{A}}}"),
            new("shorthand", $".x{{{Box(24)};background:#fe0 {B} no-repeat}}"),
            new("quotes and case", $".x{{{Box(16)};BACKGROUND : URL( \"../img/a.png?sprite\" ) NO-REPEAT}}"),
            new("root relative", $".x{{{Box(16)};background-image:url(/img/a.png?sprite)}}"),
            new(
                "named group",
                $".x{{{Box(16)};background-image:url(../img/a.png?v=3&sprite=nav)}}"
                    + $".y{{{Box(24)};background:url(../img/b.png?sprite=nav)}}"
            ),
            new("box in another rule", $".icon{{{Box(16)}}}.x{{background-image:{A}}}"),
            new("important", $".x{{{Box(16)};background:{A} no-repeat!important}}div.x{{background:red}}"),
            new("alpha", $".x{{{Box(20)};background:#08f url(../img/glass.png?sprite) no-repeat}}"),
            new("jpeg", $".x{{{Box(24)};background-image:url(../img/photo.jpg?sprite)}}"),
            new("percent escapes", $".x{{{Box(16)};background-image:url(\"../img/my%20icon%20(1).png?sprite\")}}"),
            new("css escapes", $@".x{{{Box(16)};background-image:url(../img/gr\f6 \df e.png?spr\69te)}}"),
            new(
                "same name elsewhere",
                $".x{{{Box(16)};background-image:url(../img/other/a.png?sprite)}}.y{{background-image:{A}}}"
            ),
            new(
                "comment and string",
                $"/* url(no.png?sprite) }} "
                    + $"*/.y::after{{content:\"url(no.png?sprite);}}\"}}.x{{{Box(16)};background:{A}}}"
            ),
            new(
                "at-rules",
                $"@layer ui{{@supports (display:grid){{@media "
                    + $"(min-width:1px){{.x{{{Box(16)};background-image:{A}}}}}}}}}"
            ),
            new("nesting", $"body{{& .x{{{Box(16)};background-image:{A};&:hover{{color:red}}}}}}"),
            new("nested at-rule", $".x{{{Box(16)};@media screen{{background-image:{A}}}}}"),
            new("pseudo-element", $".x{{{Box(90)}}}.x::before{{content:'';display:block;{Box(16)};background:{A}}}"),
            new("unclosed rule", $".x{{{Box(16)};background:{A}"),
            new("colour in a variable", $":root{{--c:#fe0}}.x{{{Box(30)};background:var(--c) {A} no-repeat}}"),
            new(
                "other browser's fallback",
                $".x{{{Box(16)};background:{A};background:-moz-linear-gradient(red,blue)}}"
            ),
        ];

    private static CssCase[] Geometry =>
        [
            new("larger box", $".x{{{Box(70, 50)};background:{A} no-repeat}}"),
            new("very wide box", $".x{{{Box(600, 20)};background:{A} 130px 2px no-repeat}}"),
            new("padded box", $".x{{{Box(16)};padding:12px;background:{A} no-repeat}}"),
            new("clear border", $".x{{{Box(16)};border:14px solid transparent;background:{A} no-repeat}}"),
            new("opaque border", $".x{{{Box(16)};border:2px solid #333;background:{A}}}"),
            new(
                "content origin",
                $".x{{{Box(20)};padding:9px 15px;background:{A} right bottom content-box border-box no-repeat}}"
            ),
            new("offset", $".x{{{Box(60)};background:{A} 25px 30px no-repeat}}"),
            new("negative offset", $".x{{{Box(24)};background:{B} -6px -3px no-repeat}}"),
            new("position reset", $".x{{{Box(16)};background-position:8px 4px;background:{A} no-repeat}}"),
            new(
                "x and y",
                $".x{{{Box(40)};background:{A} no-repeat;background-position-x:right;background-position-y:3pt}}"
            ),
            new("odd centre", $".x{{{Box(65, 49)};background:{A} center no-repeat}}"),
            new("centre with unknown sizing", $".x{{{Box(33)};padding:4px;background:{A} center no-repeat}}"),
            new("edge offsets", $".x{{{Box(64, 48)};background:{A} bottom 2px right 6px no-repeat}}"),
            new("three values", $".x{{{Box(64, 48)};background:{A} right 6px center no-repeat}}"),
            new("calc", $".x{{{Box(64, 48)};background:{A} calc(100% - 2 * 5px) 25% no-repeat}}"),
            new("right of an open row", $".x{{height:20px;background:{A} right 4px center no-repeat}}"),
            new("centre of an open row", $".x{{height:20px;background:{A} center no-repeat}}")
            {
                Html = "<p class=x style='width:101px'>",
            },
            new("bottom of an open column", $".x{{width:30px;min-height:70px;background:{A} bottom no-repeat}}"),
            new("left of text", $".x{{padding-left:22px;line-height:30px;background:{A} 0 4px no-repeat}}")
            {
                Html = "<p class=x>a<br>b<br>c",
            },
            new(
                "over a gradient",
                $".x{{{Box(40)};background:{A} 4px 4px no-repeat,linear-gradient(#cfc,#cfc) right/50% 9px repeat-y}}"
            ),
            new(
                "two layers",
                $".x{{{Box(60, 30)};background-image:{A},{B};background-position:0 0,30px "
                    + $"4px;background-repeat:no-repeat}}"
            ),
            new("mask", $".x{{{Box(20)};background:#c06;mask:url(../img/glass.png?sprite) no-repeat}}"),
            new(
                "both masks",
                $".x{{{Box(20)};background:#c06;-webkit-mask-image:{A};mask-image:url(../img/glass.png?sprite)}}".Replace(
                    A,
                    Plain
                )
            ),
            new("size in px", $".x{{{Box(48)};background:{B} 0 0/48px 48px no-repeat}}") { IsScaled = true },
            new("size auto", $".x{{{Box(48)};background:{Wide} 2px 3px/auto 10px no-repeat}}") { IsScaled = true },
            new("much smaller", $".x{{{Box(12)};background:url(../img/big.png?sprite) 0 0/12px}}") { IsScaled = true },
            new("much larger", $".x{{{Box(110)};background:{A} center/96px no-repeat}}") { IsScaled = true },
            new("contain", $".x{{{Box(64)};background:{Wide} center/contain no-repeat}}") { IsScaled = true },
            new("contain with padding", $".x{{{Box(50, 30)};padding:5px;background:{Wide} center/contain no-repeat}}")
            {
                IsScaled = true,
            },
            new("cover", $".x{{{Box(40)};background:{Wide} no-repeat;background-size:cover}}") { IsScaled = true },
            new("fluid em", $".x{{width:3em;height:3em;background:{B} 0 0/100% 100% no-repeat}}") { IsScaled = true },
            new("fluid contain", $".x{{width:3em;height:3em;background:{Wide} center/contain no-repeat}}")
            {
                IsScaled = true,
            },
            new("fluid ratio", $".x{{width:30%;aspect-ratio:1;background:{Wide} 25% 75%/80% no-repeat}}")
            {
                IsScaled = true,
            },
            new("size in em", $".x{{width:3em;height:2em;background:{B} .5em center/1.5em no-repeat}}")
            {
                IsScaled = true,
            },
            new(
                "vector",
                $".x{{{Box(20)};background:url(../img/v.svg?sprite) "
                    + $"no-repeat}}.y{{background:url(../img/w.svg?sprite)}}"
            )
            {
                IsScaled = true,
            },
            new("vector enlarged", $".x{{{Box(100)};background:url(../img/w.svg?sprite) center/80px no-repeat}}")
            {
                IsScaled = true,
            },
            new("vector without a size", $".x{{{Box(60, 40)};background:url(../img/sizeless.svg?sprite) no-repeat}}")
            {
                IsScaled = true,
            },
        ];

    private static CssCase[] Related =>
        [
            new(
                "state moves it",
                $".x{{{Box(10, 20)};background:url(../img/tall.png?sprite) no-repeat}}.x.on{{background-position:0 "
                    + $"-20px}}"
            )
            {
                Html = Both,
            },
            new(
                "state swaps a sprite",
                $".x{{{Box(30)};background:{A} 3px 4px no-repeat}}.x.on{{background-image:{B}}}"
            )
            {
                Html = Both,
            },
            new(
                "state swaps a plain image",
                $".x{{{Box(16)};background:{A}}}.x.on{{{Box(16)};background-image:{Plain}}}"
            )
            {
                Html = Both,
            },
            new(
                "plain image with a sprite state",
                $".x{{{Box(30)};background:{Plain} center no-repeat}}.x.on{{background-image:{B}}}"
            )
            {
                Html = Both,
            },
            new("state enlarges the box", $".x{{{Box(16)};background:{A} center no-repeat}}.x.on{{{Box(60)}}}")
            {
                Html = Both,
            },
            new(
                "ancestor resizes it",
                $".x{{{Box(24)};background:{B} no-repeat}}p .x{{display:block;background-size:12px}}"
            )
            {
                Html = "<div class=x></div><p><b class=x></b>",
                IsScaled = true,
            },
            new(
                "same selector later",
                $".x{{background-image:{A}}}.other,.x{{{Box(40)};background-position:50% "
                    + $"50%;background-repeat:no-repeat}}"
            ),
            new(
                "same selector in media",
                $".x{{{Box(16)};background:{A} no-repeat}}@media "
                    + $"(min-width:1px){{.x{{{Box(50)};background-position:9px 9px}}}}"
            ),
            new("list with different boxes", $".x,.y{{background:{A} center no-repeat}}.x{{{Box(20)}}}.y{{{Box(50)}}}")
            {
                Html = "<p class=x><p class=y>",
            },
            new(
                "stronger rule of a lower layer",
                $"@layer low{{div.x{{background-position:9px 9px}}}}.x{{{Box(30)};background:{A} no-repeat}}"
            ),
            new("base class by name", $".icon{{{Box(12)};background-size:contain}}.icon-b{{background-image:{B}}}")
            {
                Html = "<p class='icon icon-b'>",
                IsScaled = true,
            },
            new(
                "base class by attribute",
                $"[class^=i-]{{{Box(50)};background-repeat:no-repeat}}.i-b{{background-image:{B}}}"
            )
            {
                Html = "<p class=i-b>",
            },
            new(
                "sibling sprites of two sizes",
                $".x{{{Box(16)}}}.x.big{{background:{B} 0 0/16px}}.x.on{{background-image:{A};background-size:auto}}"
            )
            {
                Html = "<p class='x big'><p class='x big on'>",
                IsScaled = true,
            },
        ];
}
