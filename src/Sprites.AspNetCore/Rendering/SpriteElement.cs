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
    private readonly SpriteEntry sprite;
    private readonly CatalogSprite record;
    private readonly SpriteOptions options;
    private string labelElements = "";

    /// <param name="sprite">What to show.</param>
    /// <param name="options">How the page wants it shown.</param>
    /// <param name="addToPage">Asks for its symbol to be written into the page; false if it would not be.</param>
    public SpriteElement(SpriteEntry sprite, SpriteOptions options, Func<SpriteEntry, bool> addToPage)
    {
        this.sprite = sprite;
        record = sprite.Record;
        this.options = string.IsNullOrEmpty(options.Size) ? options with { Size = record.DefaultSize } : options;

        // If the mode needs markup that not even the sheet could give, a link still shows the same icon.
        var mode = options.NeedsContent(sprite) ? null : SpriteOptions.ParseMode(options.Mode);
        var isLinked = mode == SpriteMode.Linked || (mode is null && record.Needs == IconNeed.Nothing);
        if (!record.IsVector)
            AsRaster(mode);
        else if (mode == SpriteMode.Image)
            AsImage();
        else if (isLinked && record.SymbolUrl.Length > 0)
            AsUse(Url(options.BasePath, record.SymbolUrl));
        else if (mode == SpriteMode.Page && record.Needs != IconNeed.Inlining && addToPage(sprite))
            AsUse("#" + sprite.PageId);
        else
            AsInline(standsForUse: mode != SpriteMode.Inline);

        AddLabel();
        AddDefaultAttributes();
    }

    public string Tag { get; private set; } = "svg";

    /// <summary>The values are plain text, which the caller must encode.</summary>
    public Dictionary<string, string> Attributes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The markup within the element.</summary>
    public string Content { get; private set; } = "";

    public static string Url(string basePath, string url) =>
        url.StartsWith('/') || url.Contains("://", StringComparison.Ordinal) ? url : basePath + url;

    /// <summary>What to write as its content if it turns out that nothing writes the page's symbols.</summary>
    public string ContentWithSymbol()
    {
        var id = IdPrefixes.Next();
        return labelElements + Use("#" + id) + sprite.Markup(id).AsSymbol(id);
    }

    private static string Text(double length) => Math.Round(length, digits: 3).ToString(CultureInfo.InvariantCulture);

    private static string Encode(string text) => WebUtility.HtmlEncode(text);

    private static string Use(string url) => $"<use href=\"{Encode(url)}\"></use>";

    private static string TextElement(string tag, string? text) =>
        string.IsNullOrEmpty(text) ? "" : $"<{tag}>{Encode(text)}</{tag}>";

    private void AsUse(string url)
    {
        SetSize();
        SetViewBox();
        Content = Use(url);
    }

    // Through a use, the icon's own fill and stroke win over those that the page gives the element. Markup that
    // stands for a use must look the same, so there the attributes of the icon's root go on a g within the element.
    private void AsInline(bool standsForUse)
    {
        var markup = sprite.MarkupWithoutCss(IdPrefixes.Next());
        var innerAttributes = "";
        foreach (var (name, value) in SvgMarkup.Parse(markup.RootAttributes))
        {
            if (name == "role" || name.StartsWith("aria-", StringComparison.Ordinal))
                continue;
            if (standsForUse && name is not ("viewBox" or "preserveAspectRatio"))
                innerAttributes += $" {name}=\"{Encode(value)}\"";
            else
                Attributes[name] = value;
        }

        SetSize();
        Content = innerAttributes.Length > 0 ? $"<g{innerAttributes}>{markup.Content}</g>" : markup.Content;
        if (record.CssUrl.Length > 0)
        {
            // A link is an HTML element, and within an svg only a foreignObject can hold one.
            var link = $"<link rel=\"stylesheet\" href=\"{Encode(Url(options.BasePath, record.CssUrl))}\">";
            Content = $"<foreignObject width=\"0\" height=\"0\">{link}</foreignObject>{Content}";
        }
    }

    private void AsImage()
    {
        var url =
            record.ImageUrl.Length > 0
                ? Url(options.BasePath, record.ImageUrl)
                : "data:image/svg+xml," + Uri.EscapeDataString(sprite.Markup("_").AsFile());
        SetSize();

        // The size of an img can only be pixels or a percentage: it would take 1em for one pixel.
        if (Attributes["height"] is [.., >= '0' and <= '9' or '%'] or [.., 'p', 'x'])
        {
            Tag = "img";
            Attributes["src"] = url;
        }
        else
        {
            Content = $"<image width=\"100%\" height=\"100%\" href=\"{Encode(url)}\"></image>";
        }
    }

    // A span with the sprite's classes is best, since they bring its densities, states and animation. But only an
    // inline style could resize that span, so for any other size an svg crops the sprite out of its sheet.
    private void AsRaster(string? mode)
    {
        var hasStylesheet = sprite.Group.Catalog.StylesheetUrl.Length > 0;
        if (hasStylesheet && string.IsNullOrEmpty(options.Size) && mode is null or SpriteMode.Linked or SpriteMode.Page)
        {
            Tag = "span";
            Attributes["class"] = record.Classes;
            return;
        }

        SetSize();
        SetViewBox();
        Content =
            $"<svg width=\"{Text(record.Width)}\" height=\"{Text(record.Height)}\">"
            + $"<image x=\"-{Text(record.X)}\" y=\"-{Text(record.Y)}\" "
            + $"width=\"{Text(record.SheetWidth)}\" height=\"{Text(record.SheetHeight)}\" "
            + $"href=\"{Encode(Url(options.BasePath, record.SheetUrl))}\"></image></svg>";
    }

    private void SetViewBox() => Attributes["viewBox"] = $"0 0 {Text(record.Width)} {Text(record.Height)}";

    // The page's size is a number and any unit. Without a number, the sprite has its own size in pixels.
    private void SetSize()
    {
        var size = options.Size?.Trim() ?? "";
        var unit = size.TrimStart("0123456789.".ToCharArray());
        var number = size[..^unit.Length];
        var sizedSide = record.IsSizedByHeight ? record.Height : Math.Max(record.Width, record.Height);
        if (!double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var wanted))
            (wanted, unit) = (sizedSide, "");

        Attributes["width"] = Text(record.Width * wanted / sizedSide) + unit;
        Attributes["height"] = Text(record.Height * wanted / sizedSide) + unit;
    }

    private void AddLabel()
    {
        // An empty title on the element turns the sprite's own title off.
        var title = options.Title ?? record.Title;
        if (Tag == "img")
            Attributes["alt"] = title;
        if (title.Length == 0 && !options.HasAriaLabel)
        {
            Attributes["aria-hidden"] = "true";
            return;
        }

        Attributes["role"] = "img";
        if (title.Length > 0)
            Attributes["aria-label"] = title;
        if (options.Description is { Length: > 0 } description)
            Attributes["aria-description"] = description;
        if (Tag == "svg")
        {
            labelElements = TextElement("title", title) + TextElement("desc", options.Description);
            Content = labelElements + Content;
        }
        else if (title.Length > 0)
        {
            Attributes["title"] = title;
        }
    }

    private void AddDefaultAttributes()
    {
        foreach (var (name, value) in SvgMarkup.Parse(record.DefaultAttributes))
            Attributes[name] = name == "class" && Attributes.TryGetValue(name, out var own) ? $"{own} {value}" : value;
    }
}
