using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

internal static partial class CssCases
{
    private static CssCase[] Notations =>
        [
            new(
                "padding query",
                $".icon{{{Box(40)}}}.x{{background:url(../img/a.png?sprite&padding=0,24,24,0) no-repeat}}"
            ),
            new(
                "group selector",
                $".icon{{-sprite-selector-for-group:g1;{Box(16)}}}.y{{background-image:url(../img/b.png?sprite=g1)}}.x{{background-image:url(../img/a.png?sprite=g1)}}"
            ),
            new(
                "no group",
                $".icon{{-sprite-selector-for-group:g2;-sprite-packer:vertical}}.y{{background-image:url(../img/tall.png?sprite=g2)}}.x{{{Box(16)};background-image:url(../img/a.png?sprite=g2&spriteNoGroup)}}"
            )
            {
                Html = "<p class=x>",
            },
            new(
                "group with a shorthand member",
                $".icon{{-sprite-selector-for-group:g3;{Box(20)}}}.y{{background-image:url(../img/b.png?sprite=g3)}}.x{{background:#0a0 url(../img/glass.png?sprite=g3)}}"
            ),
            new(
                "important group",
                $".icon{{-sprite-selector-for-group:g4;{Box(20)};background:red!important}}.y{{background-image:url(../img/b.png?sprite=g4)}}.x{{background-image:url(../img/glass.png?sprite=g4)}}"
            )
            {
                Like = $".x{{{Box(20)};background:red url(../img/glass.png)}}",
            },
            new(
                "procss",
                $".x{{{Box(26, 36)};background:url(../img/a.png) no-repeat /* procss.sprite(notes, "
                    + $"20 10) */}}.y{{background:url(../img/b.png); /* procss.sprite(notes) */}}"
            ),
            new("retina", $".x{{{Box(16)};background:url(../img/a.png?sprite&retina) no-repeat}}")
            {
                Like =
                    $".x{{{Box(16)};background:url(../img/a.png) 0 0/16px}}@media "
                    + $"(min-resolution:2dppx){{.x{{background-image:url(../img/a@2x.png)}}}}",
            },
            new("retina base", $".x{{{Box(20)};background:url(../img/a@2x.png?sprite&retina@1x&retina@3x) no-repeat}}")
            {
                Like = $".x{{{Box(20)};background:image-set('../img/a.png' 1x,'../img/a@2x.png' 2x) no-repeat}}",
            },
            new("image-set", $".x{{{Box(16)};background:image-set({A} 1x,url(../img/a@2x.png?sprite) 2x) no-repeat}}"),
            new(
                "image-set of strings",
                $".x{{{Box(30)};background:-webkit-image-set('../img/a.png?sprite=one' 1x,'../img/plain@2x.png' 2x) "
                    + $"3px 3px no-repeat}}"
            ),
            new(
                "image-set under a state",
                $".x{{{Box(24)};background:image-set({A},url(../img/a@2x.png?sprite) 2x) "
                    + $"no-repeat}}.x.on{{background-image:{B}}}"
            )
            {
                Html = Both,
            },
            new(
                "nested image-set",
                $"body{{.x{{{Box(16)};background:image-set({A},url(../img/a@2x.png?sprite) 2x);&.on{{color:red}}}}}}"
            ),
            new(
                "densities by hand",
                $".x{{{Box(16)};background:{A} 0 0/16px 16px no-repeat}}@media "
                    + $"(min-resolution:2dppx){{.x{{background-image:url(../img/a@2x.png?sprite)}}}}"
            ),
            new(
                "odd 2x file",
                $".x{{{Box(17, 11)};background:url(../img/odd@2x.png?sprite) 0 0/16.5px 10.5px no-repeat}}"
            )
            {
                IsScaled = true,
            },
        ];

    private static CssCase[] Hazards =>
        [
            new("repeat-x", $".x{{{Box(100, 16)};background:{A} repeat-x}}"),
            new("tiled", $".x{{{Box(64)};background:{A}}}"),
            new("tiled in a state", $".x{{{Box(16)};background:{A}}}.x.on{{{Box(40)}}}") { Html = Both },
            new(
                "variable position",
                $".x{{--at:20px 10px;{Box(50)};background:{A} no-repeat;background-position:var(--at)}}"
            ),
            new("centred in an unknown box", $".x{{min-height:70px;background:{A} center no-repeat}}"),
            new("contained in an unknown box", $".x{{height:30px;background:{A} 0 0/contain no-repeat}}")
            {
                IsScaled = true,
            },
            new("fixed", $".x{{{Box(50)};background:{A} fixed no-repeat}}"),
            new("list marker", $".x{{list-style-image:{A}}}")
            {
                Html = "<ul class=x><li>Item</ul>",
                Declined = "only a background",
            },
            new("custom property", $".x{{{Box(16)};--i:{A};background:var(--i)}}"),
            new("keyframes", $"@keyframes k{{from,to{{background:{A}}}}}.x{{{Box(16)};animation:k 99s}}"),
            new("animated", $".x{{{Box(16)};background:url(../img/moving.gif?sprite)}}") { Declined = "animated" },
            new("transition", $".x{{{Box(16)};background:{A};transition:.3s}}.x:hover{{background-image:{Plain}}}"),
            new(
                "move and swap combine",
                $".x{{{Box(30)};background:{A} no-repeat}}.x.b{{background-image:{B}}}.x.on{{background-position:5px "
                    + $"5px}}"
            )
            {
                Html = "<p class='x b on'>",
            },
            new("stretched vector", $".x{{{Box(60, 20)};background:url(../img/v.svg?sprite) 0 0/100% 100%}}")
            {
                IsScaled = true,
            },
        ];
}
