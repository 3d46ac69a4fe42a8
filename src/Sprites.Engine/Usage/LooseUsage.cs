using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Usage;

/// <summary>
/// With Prune="true", a sprite is used if its bare name, its class or its typed name is in the source.
/// </summary>
internal sealed class LooseUsage(Group group, SourceSet sources, BuildRequest request)
{
    private readonly ClassUsage classes = new(group, sources);
    private readonly TypedUsage typed = new(group.CodeName, sources, request);

    // Sprites whose names become the same C# identifier are told apart by a number, as in Home_2. All of them are kept,
    // because dropping one would renumber the others.
    private readonly ILookup<string, string> namesByMember = group
        .Sprites.Select(sprite => sprite.Name)
        .OfType<string>()
        .Distinct()
        .ToLookup(Identifiers.Pascal);

    public bool Has(SpriteRequest sprite)
    {
        var name = sprite.Settings.Get(Settings.Animation) ?? sprite.Name!;
        var member = Identifiers.Pascal(sprite.State is null ? name : $"{name}~{sprite.State}");
        return sources.HasName(name)
            || sources.HasName(sprite.Name!)
            || classes.Has(sprite)
            || typed.Has(member)
            || namesByMember[member].Skip(1).Any()
            || typed.Has(member + "_2");
    }
}
