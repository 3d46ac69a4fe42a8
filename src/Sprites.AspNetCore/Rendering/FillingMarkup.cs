using System.Runtime.CompilerServices;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>A sprite as an svg element without a size, so that it fills the svg that it is put into.</summary>
internal static class FillingMarkup
{
    private static readonly SpriteOptions Options = new()
    {
        // Giving any size makes a raster sprite an svg instead of a span.
        Size = "1",

        // The outer element has the label.
        Title = "",

        // The page's base element resolves the URLs.
        BasePath = "",

        // Component libraries give the outer element a fill, which would otherwise fill in an outlined icon.
        KeepsPaints = true,
    };

    private static readonly ConditionalWeakTable<SpriteEntry, string> Cache = [];

    // Each copy needs ids of its own, since browsers take the first element of an id even if that one is hidden.
    public static string Of(SpriteEntry sprite) => sprite.HasIds ? Make(sprite) : Cache.GetValue(sprite, Make);

    private static string Make(SpriteEntry sprite)
    {
        var element = new SpriteElement(sprite, Options, addToPage: _ => false);
        var kept = element
            .Attributes.Where(pair => pair.Key is "viewBox" or "preserveAspectRatio")
            .Select(pair => SvgMarkup.Attribute(pair.Key, pair.Value));
        return $"<svg{string.Concat(kept)}>{element.Content}</svg>";
    }
}
