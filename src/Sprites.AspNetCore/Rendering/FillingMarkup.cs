using System.Net;
using System.Runtime.CompilerServices;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>A sprite as an svg element that fills another.</summary>
internal static class FillingMarkup
{
    // New markup would have new ids, and each component that gets it would render again.
    private static readonly ConditionalWeakTable<SpriteEntry, string> Made = [];

    public static string Of(SpriteEntry sprite) => Made.GetValue(sprite, Make);

    private static string Make(SpriteEntry sprite)
    {
        var element = new SpriteElement(sprite, new SpriteOptions(null, "", null, "1", "", false), _ => false);
        var kept = element
            .Attributes.Where(pair => pair.Key is "viewBox" or "preserveAspectRatio")
            .Select(pair => $" {pair.Key}=\"{WebUtility.HtmlEncode(pair.Value)}\"");
        return $"<svg{string.Concat(kept)}>{element.Content}</svg>";
    }
}
