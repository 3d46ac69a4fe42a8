using System.Globalization;
using System.Net;
using Sprites.AspNetCore.Catalogs;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Rendering;

/// <summary>
/// The element that shows a sprite. It has no style and no script, so any Content-Security-Policy allows it.
/// </summary>
internal sealed class SpriteElement
{
    // The server and the browser may both write into one page.
    private static readonly string Process = Random.Shared.Next(1 << 24).ToString("x", CultureInfo.InvariantCulture);
    private static long uses;

    private readonly SpriteEntry sprite;
    private readonly SpriteOptions options;
    private string labels = "";

    /// <param name="sprite">What to show.</param>
    /// <param name="options">How.</param>
    /// <param name="addToPage">Asks for its symbol to be written into the page; false if it would not be.</param>
    public SpriteElement(SpriteEntry sprite, SpriteOptions options, Func<SpriteEntry, bool> addToPage)
    {
        this.sprite = sprite;
        this.options = string.IsNullOrEmpty(options.Size) ? options with { Size = sprite.Record.DefaultSize } : options;

        // Where not even the sheet gave its markup, a link shows the same.
        var mode = options.NeedsContent(sprite) ? null : SpriteOptions.ModeOf(options.Mode);
        var isLinked = mode == SpriteMode.Linked || (mode is null && sprite.Record.Needs == IconNeed.Nothing);
        if (!sprite.Record.IsVector)
            AsRaster(mode);
        else if (mode == SpriteMode.Image)
            AsImage();
        else if (isLinked && sprite.Record.SymbolUrl.Length > 0)
            AsUse(Url(options.BasePath, sprite.Record.SymbolUrl));
        else if (mode == SpriteMode.Page && sprite.Record.Needs != IconNeed.Inlining && addToPage(sprite))
            AsUse("#" + sprite.PageId);
        else
            AsInline(standsForUse: mode != SpriteMode.Inline);
        Label();
        foreach (var (name, value) in SvgMarkup.Parse(sprite.Record.DefaultAttributes))
            Attributes[name] = name == "class" && Attributes.TryGetValue(name, out var own) ? $"{own} {value}" : value;
    }

    public string Tag { get; private set; } = "svg";

    /// <summary>Values are plain text.</summary>
    public Dictionary<string, string> Attributes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Markup.</summary>
    public string Content { get; private set; } = "";

    /// <summary>What to write as its content if the page gets no symbols after all.</summary>
    public string ContentWithSymbol()
    {
        var id = NewPrefix();
        return $"{labels}{Use("#" + id)}{sprite.Markup(id).AsSymbol(id)}";
    }

    public static string Url(string basePath, string url) =>
        url.StartsWith('/') || url.Contains("://", StringComparison.Ordinal) ? url : basePath + url;

    private static string Text(double number) => Math.Round(number, 3).ToString(CultureInfo.InvariantCulture);

    private static string Encode(string text) => WebUtility.HtmlEncode(text);

    private static string Use(string url) => $"<use href=\"{Encode(url)}\"></use>";

    private static string NewPrefix() => $"u{Process}{Interlocked.Increment(ref uses)}_";

    private void AsUse(string url)
    {
        Size();
        Attributes["viewBox"] = $"0 0 {Text(sprite.Record.Width)} {Text(sprite.Record.Height)}";
        Content = Use(url);
    }

    // In the place of a use, the root's paint goes on a group, where the element's own attributes cannot override it.
    private void AsInline(bool standsForUse)
    {
        var markup = sprite.MarkupWithoutCss(NewPrefix());
        var inner = "";
        foreach (var (name, value) in SvgMarkup.Parse(markup.RootAttributes))
        {
            if (name == "role" || name.StartsWith("aria-", StringComparison.Ordinal))
                continue;
            if (standsForUse && name is not ("viewBox" or "preserveAspectRatio"))
                inner += $" {name}=\"{Encode(value)}\"";
            else
                Attributes[name] = value;
        }

        Size();
        Content = inner.Length > 0 ? $"<g{inner}>{markup.Content}</g>" : markup.Content;
        if (sprite.Record.CssUrl.Length > 0)
        {
            var link = $"<link rel=\"stylesheet\" href=\"{Encode(Url(options.BasePath, sprite.Record.CssUrl))}\">";
            Content = $"<foreignObject width=\"0\" height=\"0\">{link}</foreignObject>{Content}";
        }
    }

    private void AsImage()
    {
        var url =
            sprite.Record.ImageUrl.Length > 0
                ? Url(options.BasePath, sprite.Record.ImageUrl)
                : "data:image/svg+xml,"
                    + Uri.EscapeDataString(sprite.Markup("_").AsFile());
        Size();

        // An img takes 1em for one pixel.
        if (Attributes["height"] is [.., >= '0' and <= '9' or '%'] or [.., 'p', 'x'])
            (Tag, Attributes["src"]) = ("img", url);
        else
            Content = $"<image width=\"100%\" height=\"100%\" href=\"{Encode(url)}\"></image>";
    }

    // Its class brings densities, states and animation. Any other size would take a style, so then an svg crops the
    // sheet.
    private void AsRaster(string? mode)
    {
        if (
            string.IsNullOrEmpty(options.Size)
            && mode is null or SpriteMode.Linked or SpriteMode.Page
            && sprite.Group.Catalog.StylesheetUrl.Length > 0
        )
        {
            Tag = "span";
            Attributes["class"] = sprite.Record.Classes;
            return;
        }

        Size();
        var (place, width, height) = (sprite.Record, Text(sprite.Record.Width), Text(sprite.Record.Height));
        Attributes["viewBox"] = $"0 0 {width} {height}";
        Content =
            $"<svg width=\"{width}\" height=\"{height}\">"
            + $"<image x=\"-{Text(place.X)}\" y=\"-{Text(place.Y)}\" width=\"{Text(place.SheetWidth)}\" "
            + $"height=\"{Text(place.SheetHeight)}\" href=\"{Encode(Url(options.BasePath, sprite.Record.SheetUrl))}\"></image></svg>";
    }

    /// <summary>A size is that of the longer side, or the height of an icon of a set.</summary>
    private void Size()
    {
        var size = options.Size?.Trim() ?? "";
        var unit = size.TrimStart("0123456789.".ToCharArray());
        var longer = sprite.Record.IsSizedByHeight ? sprite.Record.Height : Math.Max(sprite.Record.Width, sprite.Record.Height);
        if (
            !double.TryParse(
                size[..^unit.Length],
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var wanted
            )
        )
        {
            (wanted, unit) = (longer, "");
        }

        Attributes["width"] = Text(sprite.Record.Width * wanted / longer) + unit;
        Attributes["height"] = Text(sprite.Record.Height * wanted / longer) + unit;
    }

    private void Label()
    {
        var title =
            options.Title is { Length: > 0 } given ? given
            : options.Title is null && sprite.Record.Title.Length > 0 ? sprite.Record.Title
            : null;
        if (Tag == "img")
            Attributes["alt"] = title ?? "";
        if (title is null && !options.IsLabelled)
        {
            Attributes["aria-hidden"] = "true";
            return;
        }

        Attributes["role"] = "img";
        if (title is not null)
            Attributes["aria-label"] = title;
        if (options.Description is { Length: > 0 } description)
            Attributes["aria-description"] = description;
        if (Tag == "svg")
            Content = (labels = Child("title", title) + Child("desc", options.Description)) + Content;
        else if (title is not null)
            Attributes["title"] = title;

        static string Child(string tag, string? text) =>
            string.IsNullOrEmpty(text) ? "" : $"<{tag}>{Encode(text)}</{tag}>";
    }
}
