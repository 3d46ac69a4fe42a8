using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>The generated classes of a group that the source uses.</summary>
internal sealed class ClassUsage
{
    private readonly Group group;
    private readonly SourceSet sources;
    private readonly ClassNames classes;
    private readonly bool mayHaveAny;

    public ClassUsage(Group group, SourceSet sources)
    {
        (this.group, this.sources, classes) = (group, sources, new ClassNames(group));

        // One look at the prefix spares thousands at the classes of a large set.
        mayHaveAny =
            Prefix.Length == 0 || !Prefix.All(Letters.IsInWord) || sources.Starting(MentionKind.Word, Prefix).Any();
    }

    /// <summary>What all of the classes start with. It is empty if that is not known.</summary>
    public string Prefix => classes.Prefix;

    /// <summary>Whether one of a sprite's classes occurs, in any size or script.</summary>
    public bool Has(SpriteRequest sprite)
    {
        if (!mayHaveAny)
            return false;

        var name = sprite.Settings.Get(Settings.Animation) ?? sprite.Name!;
        string[] suffixes =
        [
            "",
            "-dims",
            .. (group.Settings.Get(Settings.Sizes) ?? []).Select(size => "-" + size.Name),
            .. (sprite.Settings.Get(Settings.Script) ?? []).Select(script => "-" + script.Name),
        ];
        return Array.Exists(suffixes, suffix => sources.HasName(classes.Classes(name + suffix).Split(' ')[^1]));
    }
}
