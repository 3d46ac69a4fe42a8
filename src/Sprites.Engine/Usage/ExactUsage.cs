using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>
/// With Prune="exact", a sprite is used if the source has its full name, its fragment, its class or its typed name,
/// or the start of one of those that code completes.
/// </summary>
internal sealed class ExactUsage
{
    private readonly Group group;
    private readonly SourceSet sources;
    private readonly ClassUsage classes;
    private readonly TypedUsage typed;
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> starts = new(StringComparer.OrdinalIgnoreCase);

    public ExactUsage(Group group, SourceSet sources, BuildRequest request)
    {
        (this.group, this.sources) = (group, sources);
        (classes, typed) = (new ClassUsage(group, sources), new TypedUsage(group.CodeName, sources, request));

        var prefix = group.Name + "/";
        foreach (var name in sources.Starting(MentionKind.Name, prefix))
            AddName(name.Key[prefix.Length..]);

        // Elsewhere than at the start of a string or a fragment, the group's name is more likely that of a folder.
        foreach (var start in sources.Starting(MentionKind.Start, prefix))
            AddStart(start, prefix, isSurelyOurs: start.Detail is "\"" or "#");
        foreach (var start in classes.Prefix.Length > 0 ? sources.Starting(MentionKind.Start, classes.Prefix) : [])
            AddStart(start, classes.Prefix, isSurelyOurs: start.Detail is "\"" or " ");
    }

    /// <summary>The places where the project's own code supplies a whole name, so any sprite may be meant.</summary>
    public List<Found> OpenNames { get; } = [];

    public bool Has(SpriteRequest sprite) =>
        HasName(sprite.Name!)
        || (sprite.State is not null && HasName(sprite.Id))
        || (
            sprite.Settings.Get(Settings.Animation) is { } animation
            && (HasName(animation) || typed.Has(Identifiers.Pascal(animation)))
        )
        || typed.Has(sprite.CodeName ?? Identifiers.Pascal(sprite.Id))
        || classes.Has(sprite);

    private bool HasName(string name)
    {
        foreach (var start in starts)
        {
            if (name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        // Code in another file may add an ending to a whole name, as in icon + "-off".
        for (var hyphen = 0; (hyphen = name.IndexOf('-', hyphen + 1)) > 0;)
        {
            if (names.Contains(name[..hyphen]) && sources.HasName(name[hyphen..]))
                return true;
        }

        return names.Contains(name);
    }

    private void AddStart(Found start, string prefix, bool isSurelyOurs)
    {
        if (start.Key.Length > prefix.Length)
            starts.Add(start.Key[prefix.Length..]);
        else if (isSurelyOurs && start.File is { IsOwn: true, Kind: not SourceKind.Data })
            OpenNames.Add(start);
    }

    private void AddName(string text)
    {
        // A name may hold a dot or a plus, and may just as well be followed by one.
        for (var end = 1; end <= text.Length; end++)
        {
            if (end == text.Length || !Letters.IsInWord(text[end]))
                names.Add(text[..end]);
        }

        // The name of one frame keeps the file that has them all.
        if (text.AsSpan().TrimEnd("0123456789") is [.. var file, '-'] && HasFrames(file.ToString()))
            names.Add(file.ToString());
    }

    private bool HasFrames(string name) => group.Sprites.Any(sprite => sprite.Name == name && sprite.MayHaveFrames);
}
