using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

internal static partial class CssCases
{
    /// <summary>What no selector gives away: other stylesheets, containers, style attributes and variables.</summary>
    private static CssCase[] Unrelated =>
        [
            new(
                "pixelated",
                $"body{{image-rendering:pixelated}}.x{{min-height:64px;background:{A} 0 0/64px no-repeat}}"
            )
            {
                Declined = "image-rendering",
            },
            new(
                "pixelated by a class in another stylesheet",
                $".x{{min-height:64px;background:{A} 0 0/64px no-repeat}}"
            )
            {
                Also = ".y{image-rendering:pixelated}",
                Html = "<div class=y><p class=x></div>",
                Declined = "image-rendering",
            },
            new("pixelated canvas", $"canvas{{image-rendering:pixelated}}.x{{height:30px;background:{A}}}"),
            new(
                "all unset",
                ".x{background-size:8px 5px;background-position:2px 2px}"
                    + $".x.on{{all:unset;display:block;{Box(16)};background-image:{A};background-repeat:no-repeat}}"
            )
            {
                Html = "<div class='x on'></div>",
            },
            new("stretched by flex", $".x{{{Box(16)};flex:1;background:{Other} no-repeat}}")
            {
                Html = "<div style='display:flex'><div class=x></div></div>",
            },
            new("cell of a table", $"td.x{{{Box(16)};background:{A} no-repeat}}")
            {
                Html = "<table width=99 height=99><td class=x></table>",
            },
            new(
                "stronger position",
                $"li.x{{list-style:none;padding-left:24px;background:{A} 1px 1px no-repeat}}"
                    + "#legend li{background-position:5px 0}"
            )
            {
                Html = "<ul id=legend><li class=x>One</ul>",
            },
            new("stronger position for a box", $"{BoxedA(".x")}#legend li{{background-position:5px 0}}")
            {
                Html = "<ul id=legend><li class=x></ul>",
            },
            new(
                "container places it",
                $".y button{{{Box(24)};border:0;background-position:50% 50%;background-repeat:no-repeat}}"
                    + $".x{{background-image:{A}}}"
            )
            {
                Html = "<div class=y><button class=x></button></div>",
            },
            new(
                "box from the container",
                $".y a{{display:inline-block;padding:10px 10px 10px 33px}}"
                    + $".y .x{{background:{Other} left center no-repeat}}"
            )
            {
                Html = "<div class=y><a class=x>Edit</a></div>",
            },
            new(
                "base with another name",
                ".icon{display:inline-block;line-height:30px;padding-left:20px;background-position:0 50%;"
                    + $"background-repeat:no-repeat}}.x{{background-image:{A}}}"
            )
            {
                Html = "<a class='icon x'>Link</a>",
            },
            new("repeat in another file", $".x{{background-image:{A}}}")
            {
                Also = ".x{height:40px;background:transparent none repeat-x}",
            },
            new("position in another file", $".x{{background:{A} no-repeat center}}")
            {
                Also = "a.y span{padding-left:20px;background-position:left center}",
                Html = "<a class=y><span class=x>Add</span></a>",
            },
            new("box in another file", $".x{{{Box(16)};background:{Other} no-repeat}}")
            {
                Also = $".x.on{{{Box(70)}}}",
                Html = "<div class='x on'></div>",
            },
            new(
                "ancestor's modifier",
                $".y p{{background:{A} no-repeat 2px 50%}}.icon p{{padding-left:30px;background-position:8px 50%}}"
            )
            {
                Html = "<div class='y icon'><p>Child</div>",
            },
            new("default repeat", $".x{{background:#fff {A}}}") { Html = "<div class=x style='height:90px'></div>" },
            new("left of inline text", $".x{{padding-left:20px;background:{A} no-repeat 0 50%}}")
            {
                Html = "<a class=x>Feed</a>",
            },
            new("script sets the height", $".x{{{Box(16)};background:{A} no-repeat 0 center}}")
            {
                Html = "<div class=x style='height:24px'></div>",
            },
            new("half-pixel centre", $".x{{{Box(23)};background:{A} no-repeat center}}")
            {
                Html = "<div style='height:10.7px'></div><div class=x></div>",
            },
            new(
                "variable of the root",
                $":root{{--picture:{A}}}.x{{{Box(30)};background:var(--picture) center no-repeat}}"
            ),
            new("variable of a variable", $":root{{--m:{A};--n:var(--m)}}.x{{{Box(30)};background:red;mask:var(--n)}}"),
            new("fallback of a variable", $".x{{{Box(30)};background:var(--unset,{A})}}"),
            new("variable that is content", $":root{{--shown:{A}}}.x::before{{content:var(--shown)}}")
            {
                Declined = "only a background",
            },
            new(
                "retina in an open box",
                ".x{height:30px;background:url(../img/a.png?sprite&retina);background-position:3px}"
            )
            {
                Like = ".x{height:30px;background:image-set('../img/a.png' 1x,'../img/a@2x.png' 2x) 3px}",
            },
            new(
                "image-set in keyframes",
                $"@keyframes k2{{from,to{{background:image-set({A} 1x,url(../img/a@2x.png?sprite) 2x)}}}}"
                    + ".x{height:30px;animation:k2 99s}"
            ),
            new("photo among icons", ".x{height:30px;background:url(../img/photo.jpg?sprite)}") { IsScaled = true },
            new("vector mask", ".x{height:30px;background:#c06;mask:url(../img/v.svg?sprite)}") { IsScaled = true },
        ];
}
