using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Files;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>
/// Finds the characters of icon fonts that the app may show. A character that it misses is still shown, from the whole
/// font, so a wrong guess here costs bytes but never an icon.
/// </summary>
internal sealed class UsedIcons(SourceSet sources, string[] keep)
{
    // A file that names this many icons is taken for a list of the set, such as an icon picker, and not for use.
    private const int ManyIcons = 300;

    // This many icons are taken for a whole set. A stylesheet that has so many defines a set, so its rules count only
    // if the source has their classes. A prefix that fits so many does not tell which icon is meant.
    private const int IconsOfASet = 100;

    private readonly HashSet<string> matchedPatterns = [];

    public IEnumerable<string> UnusedPatterns => keep.Except(matchedPatterns);

    /// <summary>Gives the characters that each font may have to show.</summary>
    /// <param name="stylesheets">All that the app can load.</param>
    /// <param name="fonts">The icon fonts.</param>
    /// <param name="declared">The icon fonts for which each stylesheet has a face.</param>
    public Dictionary<IconFont, HashSet<int>> Characters(
        List<IconRules> stylesheets,
        List<IconFont> fonts,
        ILookup<Stylesheet, IconFont> declared
    )
    {
        var writtenOut = fonts.SelectMany(font => WrittenOut(font.Icons)).ToList();
        var shown = fonts.ToDictionary(font => font, _ => writtenOut.ToHashSet());
        var sets = stylesheets.Where(DefinesSet).ToHashSet();
        var fontsWithSets = sets.SelectMany(rules => declared[rules.Stylesheet]).ToHashSet();
        foreach (var rules in stylesheets)
        {
            var characters = (sets.Contains(rules) ? Matched(rules.All) : rules.Characters).ToList();

            // Most sets number their icons alike. So an icon of a set that comes with its own font says nothing of the
            // font of another such set.
            var own = sets.Contains(rules) ? declared[rules.Stylesheet].ToList() : [];
            var foreign = characters.FindAll(each => !own.Exists(font => font.Icons.Contains(each)));
            foreach (var font in fonts)
                shown[font].UnionWith(own.Contains(font) || !fontsWithSets.Contains(font) ? characters : foreign);
        }

        return shown;

        bool DefinesSet(IconRules rules) =>
            rules.Characters.Count >= IconsOfASet
            || fonts.Exists(font => 2 * rules.Characters.Count(font.Icons.Contains) > font.Icons.Count);
    }

    /// <summary>
    /// Drops the mentions of files that merely list a set, such as its demo page. Naming more than half of a set makes
    /// a file such a list, unless it is code or a Razor view and names fewer than <see cref="IconsOfASet"/>.
    /// </summary>
    private static IEnumerable<Found> OutsideLists(IEnumerable<Found> mentions, int setSize) =>
        from inFile in mentions.GroupBy(mention => mention.File)
        let count = inFile.Count()
        let mayBeDemo = inFile.Key.Kind is SourceKind.Data or SourceKind.Markup || count >= IconsOfASet
        where count < ManyIcons && !(mayBeDemo && 2 * count > setSize)
        from mention in inFile
        select mention;

    private IEnumerable<int> WrittenOut(HashSet<int> font) =>
        OutsideLists(font.SelectMany(MentionsOf), font.Count).Select(found => Convert.ToInt32(found.Key, 16));

    private IEnumerable<Found> MentionsOf(int character) =>
        sources.Named(MentionKind.Character, CharacterScan.KeyOf(character));

    private IEnumerable<int> Matched(List<IconRule> rules)
    {
        var selectors = rules.SelectMany(rule => rule.Block.Selectors);
        var names = selectors.SelectMany(selector => selector.Words).SelectMany(words => words).Distinct().ToList();
        var mentions = names.SelectMany(name => sources.Named(MentionKind.Word, name));
        var used = OutsideLists(mentions, rules.Count).Select(found => found.Key).ToHashSet();
        used.UnionWith(names.Where(name => !name.All(Letters.IsInWord) && sources.HasName(name)));
        used.UnionWith(Completed(names));
        var kept = names.Where(IsKept).ToHashSet();
        return rules
            .Where(rule => rule.Block.Selectors.Count == 0 || rule.Block.Selectors.Exists(MayMatch))
            .SelectMany(rule => rule.Characters);

        // A bundled stylesheet has the app's own rules beside those of the set. A selector that names an ancestor is
        // taken for the app's and always counts, since a script that we do not see may add its classes.
        bool MayMatch(Selector selector) =>
            selector.OuterNames.Count > 0
            || selector.Words.TrueForAll(choices => choices.Any(used.Contains))
            || selector.Words.Exists(choices => choices.Any(kept.Contains));
    }

    private bool IsKept(string name)
    {
        var patterns = Array.FindAll(keep, pattern => Glob.IsMatch(pattern, name));
        matchedPatterns.UnionWith(patterns);
        return patterns.Length > 0;
    }

    /// <summary>
    /// The names that code completes, as in fa-chevron-@side. A prefix such as bi- fits over a quarter of its set,
    /// which is too many to keep. After such a prefix, a name counts only if its rest occurs as a string, as in
    /// Icon="bell".
    /// </summary>
    private IEnumerable<string> Completed(List<string> names)
    {
        foreach (var family in names.GroupBy(name => name[..(name.IndexOfAny(['-', '_']) + 1)]))
        {
            var starts = family.Key.Length > 0 ? sources.Starting(MentionKind.Start, family.Key) : [];
            foreach (var start in starts.Select(found => found.Key).Distinct())
            {
                var fitting = family.Where(name => name.StartsWith(start, StringComparison.Ordinal)).ToList();
                var rests = fitting.SelectMany(name => sources.Named(MentionKind.QuotedWord, name[start.Length..]));
                var isVague = fitting.Count >= IconsOfASet && 4 * fitting.Count > names.Count;
                var used = isVague ? OutsideLists(rests, fitting.Count).Select(rest => start + rest.Key) : fitting;
                foreach (var name in used)
                    yield return name;
            }
        }
    }
}
