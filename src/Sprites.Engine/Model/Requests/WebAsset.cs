using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Model.Requests;

/// <summary>A file on the SDK's list of static web assets.</summary>
/// <param name="Item">As the task listed it.</param>
/// <param name="Path">Where it lies.</param>
/// <param name="WebPath">Where it is served, below the web root.</param>
internal sealed record WebAsset(Item Item, string Path, string WebPath)
{
    public bool IsPublished => Item[ItemTypes.Unpublished] is null;

    /// <summary>The package, referenced project or folder of wwwroot/lib that it belongs to, if any.</summary>
    public string? Library => Item[ItemTypes.Owner] ?? SourceKinds.LibraryOf(WebPath);

    public static WebAsset Of(Item item, Project project) =>
        new(item, project.FullPath(item.Spec), (item[ItemTypes.Link] ?? item.Spec)["wwwroot/".Length..]);
}
