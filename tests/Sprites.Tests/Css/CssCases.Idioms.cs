using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

internal static partial class CssCases
{
    private const string Icons = $".icon-a{{background-image:{A}}}.icon-b{{background-image:{B}}}";
    private const string BothIcons = "<p class='icon icon-a'><p class='icon icon-b'>";

    /// <summary>The ways in which icon stylesheets share their rules.</summary>
    private static CssCase[] Idioms =>
        [
            new("base says no-repeat", $".icon{{{Box(30)};background-repeat:no-repeat}}{Icons}") { Html = BothIcons },
            new("base centres by shorthand", $".icon{{{Box(40)};background:no-repeat center}}{Icons}")
            {
                Html = BothIcons,
            },
            new("base sizes by shorthand", $".icon{{{Box(12)};background:none 0 0/contain no-repeat}}{Icons}")
            {
                Html = BothIcons,
                IsScaled = true,
            },
            new("base has a colour", $".icon{{{Box(50)};background:#cde}}.icon-a{{background:{A} no-repeat}}")
            {
                Html = BothIcons,
            },
            new("base has padding alone", $".btn{{padding:9px 40px}}.btn-a{{background:{A} no-repeat}}")
            {
                Html = "<p class='btn btn-a'>Go",
            },
            new("base has an image of its own", $".icon{{{Box(44)};background:{Wide} no-repeat center}}{Icons}")
            {
                Html = BothIcons,
            },
            new(
                "plain image swaps the sprite of its base",
                $".icon{{{Box(44)};background:{B} no-repeat center}}.icon-a{{background-image:{Plain}}}"
            )
            {
                Html = BothIcons,
            },
            new(
                "plain image swaps the sprite of a base that does not place it",
                $".icon{{{Box(24)};background-image:{B}}}.icon-a{{background-image:{Plain}}}"
            )
            {
                Html = BothIcons,
            },
            new(
                "names that merely begin alike",
                $".nav{{padding:9px;background:{Plain} 3px 3px repeat-x}}.nav-logo{{{Box(16)};background-image:{A}}}"
            )
            {
                Html = "<div class=nav><p class=nav-logo></div>",
            },
            new("later rule with a like name", $".menu-b{{background-image:{B}}}.menu{{background:{Plain} repeat-x}}")
            {
                Html = $"<div class=menu><p class=menu-b style='{Box(24)}'></div>",
            },
            new("element of a block", $".card{{padding:20px}}.card__icon{{background-image:{A}}}")
            {
                Html = $"<div class=card><p class=card__icon style='{Box(16)}'></div>",
            },
            new("sprite has a larger form by name", $".icon{{{Box(16)};background:{A} no-repeat}}.icon-lg{{{Box(80)}}}")
            {
                Html = "<p class='icon icon-lg'>",
            },
            new(
                "hand-made sheet moved by name",
                $".icon{{{Box(12)};background:{B} no-repeat}}.icon-b{{background-position:-12px 0}}"
            )
            {
                Html = BothIcons,
                IsCut = true,
            },
            new(
                "hand-made sheet moved by attribute",
                $"[class*=icon-]{{{Box(12)};background:{B} no-repeat}}.icon-b{{background-position:-12px 0}}"
            )
            {
                Html = BothIcons,
                IsCut = true,
            },
            new("sprite only in a state", $".x{{{Box(16)}}}.hero .x{{{Box(80)}}}.x.on{{background:{A} no-repeat}}")
            {
                Html = "<div class=hero><p class='x on'></div>",
            },
            new("sprite in :where()", $".y{{{Box(80)}}}:where(.x,.y){{background:{A} no-repeat}}")
            {
                Html = "<p class=y>",
            },
            new("base has a larger form", $"{Base}.icon.big{{{Box(80)}}}{Icons}")
            {
                Html = "<p class='icon big icon-a'>",
            },
            new("base has a larger form by name", $"{Base}.icon-lg{{{Box(80)}}}{Icons}")
            {
                Html = "<p class='icon icon-lg icon-a'>",
            },
            new("base is larger within something", $"{Base}.hero .icon{{{Box(80)}}}{Icons}")
            {
                Html = "<div class=hero><p class='icon icon-a'></div>",
            },
            new("base is larger on a small screen", $"{Base}@media (max-width:500px){{.icon{{{Box(80)}}}}}{Icons}")
            {
                Html = "<p class='icon icon-a'>",
            },
            new(
                "base by attribute has a larger form",
                $"[class^=icon-]{{{Box(24)};background-repeat:no-repeat}}[class^=icon-].big{{{Box(80)}}}{Icons}"
            )
            {
                Html = "<p class='icon-a big'>",
            },
            new("base moves in a state", $"{Base}.icon.on{{background-position:0 -8px}}{Icons}")
            {
                Html = "<p class='icon on icon-a'><p class='icon on icon-b'>",
            },
            new("base has an element type", $"p.icon{{{Box(50)}}}.icon-a{{background:{A} no-repeat}}")
            {
                Html = BothIcons,
            },
            new(
                "base for a pseudo-element",
                $".icon::before{{content:'';display:block;{Box(40)};background:no-repeat 50%}}"
                    + $".icon--a::before{{background-image:{A}}}"
            )
            {
                Html = "<p class='icon icon--a'>",
            },
            new(
                "base within a component",
                $".nav .icon{{{Box(40)};background:no-repeat center}}.nav .icon-a{{background-image:{A}}}"
            )
            {
                Html = "<div class=nav><p class='icon icon-a'></div>",
            },
            new(
                "base for masks",
                $".icon{{{Box(30)};background:red;mask:no-repeat center}}"
                    + ".icon-a{mask-image:url(../img/glass.png?sprite)}"
            )
            {
                Html = "<p class='icon icon-a'>",
            },
            new(
                "base by element type",
                $".nav p{{{Box(40)};background:no-repeat center}}.nav p.a{{background-image:{A}}}"
            )
            {
                Html = "<div class=nav><p class=a></div>",
            },
            new("base is a list of the icons", $".icon-a,.icon-b{{{Box(40)};background:no-repeat center}}{Icons}")
            {
                Html = BothIcons,
            },
            new(
                "base is the child of each item",
                $"li a{{display:block;{Box(40)};background:no-repeat center}}li.home a{{background-image:{A}}}"
            )
            {
                Html = "<ul><li class=home><a></a></ul>",
            },
            new("base in :is()", $":is(.icon-a,.icon-b){{{Box(40)};background:no-repeat center}}{Icons}")
            {
                Html = BothIcons,
            },
            new(
                "base by data attribute",
                $"[data-icon]{{{Box(40)};background:no-repeat center}}[data-icon=a]{{background-image:{A}}}"
            )
            {
                Html = "<p data-icon=a>",
            },
        ];
}
