using System.Globalization;

namespace Sprites.Protocol;

/// <summary>
/// Reads and writes a <see cref="GroupCatalog"/> as <see cref="Records"/>: one for the group, then one for each sprite.
/// Libraries ship this text in their assemblies, and apps with an older or newer runtime read it. So a new field goes
/// at the end of its record, and no field ever moves or changes its meaning.
/// </summary>
internal static class CatalogFormat
{
    /// <summary>The start of the name of each assembly resource that holds a catalog.</summary>
    public const string ResourcePrefix = "Sprites.Catalog.";

    private const string GroupRecord = "group";
    private const string SpriteRecord = "sprite";

    private const string NeedsPage = "page";
    private const string NeedsInlining = "inline";

    // The yes-or-no facts of a sprite share one field, as words with spaces between them.
    private const string SizedByHeightTrait = "text";
    private const string HiddenTrait = "hidden";
    private const string ContentInSheetTrait = "sheet";

    /// <summary>Where a server also serves a group's catalog, for its WebAssembly client.</summary>
    public static string WebPathOf(string group) => $"_sprites/{group.ToLowerInvariant()}.txt";

    /// <summary>Null if the text is not a catalog, such as the page that a server sends for a missing file.</summary>
    public static GroupCatalog? Read(string text)
    {
        if (!text.StartsWith(GroupRecord + "\t", StringComparison.Ordinal))
            return null;

        var records = Records.Parse(text);
        var group = ReadGroup(new FieldReader(records[0]));
        foreach (var record in records.Where(record => record[0] == SpriteRecord))
            group.Sprites.Add(ReadSprite(new FieldReader(record)));
        return group;
    }

    /// <summary>The lines of the catalog, each with its line break.</summary>
    public static IEnumerable<string> Write(GroupCatalog group) => group.Sprites.Select(LineOf).Prepend(LineOf(group));

    /// <summary>A catalog of the group that has only one of its sprites.</summary>
    public static string WriteOne(GroupCatalog group, CatalogSprite sprite) => LineOf(group) + LineOf(sprite);

    private static GroupCatalog ReadGroup(FieldReader fields) =>
        new()
        {
            Name = fields.Text(),
            Library = fields.Text(),
            StylesheetUrl = fields.Text(),
            FirstSheetUrl = fields.Text(),
            FirstSheetMedia = fields.Text(),

            // Release 1.0.0 ends here.
            CodeName = fields.Text(),
            UnprunedHash = fields.Text(),
            MarkupKinds = fields.Text(),
        };

    private static string LineOf(GroupCatalog group) =>
        Records.Line(
            GroupRecord,
            group.Name,
            group.Library,
            group.StylesheetUrl,
            group.FirstSheetUrl,
            group.FirstSheetMedia,
            group.CodeName,
            group.UnprunedHash,
            group.MarkupKinds
        );

    private static CatalogSprite ReadSprite(FieldReader fields)
    {
        var sprite = new CatalogSprite
        {
            Name = fields.Text(),
            Classes = fields.Text(),
            Width = fields.Number(),
            Height = fields.Number(),
            Title = fields.Text(),
            SymbolUrl = fields.Text(),
            ImageUrl = fields.Text(),
            RootAttributes = fields.Text(),
            Content = fields.Text(),
            SheetUrl = fields.Text(),
            X = fields.Number(),
            Y = fields.Number(),
            SheetWidth = fields.Number(),
            SheetHeight = fields.Number(),

            // Release 1.0.0 ends here.
            AppearanceHash = fields.Text(),
            Needs = NeedOf(fields.Text()),
            CssUrl = fields.Text(),
            RootAttributesWithoutCss = fields.Text(),
            ContentWithoutCss = fields.Text(),
            CodeName = fields.Text(),
            DefaultSize = fields.Text(),
            DefaultAttributes = fields.Text(),
        };
        var traits = fields.Text().Split(' ');
        sprite.IsSizedByHeight = traits.Contains(SizedByHeightTrait);
        sprite.IsHidden = traits.Contains(HiddenTrait);
        sprite.IsContentInSheet = traits.Contains(ContentInSheetTrait);

        // Release 1.1.0 ends here.
        sprite.OpenPaints = fields.Text();
        return sprite;
    }

    private static string LineOf(CatalogSprite sprite) =>
        Records.Line(
            SpriteRecord,
            sprite.Name,
            sprite.Classes,
            TextOf(sprite.Width),
            TextOf(sprite.Height),
            sprite.Title,
            sprite.SymbolUrl,
            sprite.ImageUrl,
            sprite.RootAttributes,
            sprite.Content,
            sprite.SheetUrl,
            TextOf(sprite.X),
            TextOf(sprite.Y),
            TextOf(sprite.SheetWidth),
            TextOf(sprite.SheetHeight),
            sprite.AppearanceHash,
            TextOf(sprite.Needs),
            sprite.CssUrl,
            sprite.RootAttributesWithoutCss,
            sprite.ContentWithoutCss,
            sprite.CodeName,
            sprite.DefaultSize,
            sprite.DefaultAttributes,
            string.Join(" ", TraitsOf(sprite)),
            sprite.OpenPaints
        );

    private static IEnumerable<string> TraitsOf(CatalogSprite sprite)
    {
        if (sprite.IsSizedByHeight)
            yield return SizedByHeightTrait;
        if (sprite.IsHidden)
            yield return HiddenTrait;
        if (sprite.IsContentInSheet)
            yield return ContentInSheetTrait;
    }

    // Written-out markup is right in every browser, so it also answers a need that only a later release knows.
    private static IconNeed NeedOf(string text) =>
        text switch
        {
            "" => IconNeed.Nothing,
            NeedsPage => IconNeed.Page,
            _ => IconNeed.Inlining,
        };

    private static string TextOf(IconNeed need) =>
        need switch
        {
            IconNeed.Nothing => "",
            IconNeed.Page => NeedsPage,
            _ => NeedsInlining,
        };

    private static string TextOf(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>Gives the fields after a record's kind in turn. Those that an older release lacks are empty.</summary>
    private sealed class FieldReader(string[] record)
    {
        private int next = 1;

        public string Text() => next < record.Length ? record[next++] : "";

        public double Number() =>
            double.TryParse(Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : 0;
    }
}
