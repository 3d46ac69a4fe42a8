using System.Text.RegularExpressions;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting.Use;

/// <summary>The words of some sources. A dotted one also counts by its parts, and by each two of them.</summary>
internal sealed partial class Words(List<SourceText> sources)
{
    private HashSet<string> All => field ??= Find();

    public bool Has(string name) =>
        WholeWord().IsMatch(name)
            ? All.Contains(name)
            : sources.Exists(source => source.Text.Contains(name));

    /// <summary>Whether one of a sprite's classes occurs, in any size or script.</summary>
    public bool HasClassOf(SpriteRequest sprite, Group group, ClassNames classes)
    {
        var name = sprite.Settings.Get(Settings.Animation) ?? sprite.Name!;
        string[] suffixes =
        [
            "",
            "-dims",
            .. (group.Settings.Get(Settings.Sizes) ?? []).Select(size => "-" + size.Name),
            .. (sprite.Settings.Get(Settings.Script) ?? []).Select(script => "-" + script.Name),
        ];
        return Array.Exists(suffixes, suffix => Has(classes.Classes(name + suffix).Split(' ')[^1]));
    }

    private HashSet<string> Find()
    {
        var words = new HashSet<string>();
        var lookup = words.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var text in sources.Select(source => source.Text))
        {
            foreach (var match in Word().EnumerateMatches(text))
            {
                var word = text.AsSpan(match.Index, match.Length);
                if (lookup.Add(word) && word.Contains('.') && word.ToString().Split('.') is var parts)
                    words.UnionWith(parts.Concat(parts.Zip(parts.Skip(1), (first, second) => $"{first}.{second}")));
            }
        }

        return words;
    }

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\w.-]+\z")]
    private static partial Regex WholeWord();
}
