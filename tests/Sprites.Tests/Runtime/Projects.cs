using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Runtime;

/// <summary>The projects whose sprites the runtime is tested with. Each is built once.</summary>
internal static class Projects
{
    private static readonly Lazy<Site> BuiltShop = new(() => NewShop().Built());
    private static readonly Lazy<BuiltAssembly> BuiltLibrary = new(() => BuiltAssembly.Of(NewLibrary()));

    /// <summary>
    /// An app with the SVG groups icons, whose sheet has a public URL, and local, and the raster pixels.
    /// </summary>
    public static Site ShopSite => BuiltShop.Value;

    public static BuiltAssembly Shop => new(ShopSite.At("obj/sprites/catalogs"));

    /// <summary>The class library Lib, with icons/home and icons/only.</summary>
    public static BuiltAssembly Library => BuiltLibrary.Value;

    /// <summary>An empty web project that references the runtime.</summary>
    public static Site NewApp() => new() { Properties = { ["HasRuntime"] = "true", ["IsWeb"] = "true" } };

    private static Site NewShop()
    {
        var site = NewApp()
            .Images("wwwroot/art/*.svg", "PublicUrl=https://cdn.invalid/", "Modes=symbol")
            .Images("wwwroot/art/home.svg", "Group=local", "Modes=symbol;stack")
            .Images("wwwroot/art/plain.svg", "Group=local", "Title=Plain", "IconClass=icon", "IconSize=10")
            .Images("wwwroot/art/*.png", "Group=pixels");
        site.Write(
            "wwwroot/art/home.svg",
            SvgOf(
                "<style>.a{stroke:navy}</style><linearGradient id='g'><stop stop-color='red'/>"
                    + "<stop offset='1' stop-color='gold'/></linearGradient>"
                    + "<path class='a' style='fill:url(#g)' d='M1 1h18v12H1z'/>"
            )
        );
        site.Write("wwwroot/art/plain.svg", Svg("viewBox='0 0 20 10'", "<path d='M0 0h9v9z'/>"));
        site.Write(
            "wwwroot/art/moving.svg",
            SvgOf("<style>@keyframes a{to{opacity:0}}path{animation:a 1s}</style><path d='M0 0h9v9z'/>")
        );

        // Its edge is clear, since an enlarged sprite's outermost pixel blends with the padding.
        site.Write(
            "wwwroot/art/framed.png",
            Picture.Of(20, 20, (x, y) => x % 19 == 0 || y % 19 == 0 ? default : Picture.Tone(x / 7 + y / 9))
        );
        site.Write("wwwroot/art/another.png", Picture.Marked(1, 24));
        site.Write("wwwroot/page.css", "body { margin: 0; display: flex; align-items: start }");
        return site;
    }

    private static Site NewLibrary()
    {
        var site = NewApp().Images("*.svg");
        site.Properties["StaticWebAssetBasePath"] = "_content/Lib";
        site.Properties["IsLibrary"] = "true";
        site.Properties["PackageId"] = "Lib";
        site.Write("home.svg", SvgOf("<path d='M0 0h20v20z' fill='green'/>"));
        site.Write("only.svg", SvgOf("<path d='M0 0h20v20z' fill='teal'/>"));
        return site;
    }

    private static string Svg(string attributes, string content) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' {attributes}>{content}</svg>";
}
