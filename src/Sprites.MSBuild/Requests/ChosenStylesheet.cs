using Microsoft.Build.Framework;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.MSBuild;

/// <summary>A stylesheet that we may edit.</summary>
/// <param name="spec">As the request names it.</param>
/// <param name="path">Its full path.</param>
/// <param name="item">Has its metadata.</param>
internal sealed class ChosenStylesheet(string spec, string path, ITaskItem item)
{
    private bool? hasMarks;

    public string Spec => spec;

    public ITaskItem Item => item;

    public bool HasMarks => hasMarks ??= AreMarksIn(path, item);

    /// <summary>Whether the engine needs it even without a mark, to serve it or to report it as missing.</summary>
    public bool IsLinkedOrMissing => item.GetMetadata(ItemTypes.Link).Length > 0 || !File.Exists(path);

    public static bool AreMarksIn(string path, ITaskItem item) =>
        SpriteMarks.AreIn(SourceText.Read(path).Text, item.GetMetadata("QueryParameter"));

    public ITaskItem Stamped()
    {
        var stamped = Items.Of(path);
        stamped.SetMetadataValueLiteral("Stamp", FileStamp.Of(path));
        stamped.SetMetadataValueLiteral("QueryParameter", item.GetMetadata("QueryParameter"));
        return stamped;
    }
}
