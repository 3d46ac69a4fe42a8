using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Sprites.MSBuild;

/// <summary>What the early pass tells the late one, by way of an item.</summary>
internal sealed class Handover
{
    /// <summary>Whether the engine has work even if no stylesheet gives it any.</summary>
    public bool HasItems { get; set; }

    /// <summary>Whether the items depend on what the project's source names.</summary>
    public bool NeedsSource { get; set; }

    /// <summary>Whether the warnings of the last result are in the log already.</summary>
    public bool HasReported { get; set; }

    /// <summary>A checksum of the site as the early pass saw it.</summary>
    public string EarlySite { get; set; } = "";

    /// <summary>
    /// The first part of the request, if there are no items. With items it can be long, and is saved in the state
    /// folder instead.
    /// </summary>
    public string Items { get; set; } = "";

    public static Handover Of(ITaskItem item) =>
        new()
        {
            HasItems = bool.Parse(item.GetMetadata(nameof(HasItems))),
            NeedsSource = bool.Parse(item.GetMetadata(nameof(NeedsSource))),
            HasReported = bool.Parse(item.GetMetadata(nameof(HasReported))),
            EarlySite = item.GetMetadata(nameof(EarlySite)),
            Items = item.GetMetadata(nameof(Items)),
        };

    public ITaskItem ToItem()
    {
        ITaskItem2 item = new TaskItem(nameof(Handover));
        item.SetMetadata(nameof(HasItems), HasItems.ToString());
        item.SetMetadata(nameof(NeedsSource), NeedsSource.ToString());
        item.SetMetadata(nameof(HasReported), HasReported.ToString());
        item.SetMetadata(nameof(EarlySite), EarlySite);
        item.SetMetadataValueLiteral(nameof(Items), Items);
        return item;
    }
}
