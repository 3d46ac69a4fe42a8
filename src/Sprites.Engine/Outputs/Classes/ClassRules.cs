using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Results;

namespace Sprites.Engine.Outputs.Classes;

/// <summary>The rules of a group's stylesheet.</summary>
/// <param name="styles">The group.</param>
/// <param name="url">The URL of a sheet, as seen from the stylesheet.</param>
/// <param name="embedding">The data-uri mode that shows the icons, or null for their sheets.</param>
internal sealed class ClassRules(GroupStyles styles, Func<Address, string> url, VectorMode? embedding)
{
    // Chromium ignores what comes after 8192 simple selectors of one rule.
    private const int SelectorsPerRule = 500;

    private static readonly Property Display = new("display", "inline-block");
    private static readonly Property NoRepeat = new("background-repeat", "no-repeat");

    // Without these, browsers would not print a sprite, since it is a background.
    private static readonly Property[] Printed =
    [
        new("-webkit-print-color-adjust", "exact"),
        new("print-color-adjust", "exact"),
    ];

    private readonly Dimensions dimensions = styles.Settings.Get(Settings.Dimensions);

    /// <summary>The mode whose classes are in the group's main stylesheet, if that is a data-uri mode.</summary>
    public static VectorMode? MainEmbedding(PackedGroup group) =>
        group.Plan.Has(VectorMode.Css) || SheetPlan.Rasterises(group.Group.Settings) ? null
        : group.Plan.Has(VectorMode.DataUri) ? VectorMode.DataUri
        : group.Plan.Has(VectorMode.DataUriMask) ? VectorMode.DataUriMask
        : null;

    /// <summary>The rules are made one at a time, so that those of a large group are never all in memory.</summary>
    public IEnumerable<StyleRule> Make()
    {
        var named = styles.Packed.Named;
        var sprites = named.Any(placed => placed.Sprite.State is not null)
            ? [.. named.OrderBy(placed => ClassNames.Rank(placed.Sprite.State))]
            : named;
        return styles.Packed.Plan.Sizes.Cast<SizeStep?>().DefaultIfEmpty().SelectMany(size => ForSize(sprites, size));
    }

    private IEnumerable<StyleRule> ForSize(IReadOnlyList<PlacedSprite> sprites, SizeStep? size)
    {
        string[] atRules = size?.Query is { } query ? [$"@media {query}"] : [];
        var animated = styles.Packed.Named.Where(placed => placed.Sprite.Animation is not null);
        return Shared(sprites, atRules, size)
            .Concat(sprites.SelectMany(placed => Own(placed, atRules, size)))
            .Concat(animated.SelectMany(placed => AnimationRules.For(placed, styles, size, atRules)));
    }

    private string SelectorOf(Sprite sprite, SizeStep? size, string suffix = "") =>
        sprite.Animation is { } animation
            ? string.Join(
                ", ",
                animation.Sequences.Select(each =>
                    styles.SelectorOf(AnimationRules.NameOf(sprite, each), sprite.State, size, suffix)
                )
            )
            : styles.SelectorOf(sprite.Name!, sprite.State, size, suffix);

    private bool IsEmbedded(PlacedSprite placed) =>
        embedding is not null && placed.Sprite is { Icon: not null, Animation: null };

    /// <summary>The rules that name the sheets, each for all sprites that lie in the same sheets.</summary>
    private IEnumerable<StyleRule> Shared(IReadOnlyList<PlacedSprite> sprites, string[] atRules, SizeStep? size)
    {
        var bySheets = sprites
            .Where(placed => placed.Sheets.Count > 0 && !IsEmbedded(placed))
            .GroupBy(placed => placed.Sheets)
            .Select(same => same.ToList())
            .ToList();
        var common = styles.Names.Common is { } name ? "." + CssText.Identifier(name) : null;
        var isAllCommon = common is not null && size is null && bySheets is [var only] && only.Count == sprites.Count;
        if (common is not null && !isAllCommon && atRules.Length == 0)
            yield return new StyleRule([], common, [Display]);

        foreach (var same in bySheets)
        {
            var selectors = same.Chunk(SelectorsPerRule)
                .Select(chunk => string.Join(",\n", chunk.Select(placed => SelectorOf(placed.Sprite, size))));
            foreach (var selector in isAllCommon ? [common!] : selectors)
            {
                foreach (var rule in ForSheets(selector, styles.StyleOf(same[0], size), atRules))
                    yield return rule;
            }
        }
    }

    private IEnumerable<StyleRule> ForSheets(string selector, SpriteStyle style, string[] atRules)
    {
        var (vector, rasters) = (style.Vector, style.Rasters);
        var fallbackSelector = vector is null ? null : styles.Settings.Get(Settings.FallbackSelector);

        // The raster sheet is a fallback for a browser too old for SVG. Such a browser does not know lists of layers
        // either, so ", none" makes it ignore the declaration with the SVG sheet.
        Property[] images =
            vector is null ? [Image(rasters[0])]
            : rasters.Count == 0 || fallbackSelector is not null ? [Image(vector)]
            : [Image(rasters[0]), new("background-image", Image(vector).Value + ", none")];
        Property[] size = style.IsFluid ? [] : [new("background-size", style.SheetSize)];
        yield return new StyleRule(atRules, selector, [Display, .. images, NoRepeat, .. size, .. Printed]);

        if (fallbackSelector is not null && rasters.Count > 0)
        {
            selector = string.Join(
                ",\n",
                Selector.Split(selector).Select(each => $"{fallbackSelector} {each}")
            );
            yield return new StyleRule(atRules, selector, [Image(rasters[0])]);
        }

        var showsRasters = vector is null || fallbackSelector is not null;
        foreach (var (query, sheet) in showsRasters ? SpriteStyle.Denser(rasters) : [])
            yield return new StyleRule([.. atRules, $"@media {query}"], selector, [Image(sheet)]);
    }

    /// <summary>The rules with one sprite's position and size.</summary>
    private IEnumerable<StyleRule> Own(PlacedSprite placed, string[] atRules, SizeStep? size)
    {
        var (style, sprite) = (styles.StyleOf(placed, size), placed.Sprite);
        var properties = new List<Property>();
        if (IsEmbedded(placed))
        {
            properties.AddRange([Display, .. DataUris.Properties(sprite, asMask: embedding == VectorMode.DataUriMask)]);
            properties.AddRange(Printed);
        }
        else if (placed.Sheets.Count > 0)
        {
            properties.Add(new Property("background-position", style.Position));
            if (style.IsFluid)
                properties.Add(new Property("background-size", style.SheetSize));
        }

        Property[] box = [new("width", style.Width), new("height", style.Height)];
        properties.AddRange(dimensions == Dimensions.Inline ? box : []);
        if (properties.Count > 0)
            yield return new StyleRule(atRules, SelectorOf(sprite, size), properties);
        if (dimensions == Dimensions.Separate)
            yield return new StyleRule(atRules, SelectorOf(sprite, size, "-dims"), box);
    }

    private Property Image(Sheet sheet) => new("background-image", CssText.Url(url(sheet.Address)));
}
