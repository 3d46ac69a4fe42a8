using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>
/// Sorts stylesheets into themes, such as light.css and dark.css. A page loads only one theme, so their images should
/// not share a file. Two stylesheets belong to different themes if they give images to mostly the same elements.
/// </summary>
internal sealed class Themes
{
    private readonly Links links;
    private readonly Dictionary<Stylesheet, string> numbers = [];

    public Themes(List<ImageUse> uses, Links links)
    {
        this.links = links;
        var subjects =
            from use in uses
            from entry in links.EntriesOf(use.Stylesheet)
            from subject in SubjectsOf(use)
            group subject by entry;
        List<Theme> linked = [];
        List<Theme> unlinked = [];
        foreach (var entry in subjects.OrderBy(each => each.Key.Path, StringComparer.Ordinal))
        {
            // Stylesheets that no page links are sorted apart. They may never load, and must not cause the images of
            // the linked ones to be split into more files.
            var isLinked = links.LinkersOf(entry.Key).Count > 0;
            var (themes, own) = (isLinked ? linked : unlinked, entry.ToHashSet());
            var number = themes.FindIndex(theme => !theme.HasAlternativeTo(own));
            if (number < 0)
            {
                number = themes.Count;
                themes.Add(new Theme());
            }

            themes[number].Add(own);
            numbers[entry.Key] = $"{isLinked} {number}";
        }
    }

    /// <summary>A key that is equal for stylesheets of the same themes.</summary>
    public string Of(Stylesheet stylesheet) =>
        string.Join(
            ',',
            links.EntriesOf(stylesheet).Select(numbers.GetValueOrDefault).Distinct().Order(StringComparer.Ordinal)
        );

    /// <summary>A key for each element that gets this image, which ignores most of its ancestors.</summary>
    private static IEnumerable<string> SubjectsOf(ImageUse use) =>
        use.Block!.Selectors.Select(selector =>
            (use.Declaration.IsCustom ? use.Declaration.Name : "")
            + (
                selector.Names.Count > 0
                    ? string.Concat(selector.Names)
                    : selector.OuterNames.LastOrDefault() + selector.Tag
            )
            + selector.PseudoElement
        );

    private sealed class Theme
    {
        private readonly Dictionary<string, HashSet<string>> owners = [];

        public void Add(HashSet<string> subjects)
        {
            foreach (var subject in subjects)
                owners.TryAdd(subject, subjects);
        }

        /// <summary>Whether it has a stylesheet that shares at least half of the smaller one's elements.</summary>
        public bool HasAlternativeTo(HashSet<string> subjects) =>
            subjects
                .Select(owners.GetValueOrDefault)
                .OfType<HashSet<string>>()
                .CountBy(owner => owner)
                .Any(shared => 2 * shared.Value >= Math.Min(subjects.Count, shared.Key.Count));
    }
}
