using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

internal static partial class CssCases
{
    private static string Base => $".icon{{{Box(24)};background-repeat:no-repeat}}";

    /// <summary>Names that look related and are not, or the reverse.</summary>
    private static CssCase[] Namesakes =>
        [
            new(
                "container places another image",
                $".alert{{background:#eee no-repeat 8px 8px}}.alert-a{{{Box(16)};background-image:{A}}}"
            )
            {
                Html = "<div class=alert><p class=alert-a></div>",
            },
            new("container covers", $".hero{{background-size:cover}}.hero-a{{{Box(32)};background:{A} no-repeat}}")
            {
                Html = "<div class=hero><p class=hero-a></div>",
            },
            new(
                "container has an image that does not repeat",
                $".top{{height:60px;background:{Plain} no-repeat}}.top-a{{{Box(16)};background-image:{A}}}"
            )
            {
                Html = "<div class=top><p class=top-a></div>",
            },
            new("container has padding", $".social{{padding:10px}}.social p{{{Box(16)}}}.social-a{{background:{A}}}")
            {
                Html = "<div class=social><p class=social-a></div>",
            },
            new(
                "larger box is no form of an image that would tile",
                $".icon{{{Box(16)}}}.icon-button{{{Box(40)}}}.icon-a{{background-image:{A}}}"
            )
            {
                Html = "<div class=icon-button><p class='icon icon-a'></div>",
            },
            new(
                "list is no form",
                $".icon{{{Box(24)};background-size:contain}}.icon-list{{width:100%;height:90px}}"
                    + $".icon-b{{background-image:{B}}}"
            )
            {
                Html = "<div class=icon-list><p class='icon icon-b'></div>",
            },
            new(
                "new icon beside a hand-made sheet",
                $".icon{{{Box(16)};background:{Plain} no-repeat}}.icon-a{{background:{A} no-repeat}}"
                    + string.Concat(Enumerable.Range(0, 20).Select(i => $".icon-{i}{{background-position:-{i}px 0}}"))
            )
            {
                Html = "<p class='icon icon-a'><p class='icon icon-3'>",
            },
            new(
                "padded variant swaps the image",
                $".file{{padding:9px;background:{A} no-repeat 0 2px}}.file-x{{padding:12px;background-image:{Plain}}}"
            )
            {
                Html = "<p class='file file-x'>",
            },
            new(
                "container has a gradient",
                $".top{{height:60px;background:linear-gradient(#fff,#ccc) repeat-x}}"
                    + $".top-a{{background:{A}}}.top p{{{Box(16)}}}"
            )
            {
                Html = "<div class=top><p class=top-a></div>",
            },
            new(
                "state of the base outweighs a box",
                $".icon-a{{{Box(16)};background:{A} no-repeat}}.icon.big{{{Box(100)}}}"
            )
            {
                Html = "<p class='icon icon-a big'>",
            },
            new("form is wider", $"{Base}.icon-fw{{width:120px}}{Icons}") { Html = "<p class='icon icon-a icon-fw'>" },
            new("form is padded", $"{Base}.icon--roomy{{padding:20px}}{Icons}")
            {
                Html = "<p class='icon icon-a icon--roomy'>",
            },
            new("form swaps the image", $"{Base}{Icons}.icon--busy{{background-image:{Plain}}}")
            {
                Html = "<p class='icon icon-a icon--busy'><p class='icon icon-b icon--busy'>",
            },
            new(
                "form of a base by attribute",
                $"[class^=icon-]{{{Box(24)};background-repeat:no-repeat}}.icon-lg{{{Box(100)}}}{Icons}"
            )
            {
                Html = "<p class='icon-a icon-lg'><p class='icon-b icon-lg'>",
            },
            new("base in :where()", $":where(.icon,.glyph){{{Box(24)};background:no-repeat center/12px}}{Icons}")
            {
                Html = BothIcons,
                IsScaled = true,
            },
            new("base with a tag says no-repeat", $"p.icon{{{Box(40)}}}{Base}{Icons}") { Html = BothIcons },
        ];
}
