using System.Globalization;
using System.Net;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>A sprite's record of the <see cref="CatalogFormat"/>.</summary>
internal sealed class SpriteEntry(GroupEntry group, string[] fields)
{
    private const string IdPrefix = "\u0001";

    public GroupEntry Group => group;

    /// <summary>Such as icons/home.</summary>
    public string Name { get; } = $"{group.Name}/{fields[1]}";

    public string Classes => fields[2];

    public double Width { get; } = double.Parse(fields[3], CultureInfo.InvariantCulture);

    public double Height { get; } = double.Parse(fields[4], CultureInfo.InvariantCulture);

    public string? Title => fields[5].Length > 0 ? fields[5] : null;

    public string SymbolUrl => fields[6];

    public string ImageUrl => fields[7];

    public bool IsVector => fields[8].Length > 0;

    public string SheetUrl => fields[10];

    /// <summary>Its x and y, and the sheet's width and height.</summary>
    public string[] Place => fields[11..15];

    /// <summary>Empty if it may be linked, or the catalog is too old to tell.</summary>
    public string Needs => fields.ElementAtOrDefault(16) ?? "";

    /// <summary>Empty unless it has CSS, which <see cref="WithoutCss"/> leaves to this stylesheet.</summary>
    public string CssUrl => fields.ElementAtOrDefault(17) ?? "";

    public string DefaultSize => fields.ElementAtOrDefault(21) ?? "";

    public IEnumerable<KeyValuePair<string, string>> DefaultAttributes => Pairs(fields.ElementAtOrDefault(22) ?? "");

    public bool IsLikeText { get; } = HasTrait(fields, CatalogFormat.LikeText);

    /// <summary>Whether its content is yet to be read from its sheet.</summary>
    public bool LacksContent { get; private set; } = HasTrait(fields, CatalogFormat.InSheet);

    public string[] Fields => fields;

    public SpriteEntry WithoutCss => CssUrl.Length == 0 ? this : new(group, [.. fields[..8], .. fields[18..20]]);

    /// <summary>Unique among all groups, and safe as an id and as the prefix of ids.</summary>
    public string PageId =>
        field ??=
            "sprite-"
            + string.Concat(
                $"{group.Library}/{Name}"
                    .TrimStart('/')
                    .Select(letter =>
                        char.IsAsciiLetterOrDigit(letter) ? $"{letter}"
                        : letter == '/' ? "__"
                        : $"_{(int)letter:x}_"
                    )
            );

    public string Content(string prefix) => fields[9].Replace(IdPrefix, prefix, StringComparison.Ordinal);

    public string RootMarkup(string prefix) => fields[8].Replace(IdPrefix, prefix, StringComparison.Ordinal);

    public IEnumerable<KeyValuePair<string, string>> RootAttributes(string prefix) => Pairs(RootMarkup(prefix));

    public void SetContent(string content) => (fields[9], LacksContent) = (content, false);

    private static bool HasTrait(string[] fields, string trait) =>
        fields.ElementAtOrDefault(23)?.Split(' ').Contains(trait) == true;

    private static IEnumerable<KeyValuePair<string, string>> Pairs(string markup) =>
        markup
            .Split('"')
            .SkipLast(1)
            .Chunk(2)
            .Select(pair => KeyValuePair.Create(pair[0].Trim(' ', '='), WebUtility.HtmlDecode(pair[1])));
}
