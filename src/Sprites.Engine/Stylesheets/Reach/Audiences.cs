using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>Where a rule may show its image.</summary>
/// <param name="Sources">Those that have its names.</param>
/// <param name="Occasion">Empty if it shows at once; else such as ":hover" or "@media print".</param>
internal sealed record Audience(HashSet<SourceFile> Sources, string Occasion);

/// <summary>Tells from the names in the sources which pages may show an image. A miss only costs a request.</summary>
internal sealed class Audiences(Pages pages, Lazy<Links> links, Variables variables)
{
    private static readonly string[] RareMedia = ["print", "resolution", "pixel-ratio", "prefers-", "forced-colors"];

    private readonly Dictionary<ImageUse, List<Audience>> found = [];
    private readonly Dictionary<HashSet<SourceFile>, bool> inParts = [];

    /// <summary>One for each selector that may match. A custom property shows where it is used.</summary>
    public List<Audience> Of(ImageUse use)
    {
        if (found.TryGetValue(use, out var known))
            return known;

        var own = Of(use.Block!, use.Stylesheet).ToList();
        if (!use.Declaration.IsCustom || own.Count == 0)
            return found[use] = own;

        var shown = variables.ConsumersOf(use.Declaration.Name).SelectMany(each => Of(each.Block, each.Stylesheet));
        var isEverywhere = use.Block!.Selectors.Exists(selector => selector.Words.Count == 0);
        return found[use] =
            !shown.Any() ? []
            : isEverywhere ? [.. shown.Select(each => each with { Occasion = own[0].Occasion + each.Occasion })]
            : own;
    }

    public bool HasWordsOf(Selector selector) =>
        selector.Words.TrueForAll(choices => choices.Any(word => pages.With(word).Count > 0));

    private IEnumerable<Audience> Of(StyleBlock block, Stylesheet stylesheet)
    {
        var media = string.Concat(
            block.Conditions.Where(each => RareMedia.Any(each.Contains) && !each.Contains("screen,"))
        );
        foreach (var selector in block.Selectors.DefaultIfEmpty(new Selector()))
        {
            var matching =
                selector.Words.Count == 0 ? links.Value.LinkersOf(stylesheet) : Matching(selector, stylesheet);
            if (matching.Count > 0 || selector.Words.Count == 0)
                yield return new Audience(matching, media + (selector.IsInteractive ? ":hover" : ""));
        }
    }

    /// <summary>
    /// The sources that have the rarest of a selector's names. An HTML document counts only if it has the other names
    /// too, or if some view or script has them, which may add them to any page.
    /// </summary>
    private HashSet<SourceFile> Matching(Selector selector, Stylesheet stylesheet)
    {
        var having = selector.Words.ConvertAll(choices =>
            choices is [var word] ? pages.With(word) : [.. choices.SelectMany(pages.With)]
        );
        var classes = selector.Classes.FindAll(name => !IsInPart(pages.With(name))).ConvertAll(name => "." + name);
        var isUnlinked = links.Value.LinkersOf(stylesheet).Count == 0;
        return
        [
            .. having
                .MinBy(each => each.Count)!
                .Where(source =>
                    !pages.IsWholePage(source)
                    || (
                        (isUnlinked || links.Value.MayLoad(source, stylesheet))
                        && having.TrueForAll(each => each.Contains(source) || IsInPart(each))
                        && (classes.Count < 2 || pages.ElementsWith(classes).Any(each => each.File == source))
                    )
                ),
        ];
    }

    /// <summary>Whether any of these sources is a part of a page, and not a whole one.</summary>
    private bool IsInPart(HashSet<SourceFile> having) =>
        inParts.TryGetValue(having, out var known) ? known : inParts[having] = !having.All(pages.IsWholePage);
}
