using System.Net;
using System.Runtime.CompilerServices;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>A sprite as an svg element with no size of its own, which so fills the svg that it is put into.</summary>
internal static class FillingMarkup
{
    // Any size makes a raster sprite an svg instead of a span. The outer element has the label, and the page's base
    // element resolves the URLs.
    private static readonly SpriteOptions Options = new() { Size = "1", Title = "", BasePath = "" };

    // Markup that is made anew has new ids, and each component that is given it would render again.
    private static readonly ConditionalWeakTable<SpriteEntry, string> Cache = [];

    public static string Of(SpriteEntry sprite) => Cache.GetValue(sprite, Make);

    private static string Make(SpriteEntry sprite)
    {
        var element = new SpriteElement(sprite, Options, addToPage: _ => false);
        var kept = element
            .Attributes.Where(pair => pair.Key is "viewBox" or "preserveAspectRatio")
            .Select(pair => $" {pair.Key}=\"{WebUtility.HtmlEncode(pair.Value)}\"");
        return $"<svg{string.Concat(kept)}>{element.Content}</svg>";
    }
}
