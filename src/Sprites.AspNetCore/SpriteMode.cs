namespace Sprites.AspNetCore;

/// <summary>
/// The ways to put a sprite into a page. They are text, so that <c>mode="Inline"</c> works in any Razor file.
/// </summary>
public static class SpriteMode
{
    /// <summary>
    /// A <c>use</c> of the cached sprite file, or for a raster image its class. With no mode, an icon is linked unless
    /// some browser would show it wrongly.
    /// </summary>
    public const string Linked = nameof(Linked);

    /// <summary>
    /// A <c>use</c> of a symbol in the page, which <c>sprite-symbols</c> or <see cref="SpriteSymbols"/> writes.
    /// </summary>
    public const string Page = nameof(Page);

    /// <summary>The whole markup, so that CSS can reach its parts.</summary>
    public const string Inline = nameof(Inline);

    /// <summary>An image, which the page's CSS does not affect.</summary>
    public const string Image = nameof(Image);
}
