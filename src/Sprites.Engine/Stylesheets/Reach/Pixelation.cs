using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>
/// Finds an image-rendering such as pixelated that may apply to an image, which a view would ignore. The property is
/// inherited, so any rule counts if the source has the names that its selector needs and the two stylesheets may load
/// together.
/// </summary>
internal sealed class Pixelation(
    List<Stylesheet> stylesheets,
    Pages pages,
    Lazy<Links> links,
    Audiences audiences
)
{
    private readonly Dictionary<(Stylesheet, bool), string?> inherited = [];

    private List<(Stylesheet Stylesheet, StyleBlock Block, Selector Selector)> Rules =>
        field ??= [
            .. from stylesheet in stylesheets
            where stylesheet.Contains("image-rendering")
            from block in stylesheet.Blocks
            where block.Declarations.Exists(Pixelates)
            from selector in block.Selectors
            where selector.Tag is not ("img" or "canvas" or "video" or "svg" or "image")
            select (stylesheet, block, selector),
        ];

    private Dictionary<string, string> ByName =>
        field ??= Rules
            .SelectMany(rule => rule.Selector.Names, (rule, name) => (name, rule.Stylesheet.PlaceOf(rule.Block)))
            .DistinctBy(each => each.name)
            .ToDictionary();

    /// <summary>The place of a rule that may make this image pixelated, or null if there is none.</summary>
    public string? Over(ImageUse use)
    {
        if (use.Block!.Declarations.Exists(Pixelates))
            return use.Stylesheet.PlaceOf(use.Block);

        var names = ByName.Count == 0 ? [] : use.Block.Selectors.SelectMany(each => each.Names.Concat(each.OuterNames));
        if (names.Select(ByName.GetValueOrDefault).FirstOrDefault(place => place is not null) is { } named)
            return named;

        var key = (use.Stylesheet, use.IsMarked);
        return inherited.TryGetValue(key, out var known) ? known : inherited[key] = Inherited(use);
    }

    private static bool Pixelates(Declaration declaration) =>
        declaration.Name == "image-rendering"
        && declaration.Values
            is not [
            {
                Keyword: "auto"
                        or "smooth"
                        or "high-quality"
                        or "optimizequality"
                        or "initial"
                        or "unset"
                        or "inherit"
            },
            ];

    // A style within the markup stops only images that a filter selected. Whoever marked an image has asked for that
    // very image to become a sprite.
    private string? Inherited(ImageUse use) =>
        Rules
            .Where(rule => rule.Selector.PseudoElement.Length == 0 || rule.Selector.Names.Count == 0)
            .Where(rule => rule.Stylesheet == use.Stylesheet || links.Value.MayJoin(rule.Stylesheet, use.Stylesheet))
            .Where(rule => audiences.HasWordsOf(rule.Selector))
            .Select(rule => rule.Stylesheet.PlaceOf(rule.Block))
            .Concat(
                from source in use.IsMarked ? [] : pages.Pixelating
                where links.Value.MayLoad(source, use.Stylesheet)
                select Path.GetFileName(source.Path)
            )
            .FirstOrDefault();
}
