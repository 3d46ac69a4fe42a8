using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>How a page wants one sprite shown, in the words of its element.</summary>
internal sealed record SpriteOptions
{
    public string? Mode { get; init; }

    public string? Title { get; init; }

    public string? Description { get; init; }

    public string? Size { get; init; }

    /// <summary>What goes before a relative URL, such as /shop/.</summary>
    public required string BasePath { get; init; }

    /// <summary>Whether the page labels the element by an attribute of its own.</summary>
    public bool HasAriaLabel { get; init; }

    public static bool IsAriaLabel(string attribute) =>
        attribute.Equals("aria-label", StringComparison.OrdinalIgnoreCase)
        || attribute.Equals("aria-labelledby", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// One of <see cref="SpriteMode"/>, or null for none. Razor passes Mode="SpriteMode.Page" as that very text when
    /// the @ is left out, so it is understood too.
    /// </summary>
    public static string? ParseMode(string? mode) =>
        mode?.ToUpperInvariant().Replace("SPRITEMODE.", "") switch
        {
            null or "" => null,
            "LINKED" => SpriteMode.Linked,
            "PAGE" => SpriteMode.Page,
            "INLINE" => SpriteMode.Inline,
            "IMAGE" => SpriteMode.Image,
            _ => throw new ArgumentException(
                $"A sprite's mode is Linked, Page, Inline or Image, not '{mode}'.",
                nameof(mode)
            ),
        };

    /// <summary>Whether the mode writes out markup that is not at hand yet.</summary>
    public bool NeedsContent(SpriteEntry sprite) =>
        sprite.LacksContent
        && ParseMode(Mode) is { } mode
        && mode != SpriteMode.Linked
        && (mode != SpriteMode.Image || sprite.Record.ImageUrl.Length == 0);
}
