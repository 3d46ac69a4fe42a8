using System.Text.RegularExpressions;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Protocol;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting.Use;

/// <summary>The words of some sources.</summary>
internal sealed partial class Words(List<SourceText> sources, SourceQuestions questions)
{
    private HashSet<string> All => field ??= Find();

    public SourceQuestions Questions => questions;

    public bool Has(string name)
    {
        if (WholeWord().IsMatch(name))
        {
            questions.AskWord(name);
            return All.Contains(name);
        }

        questions.AskPattern($"({Regex.Escape(name)})");
        return sources.Exists(source => source.Text.Contains(name));
    }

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
                if (lookup.Add(word) && word.Contains('.'))
                    words.UnionWith(SourceQuestions.FormsOf(word.ToString()));
            }
        }

        return words;
    }

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\w.-]+\z")]
    private static partial Regex WholeWord();
}
