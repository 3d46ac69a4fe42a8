using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>How a page wants one sprite shown: the attributes of its tag, and facts about the page.</summary>
internal sealed record SpriteOptions
{
    public string? Mode { get; init; }

    public string? Title { get; init; }

    public string? Description { get; init; }

    public string? Size { get; init; }

    public string? Width { get; init; }

    public string? Height { get; init; }

    /// <summary>Whether the element is shown outside the app, as in an e-mail, where its URLs lead nowhere.</summary>
    public bool IsSelfContained { get; init; }

    /// <summary>Whether the icon's fill and stroke must hold, whatever the page gives the element.</summary>
    public bool KeepsPaints { get; init; }

    /// <summary>What goes before a relative URL, such as /shop/.</summary>
    public required string BasePath { get; init; }

    /// <summary>Whether the page labels the element by an attribute of its own.</summary>
    public bool HasAriaLabel { get; init; }

    public static bool NamesHost(string url) => url.Contains("://", StringComparison.Ordinal);

    /// <summary>
    /// Whether an empty value of this attribute is ignored, so that ours stays. A component that wraps ours passes such
    /// a value for a parameter that is not set.
    /// </summary>
    public static bool NeedsValue(string attribute) =>
        attribute.ToLowerInvariant() is "width" or "height" or "fill" or "stroke" or "stroke-width";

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

    /// <summary>Whether the element can refer to this URL of a catalog.</summary>
    public bool CanReach(string url) => IsSelfContained ? NamesHost(url) : url.Length > 0;

    /// <summary>Whether the element writes out markup that is not at hand yet.</summary>
    public bool NeedsContent(SpriteEntry sprite) =>
        sprite.LacksContent
        && ParseMode(Mode) switch
        {
            null or SpriteMode.Linked => IsSelfContained,
            SpriteMode.Image => !CanReach(sprite.Record.ImageUrl),
            _ => true,
        };
}
