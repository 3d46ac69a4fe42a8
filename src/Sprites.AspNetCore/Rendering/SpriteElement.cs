using System.Net;
using Sprites.AspNetCore.Catalogs;
using Sprites.Protocol;
using static Sprites.AspNetCore.Rendering.ElementSize;

namespace Sprites.AspNetCore.Rendering;

/// <summary>
/// The element that shows a sprite. It has no style and no script, so any Content-Security-Policy allows it.
/// </summary>
internal sealed class SpriteElement
{
    private readonly SpriteEntry sprite;
    private readonly CatalogSprite record;
    private readonly SpriteOptions options;
    private readonly ElementSize? size;
    private readonly string[] openPaints;
    private string labelElements = "";

    /// <param name="sprite">What to show.</param>
    /// <param name="options">How the page wants it shown.</param>
    /// <param name="addToPage">Asks for its symbol to be written into the page; false if it would not be.</param>
    public SpriteElement(SpriteEntry sprite, SpriteOptions options, Func<SpriteEntry, bool> addToPage)
    {
        this.sprite = sprite;
        record = sprite.Record;
        this.options = options;
        size = ElementSize.Of(record, options);
        openPaints = options.KeepsPaints ? [] : sprite.OpenPaints;

        // If not even the sheet could give the markup that is needed, a link still shows the same icon.
        var isWrittenOut = options.IsSelfContained && !sprite.LacksContent;
        var mode = options.NeedsContent(sprite) ? null : SpriteOptions.ParseMode(options.Mode);
        var isLinked = mode == SpriteMode.Linked || (mode is null && record.Needs == IconNeed.Nothing);
        if (!record.IsVector)
            AsRaster(mode);
        else if (mode == SpriteMode.Image)
            AsImage();
        else if (isWrittenOut)
            AsInline(standsForUse: mode != SpriteMode.Inline);
        else if (isLinked && record.SymbolUrl.Length > 0)
            AsLink(Url(options.BasePath, record.SymbolUrl));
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
        url.StartsWith('/') || SpriteOptions.NamesHost(url) ? url : basePath + url;

    /// <summary>What to write as its content if it turns out that nothing writes the page's symbols.</summary>
    public string ContentWithSymbol()
    {
        var id = IdPrefixes.Next();
        return labelElements + Use("#" + id) + sprite.Symbol(id, idPrefix: id);
    }

    private static string Encode(string text) => WebUtility.HtmlEncode(text);

    private static string Use(string url, string attributes = "") => $"<use href=\"{Encode(url)}\"{attributes}></use>";

    private static string TextElement(string tag, string? text) =>
        string.IsNullOrEmpty(text) ? "" : $"<{tag}>{Encode(text)}</{tag}>";

    // The symbol in the sheet has the icon's fill and stroke, for pages that link it by hand, and a page cannot
    // override those. So this links the shapes within the symbol, and puts the symbol's attributes on our own element.
    private void AsLink(string url)
    {
        if (openPaints.Length == 0)
        {
            AsUse(url);
            return;
        }

        SetSize();
        Content = Use(url + CatalogSprite.ShapesSuffix, TakeRootAttributes(record.RootAttributes, standsForUse: true));
    }

    private void AsUse(string url)
    {
        SetSize();
        SetViewBox();
        foreach (var (name, value) in SvgMarkup.Parse(record.RootAttributes))
        {
            if (openPaints.Contains(name))
                Attributes[name] = value;
        }

        Content = Use(url);
    }

    private void AsInline(bool standsForUse)
    {
        var linksCss = record.CssUrl.Length > 0 && !options.IsSelfContained;
        var markup = linksCss ? sprite.MarkupWithoutCss(IdPrefixes.Next()) : sprite.Markup(IdPrefixes.Next());
        var innerAttributes = TakeRootAttributes(markup.RootAttributes, standsForUse);
        SetSize();
        Content = innerAttributes.Length > 0 ? $"<g{innerAttributes}>{markup.Content}</g>" : markup.Content;
        if (linksCss)
        {
            // A link is an HTML element, and within an svg only a foreignObject can hold one.
            var link = $"<link rel=\"stylesheet\" href=\"{Encode(Url(options.BasePath, record.CssUrl))}\">";
            Content = $"<foreignObject width=\"0\" height=\"0\">{link}</foreignObject>{Content}";
        }
    }

    // Copies the attributes of the icon's root to the element, where the page can override them. When an icon is shown
    // by a use element, though, the page can override only its open paints. Markup that replaces a use must look the
    // same, so its other attributes are returned instead, and the caller puts them on a child of the element.
    private string TakeRootAttributes(string rootAttributes, bool standsForUse)
    {
        var innerAttributes = "";
        foreach (var (name, value) in SvgMarkup.Parse(rootAttributes))
        {
            if (name == "role" || name.StartsWith("aria-", StringComparison.Ordinal))
                continue;
            if (standsForUse && name is not ("viewBox" or "preserveAspectRatio") && !openPaints.Contains(name))
                innerAttributes += SvgMarkup.Attribute(name, value);
            else
                Attributes[name] = value;
        }

        return innerAttributes;
    }

    private void AsImage()
    {
        var url = options.CanReach(record.ImageUrl)
            ? Url(options.BasePath, record.ImageUrl)
            : "data:image/svg+xml," + Uri.EscapeDataString(sprite.Markup("_").AsFile());
        SetSize();
        if (size is null or { SuitsImg: true })
        {
            Tag = "img";
            Attributes["src"] = url;
            return;
        }

        if (size.Width is null || size.Height is null)
            SetViewBox();
        Content = $"<image width=\"100%\" height=\"100%\" href=\"{Encode(url)}\"></image>";
    }

    // A span with the sprite's classes is best, since they bring its densities, states and animation. But only an
    // inline style could resize that span, so for any other size an svg crops the sprite out of its sheet.
    private void AsRaster(string? mode)
    {
        var hasStylesheet = sprite.Group.Catalog.StylesheetUrl.Length > 0 && !options.IsSelfContained;
        var hasSize = !string.IsNullOrEmpty(options.Size) || record.DefaultSize.Length > 0;
        var isResized = hasSize || (size is not null && size != ElementSize.OwnOf(record));
        if (hasStylesheet && !isResized && mode is null or SpriteMode.Linked or SpriteMode.Page)
        {
            Tag = "span";
            Attributes["class"] = record.Classes;
            return;
        }

        var dataUrl = options.IsSelfContained ? sprite.Group.DataUrls.GetValueOrDefault(record.SheetUrl) : null;
        SetSize();
        SetViewBox();
        Content =
            $"<svg width=\"{Text(record.Width)}\" height=\"{Text(record.Height)}\">"
            + $"<image x=\"-{Text(record.X)}\" y=\"-{Text(record.Y)}\" "
            + $"width=\"{Text(record.SheetWidth)}\" height=\"{Text(record.SheetHeight)}\" "
            + $"href=\"{Encode(dataUrl ?? Url(options.BasePath, record.SheetUrl))}\"></image></svg>";
    }

    private void SetViewBox() => Attributes["viewBox"] = $"0 0 {Text(record.Width)} {Text(record.Height)}";

    private void SetSize()
    {
        var (width, height) = size ?? ElementSize.OwnOf(record);
        if (width is not null)
            Attributes["width"] = width;
        if (height is not null)
            Attributes["height"] = height;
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
        {
            if (name == "class" && Attributes.TryGetValue(name, out var own))
                Attributes[name] = $"{own} {value}";
            else if (size is null || name is not ("width" or "height"))
                Attributes[name] = value;
        }
    }
}
