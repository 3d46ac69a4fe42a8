using Sprites.Engine.Model.Requests;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>The typed names of a group that the source uses, also through an alias or a static import.</summary>
internal sealed class TypedUsage
{
    private readonly SourceSet sources;
    private readonly HashSet<string> members;

    public TypedUsage(string className, SourceSet sources, BuildRequest request)
    {
        this.sources = sources;
        var inProjectFile =
            from item in request.OfType(ItemTypes.Using)
            where item.Spec.EndsWith("." + className, StringComparison.Ordinal)
            select item["Alias"] ?? "";
        var inSource = sources.Named(MentionKind.Import, className).Select(import => import.Detail);
        var aliases = inSource.Concat(inProjectFile).ToHashSet();

        // A static import has no alias, and then a member can stand by itself.
        HasStaticImport = aliases.Remove("");
        members =
        [
            .. from owner in aliases.Append(className)
            from member in sources.Named(MentionKind.Member, owner)
            select member.Detail,
        ];
    }

    public bool HasStaticImport { get; }

    public bool Has(string member) => members.Contains(member) || (HasStaticImport && sources.HasName(member));
}
