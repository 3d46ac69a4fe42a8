using System.Text;

namespace Sprites.Tests.Vector;

/// <summary>Icons that are hard to put into one file. Several use the same ids, classes and names on purpose.</summary>
internal static class SvgCases
{
    public static readonly Dictionary<string, byte[]> All = new Dictionary<string, string>
    {
        ["gradient-warm"] = SvgOf(
            "<linearGradient id='g'><stop stop-color='red'/><stop offset='1' stop-color='gold'/></linearGradient>"
                + "<path d='M0 0h20v14H0z' fill='url(#g)'/>"
        ),
        ["gradient-cold"] = SvgOf(
            "<radialGradient id='g'><stop stop-color='blue'/><stop offset='1' stop-color='aqua'/></radialGradient>"
                + "<circle cx='10' cy='10' r='9' style='fill:url(\"#g\")'/>"
        ),
        ["dangling"] = SvgOf("<path d='M0 0h12v20H0z' fill='url(#g) green'/><use href='#gradient-warm'/>"),
        ["class-green"] = SvgOf("<style>.st0{fill:green}</style><path class='st0' d='M0 0h16v16z'/>"),
        ["class-purple"] = SvgOf(
            "<style><![CDATA[.st0{fill:purple} g>.st1,#f00{fill:orange!important}]]></style>"
                + "<path class='st0' d='M0 0h9v20H0z'/><g><path class='x st1' style='fill:red' d='M10 0h9v9z'/></g>"
                + "<path id='f00' d='M10 10h9v9z'/>"
        ),
        ["universal"] = SvgOf(
            "<style>*{stroke:teal;stroke-width:3} ellipse{fill:pink}</style><ellipse cx='10' cy='10' rx='8' ry='5'/>"
        ),
        ["bystander"] = SvgOf("<ellipse class='st0 late' cx='10' cy='10' rx='5' ry='9' fill='crimson'/>"),
        ["media"] = SvgOf(
            "<style>:root{--c:navy} svg{stroke:red} @media screen{*{stroke-width:2} "
                + "ellipse,.late:not(.no),#top{fill:var(--c)}}</style><path class='late' d='M2 2h9v9z'/>"
                + "<path id='top' d='M9 12h9v6z'/>"
        ),
        ["root-selectors"] = SvgOf(
            "<style>#r .a:first-of-type{fill:peru} .big>circle{fill:tan}</style><path class='a' d='M0 0h9v9z'/>"
                + "<circle cx='13' cy='13' r='6'/>",
            "viewBox='0 0 20 20' id='r' class='big'"
        ),
        ["keyframes-pink"] = SvgOf(
            "<style>@keyframes k{from,50.5%,to{fill:hotpink}} .p{animation:k 9s paused}</style>"
                + "<path class='p' d='M0 0h20v9H0z'/>"
        ),
        ["keyframes-lime"] = SvgOf(
            "<style>@keyframes k{from,to{fill:lime}}</style><path style='animation:k 9s paused' d='M0 9h20v9H0z'/>"
        ),
        ["bad-declaration"] = SvgOf("<path fill='olive' style='fill:nonsense;opacity:.5' d='M0 0h20v9z'/>"),
        ["clip-mask-filter"] = SvgOf(
            "<clipPath id='a'><circle cx='50%' cy='50%' r='50%'/></clipPath><mask id='b'>"
                + "<rect width='100%' height='60%' fill='#fff'/></mask><filter id='c'>"
                + "<feColorMatrix type='hueRotate' values='200'/></filter><g clip-path='url(#a)' mask='url(#b)'>"
                + "<path d='M0 0h20v20H0z' fill='red' filter='url(#c)'/></g>"
        ),
        ["user-space"] = SvgOf(
            "<linearGradient id='a' gradientUnits='userSpaceOnUse' x1='20%'><stop/><stop offset='1' stop-color='lime'/>"
                + "</linearGradient><linearGradient id='b' href='#a' y2='50%'/>"
                + "<rect width='900' height='700' fill='url(#b)'/>",
            "viewBox='0 0 900 900'"
        ),
        ["pattern"] = SvgOf(
            "<pattern id='a' patternUnits='userSpaceOnUse' width='50%' height='10'><path d='M0 0h5v5H0z' fill='brown'/>"
                + "</pattern><path d='M0 0h20v20H0z' fill='url(#a)'/>"
        ),
        ["root-paint"] = SvgOf(
            "<path d='M3 17 10 3l7 14'/>",
            "viewBox='0 0 20 20' fill='none' stroke='navy' style='stroke-width:3;width:1em;overflow:visible'"
        ),
        ["root-effects"] = SvgOf(
            "<path d='M0 0h14v6H6v9H0z' fill='teal'/>",
            "viewBox='0 0 20 20' transform='matrix(-1 0 0 1 0 0)' opacity='.5'"
        ),
        ["root-ground"] = SvgOf("<path d='M2 2h9v6z'/>", "viewBox='0 0 20 10' style='background:#fe0'"),
        ["stretched"] = SvgOf(
            "<circle cx='10' cy='5' r='5' fill='coral'/>",
            "viewBox='0 0 20 10' preserveAspectRatio='none'"
        ),
        ["sliced"] = SvgOf(
            "<circle cx='10' cy='5' r='5' fill='coral'/>",
            "viewBox='0 0 20 10' preserveAspectRatio='xMinYMin slice'"
        ),
        ["no-viewbox"] = SvgOf("<path d='M0 0h20L0 20z' fill='sienna'/>", "width='15pt' height='20px'"),
        ["shifted"] = SvgOf("<path d='M-20 10h40L0 30z' fill='indigo'/>", "viewBox='-20,10 40,20'"),
        ["nested"] = SvgOf(
            "<svg x='50%' width='10' height='10' viewBox='0 0 1 1'><rect width='2' height='50%' fill='maroon'/></svg>"
        ),
        ["tiny"] = SvgOf(
            "<path d='M.0012.0012h76e-4v.0038a.0038.0038 0 01-.0076 0z' fill='chocolate'/>",
            "viewBox='0 0 .01 .01'"
        ),
        ["verbose-path"] = SvgOf(
            "<path d='M 2.000,2.000 L 18.0,2.0 18,10 C 18,14 14,18 10,18 S 2,14 2,10 Z m 4,4 q 4,-3 8,0 t 0,6 A 4 4 0 "
                + "1 0 6 8 z' fill-rule='evenodd'/><polygon points='0,0 2.50,0 0,2.50'/>"
        ),
        ["broken-path"] = SvgOf("<path d='M2 2 L18 2 L18 18 L oops 2 18z'/>"),
        ["xlink"] = SvgOf(
            "<defs><path id='é 1' d='M0 0h8v8H0z'/></defs><use l:href='#%C3%A9 1' fill='red'/>"
                + "<use href='#é 1' x='10' y='10' fill='blue'/>",
            "viewBox='0 0 20 20' xmlns:l='http://www.w3.org/1999/xlink'"
        ),
        ["inner-symbol"] = SvgOf(
            "<symbol id='home' viewBox='0 0 2 2'><path d='M0 0h2v2z'/></symbol><use href='#home' width='9' height='9'/>"
        ),
        ["text"] = SvgOf(
            "<text x='1' y='14' font-size='12' xml:space='preserve'>a<tspan fill='red'>&lt;</tspan> b</text>"
        ),
        ["blend"] = SvgOf(
            "<path d='M0 0h12v20H0z' fill='aqua'/><path d='M6 4h14v9H6z' fill='#f0c' style='mix-blend-mode:multiply'/>"
        ),
        ["attribute-selectors"] = SvgOf(
            "<style>[id^=Leaf i]{fill:green} svg[viewBox] [width='8.0']{stroke:red}</style>"
                + "<rect id='leaf1' x='1' y='1' width='8.0' height='18'/><path id='leaf2' d='M11 0h9v9z'/>"
        ),
        ["namespace"] = SvgOf(
            "<style>@namespace s url(http://www.w3.org/2000/svg); s|path{fill:tomato}</style><path d='M0 0h20v20z'/>"
        ),
        ["rejected-values"] = SvgOf(
            "<path d='M4 4h12v12H4z' stroke='blue' stroke-width='3' opacity='.5' "
                + "style='stroke-width:undefined;opacity:NaN;fill:gold;fill:rgb(1,2);marker:none'/>"
        ),
        ["root-corners"] = SvgOf(
            "<path d='M0 0h20v20H0z' fill='red'/>",
            "viewBox='0 0 20 20' style='border-radius:40%'"
        ),
        ["root-turned"] = SvgOf(
            "<path d='M-2 4h9v6h-9z' fill='navy'/>",
            "viewBox='-5 0 20 20' style='rotate:20deg;transform:translate(10%,0);transform-origin:left 40%'"
        ),
        ["borrowed-gradient"] = SvgOf(
            "<linearGradient id='a' gradientUnits='userSpaceOnUse' x1='30%'><stop/><stop offset='1' stop-color='red'/>"
                + "</linearGradient><linearGradient id='b' href='#a' gradientUnits='objectBoundingBox'/>"
                + "<path d='M0 0h20v20H0z' fill='url(#b)'/>"
        ),
        ["new-colours"] = SvgOf(
            "<path d='M0 0h9v9H0z' style='fill:#f50;fill:color(display-p3 .9 .38 .15)'/>"
                + "<path d='M11 0h9v9h-9z' fill='oklch(.65 .15 250)'/>"
                + "<path d='M0 11h9v9H0z' fill='light-dark(teal,red)'/>"
                + "<path d='M11 11h9v9h-9z' fill='#06c8'/>"
        ),
        ["prefixed"] =
            "<s:svg xmlns:s='http://www.w3.org/2000/svg' viewBox='0 0 20 20'>"
            + "<s:rect x='4' width='9' height='20' fill='darkcyan'/></s:svg>",
        ["illustrator"] = """
            <?xml version="1.0" encoding="utf-8"?>
            <!-- Generator -->
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
              <!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY ai "urn:editor"><!ENTITY paint "fill:#096;">]>
            <svg xmlns="&ns;" xmlns:i="&ai;" x="0px" y="0px" viewBox="0 0 20 20" style="enable-background:new 0 0 20 20" i:zoom="2">
              <metadata><i:saved/></metadata>
              <switch><foreignObject requiredExtensions="&ai;" width="1" height="1"><i:ref/></foreignObject>
              <g i:extraneous="self"><path style="&paint;" d="M0 20 10 0l10 20z"/></g></switch>
            </svg>
            """,
    }
        .ToDictionary(each => each.Key, each => Encoding.UTF8.GetBytes(each.Value))
        .Append(
            new(
                "utf-16",
                [
                    .. Encoding.Unicode.GetPreamble(),
                    .. Encoding.Unicode.GetBytes(SvgOf("<title>Größe</title><path d='M0 6h20v8H0z'/>")),
                ]
            )
        )
        .ToDictionary();

    public static string SvgOf(string content, string attributes = "viewBox='0 0 20 20'") =>
        $"<svg xmlns='http://www.w3.org/2000/svg' {attributes}>{content}</svg>";

    /// <summary>A site with one icon, a.svg, in the group icons.</summary>
    public static Site With(string svg, params string[] metadata)
    {
        var site = new Site().Images("wwwroot/a.svg", metadata);
        site.Write("wwwroot/a.svg", svg);
        return site;
    }

    public static string Sprite(this Site site) => site.Text("wwwroot/sprites/icons.svg");
}
