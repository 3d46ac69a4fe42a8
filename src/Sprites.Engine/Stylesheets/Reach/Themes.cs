using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>
/// Numbers stylesheets so that alternatives differ. Two are alternatives, as themes are, if they give their images
/// mostly to the same elements.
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
        List<Look>[] known =
        [
            [],
            [],
        ];
        foreach (var entry in subjects.OrderBy(each => each.Key.Path, StringComparer.Ordinal))
        {
            // One that nothing links may never load, and must not break up the files of those that do.
            var isLinked = links.LinkersOf(entry.Key).Count > 0;
            var (themes, own) = (known[isLinked ? 0 : 1], entry.ToHashSet());
            var number = themes.FindIndex(theme => !theme.HasAlternativeTo(own));
            if (number < 0)
            {
                number = themes.Count;
                themes.Add(new Look());
            }

            themes[number].Add(own);
            numbers[entry.Key] = $"{isLinked} {number}";
        }
    }

    public string Of(Stylesheet stylesheet) =>
        string.Join(
            ',',
            links.EntriesOf(stylesheet).Select(numbers.GetValueOrDefault).Distinct().Order(StringComparer.Ordinal)
        );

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

    private sealed class Look
    {
        private readonly Dictionary<string, HashSet<string>> owners = [];

        public void Add(HashSet<string> subjects)
        {
            foreach (var subject in subjects)
                owners.TryAdd(subject, subjects);
        }

        public bool HasAlternativeTo(HashSet<string> subjects) =>
            subjects
                .Select(owners.GetValueOrDefault)
                .OfType<HashSet<string>>()
                .CountBy(owner => owner)
                .Any(shared => 2 * shared.Value >= Math.Min(subjects.Count, shared.Key.Count));
    }
}
