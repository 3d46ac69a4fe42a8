using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Puts rewritten copies in the place of their sources, with the sources' metadata.</summary>
public sealed class SwapSpriteStylesheets : Microsoft.Build.Utilities.Task
{
    public ITaskItem[] Stylesheets { get; set; } = [];

    public ITaskItem[] Copies { get; set; } = [];

    [Output]
    public ITaskItem[] Swapped { get; private set; } = [];

    public override bool Execute()
    {
        var copies = Copies.ToDictionary(copy => copy.GetMetadata("Source"), WrittenFiles.PathComparer);
        Swapped = Array.ConvertAll(Stylesheets, stylesheet =>
        {
            if (!copies.TryGetValue(stylesheet.GetMetadata("FullPath"), out var copy))
                return stylesheet;
            var swapped = new TaskItem(copy);
            stylesheet.CopyMetadataTo(swapped);
            return swapped;
        });
        return true;
    }
}
