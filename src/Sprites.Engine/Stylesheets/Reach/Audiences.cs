using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>The pages on which a rule may show its image, and when it does.</summary>
/// <param name="Sources">The source files that have the classes and ids of its selector.</param>
/// <param name="Occasion">A condition such as ":hover" or "@media print". Empty if it shows as the page loads.</param>
internal sealed record Audience(HashSet<SourceFile> Sources, string Occasion);

/// <summary>
/// Tells which pages may show an image, from the classes and ids in the source. A wrong answer never breaks a page: it
/// only costs an extra request.
/// </summary>
internal sealed class Audiences(Pages pages, Lazy<Links> links, Variables variables)
{
    // Media conditions that hold for only some visitors. Their images should not share a file with the others.
    private static readonly string[] RareMedia = ["print", "resolution", "pixel-ratio", "prefers-", "forced-colors"];

    private readonly Dictionary<ImageUse, List<Audience>> found = [];
    private readonly Dictionary<HashSet<SourceFile>, bool> inPartialPage = [];

    /// <summary>
    /// Gives one audience for each selector that may match. An image in a custom property that is set for all elements,
    /// as on :root, has the audiences of the rules that use the property.
    /// </summary>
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
        var classes = selector
            .Classes.FindAll(name => !IsInPartialPage(pages.With(name)))
            .ConvertAll(name => "." + name);
        var isUnlinked = links.Value.LinkersOf(stylesheet).Count == 0;
        return
        [
            .. having
                .MinBy(each => each.Count)!
                .Where(source =>
                    !pages.IsWholePage(source)
                    || (
                        (isUnlinked || links.Value.MayLoad(source, stylesheet))
                        && having.TrueForAll(each => each.Contains(source) || IsInPartialPage(each))
                        && (classes.Count < 2 || pages.ElementsWith(classes).Any(each => each.File == source))
                    )
                ),
        ];
    }

    /// <summary>Whether any of these files is a view or a script, which may end up in any page.</summary>
    private bool IsInPartialPage(HashSet<SourceFile> having) =>
        inPartialPage.TryGetValue(having, out var known)
            ? known
            : inPartialPage[having] = !having.All(pages.IsWholePage);
}
