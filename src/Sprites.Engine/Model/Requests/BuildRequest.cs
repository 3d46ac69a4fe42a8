using Sprites.Protocol;

namespace Sprites.Engine.Model.Requests;

/// <summary>All that the build asks for.</summary>
internal sealed record BuildRequest(Project Project, IReadOnlyList<Item> Items)
{
    private readonly ILookup<string, Item> byType = Items.ToLookup(item => item.Source.Type);

    public List<WebAsset> Assets => field ??= [.. OfType(ItemTypes.Asset).Select(item => WebAsset.Of(item, Project))];

    private ILookup<string, WebAsset> AssetsByWebPath =>
        field ??= Assets.ToLookup(asset => asset.WebPath, WrittenFiles.PathComparer);

    public IEnumerable<Item> OfType(string type) => byType[type];

    public WebAsset? AssetAt(string webPath) => AssetsByWebPath[webPath].FirstOrDefault();
}
