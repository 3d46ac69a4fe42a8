using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>A sprite that the running app knows.</summary>
internal sealed class SpriteEntry(GroupEntry group, CatalogSprite record)
{
    private string? content = record.IsContentInSheet ? null : record.Content;

    public GroupEntry Group => group;

    public CatalogSprite Record => record;

    /// <summary>With its group, such as icons/home.</summary>
    public string Name { get; } = $"{group.Name}/{record.Name}";

    /// <summary>Whether its markup has yet to be read from its sheet; see <see cref="SheetContent"/>.</summary>
    public bool LacksContent => content is null;

    /// <summary>The id of its symbol in a page. It is unique among all groups, and needs no escaping.</summary>
    public string PageId =>
        field ??= "sprite-" + string.Concat($"{group.Library}/{Name}".TrimStart('/').Select(EscapeForId));

    public bool HasIds => record.Content.Contains(CatalogSprite.IdPlaceholder, StringComparison.Ordinal);

    /// <summary>The attributes of its root that a page may override, such as fill and stroke.</summary>
    public string[] OpenPaints => field ??= record.OpenPaints.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public void SetContent(string markup) => content = markup;

    /// <summary>A copy of its markup in which every id starts with the prefix.</summary>
    public SvgMarkup Markup(string idPrefix) => Copy(record.RootAttributes, content ?? "", idPrefix);

    /// <summary>A copy as a symbol element. It leaves out <see cref="OpenPaints"/>, to inherit them.</summary>
    public string Symbol(string id, string idPrefix)
    {
        var markup = Markup(idPrefix);
        var attributes = SvgMarkup
            .Parse(markup.RootAttributes)
            .Where(each => !OpenPaints.Contains(each.Name))
            .Select(each => SvgMarkup.Attribute(each.Name, each.Value));
        return $"<symbol id=\"{id}\"{string.Concat(attributes)}>{markup.Content}</symbol>";
    }

    /// <summary>A copy without the CSS that its <see cref="CatalogSprite.CssUrl"/> provides.</summary>
    public SvgMarkup MarkupWithoutCss(string idPrefix) =>
        record.CssUrl.Length > 0
            ? Copy(record.RootAttributesWithoutCss, record.ContentWithoutCss, idPrefix)
            : Markup(idPrefix);

    private static SvgMarkup Copy(string rootAttributes, string content, string idPrefix) =>
        new(
            rootAttributes.Replace(CatalogSprite.IdPlaceholder, idPrefix, StringComparison.Ordinal),
            content.Replace(CatalogSprite.IdPlaceholder, idPrefix, StringComparison.Ordinal)
        );

    private static string EscapeForId(char letter) =>
        char.IsAsciiLetterOrDigit(letter) ? $"{letter}"
        : letter == '/' ? "__"
        : $"_{(int)letter:x}_";
}
