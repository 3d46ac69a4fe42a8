using System.Globalization;
using Sprites.AspNetCore.Catalogs;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Rendering;

/// <summary>The width and height of a sprite's element. A side that is null is left to the browser.</summary>
internal sealed record ElementSize(string? Width, string? Height)
{
    /// <summary>Whether an img can have it, which takes only pixels and percentages: 1em would be one pixel.</summary>
    public bool SuitsImg => IsForImg(Width) && IsForImg(Height);

    public static ElementSize OwnOf(CatalogSprite sprite) => new(Text(sprite.Width), Text(sprite.Height));

    /// <summary>Null if neither the element nor the sprite's settings ask for a size.</summary>
    public static ElementSize? Of(CatalogSprite sprite, SpriteOptions options) =>
        OfSides(sprite, options.Width, options.Height)
        ?? OfSize(sprite, options.Size)
        ?? OfSides(sprite, DefaultAttribute(sprite, "width"), DefaultAttribute(sprite, "height"))
        ?? OfSize(sprite, sprite.DefaultSize);

    public static string Text(double length) => Math.Round(length, digits: 3).ToString(CultureInfo.InvariantCulture);

    private static bool IsForImg(string? side) => side is [.., >= '0' and <= '9' or '%'] or [.., 'p', 'x'];

    private static string? DefaultAttribute(CatalogSprite sprite, string name) =>
        SvgMarkup.Parse(sprite.DefaultAttributes).FirstOrDefault(each => each.Name == name).Value;

    // A percentage of the parent's width says nothing of its height, so there the viewBox gives the other side.
    private static ElementSize? OfSides(CatalogSprite sprite, string? width, string? height) =>
        (Parse(width), Parse(height)) switch
        {
            (null, null) => null,
            (not null, not null) => new(width, height),
            ({ Unit: "%" }, null) => new(width, null),
            (null, { Unit: "%" }) => new(null, height),
            ({ } wide, null) => Scaled(sprite, wide.Number / sprite.Width, wide.Unit),
            (null, { } high) => Scaled(sprite, high.Number / sprite.Height, high.Unit),
        };

    private static ElementSize? OfSize(CatalogSprite sprite, string? size)
    {
        if (string.IsNullOrEmpty(size))
            return null;

        var sizedSide = sprite.IsSizedByHeight ? sprite.Height : Math.Max(sprite.Width, sprite.Height);
        return Parse(size) is var (number, unit) ? Scaled(sprite, number / sizedSide, unit) : OwnOf(sprite);
    }

    private static ElementSize Scaled(CatalogSprite sprite, double factor, string unit) =>
        new(Text(sprite.Width * factor) + unit, Text(sprite.Height * factor) + unit);

    // A length is a number and any unit.
    private static (double Number, string Unit)? Parse(string? length)
    {
        var text = length?.Trim() ?? "";
        var unit = text.TrimStart("0123456789.".ToCharArray());
        var digits = text[..^unit.Length];
        return double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? (number, unit)
            : null;
    }
}
