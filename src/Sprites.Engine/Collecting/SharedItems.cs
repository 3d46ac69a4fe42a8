using System.Text;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>
/// A library or a client cannot know which of its sprites the app will use. So it hands on the items of its exactly
/// pruned groups, and the app builds them as if it had listed them itself.
/// </summary>
internal static class SharedItems
{
    // These name places in the project that has them.
    private static readonly Setting[] Local =
    [
        Settings.Templates,
        Settings.FragmentTemplates,
        Settings.OutputPath,
        Settings.SheetLocation,
    ];

    public static OutputFile[] Write(List<Bundle> bundles, List<ImageItem> images, List<SetItem> sets, Project project)
    {
        if (!project.IsPart)
            return [];

        var groups = bundles
            .SelectMany(bundle => bundle.Groups)
            .Where(group => group.Sprites.Concat(group.Unused).Any(sprite => sprite.IsPrunedExactly))
            .ToDictionary(group => group.Name, StringComparer.OrdinalIgnoreCase);
        var items = images
            .Select(image => (Type: ItemTypes.Image, image.Item, image.Group, image.Settings))
            .Concat(sets.Select(set => (Type: ItemTypes.IconSet, set.Item, set.Group, set.Settings)))
            .Where(each => groups.ContainsKey(each.Group) && !each.Item.Source.IsShared);

        var text = new StringBuilder();
        foreach (var members in items.GroupBy(each => groups[each.Group].Name))
        {
            Append(ItemTypes.Group, groups[members.Key].Settings, members.Key, "");
            foreach (var (type, item, _, settings) in members)
                Append(type, settings, project.FullPath(item.Spec), item.Folders, members.Key);
        }

        var path = project.StatePath(StateLayout.Shared, StateFiles.SharedItems);
        return text.Length == 0 ? [] : [new(path, OutputRole.Source, Content.Of(text.ToString()), new(project.File))];

        void Append(string type, SettingValues settings, string spec, string folders, string group = "")
        {
            var values = settings.All.Where(value => !Local.Contains(value.Setting));
            text.AppendRecord([
                RecordKind.Metadata,
                type,
                project.File,
                .. values.SelectMany(value => new[] { value.Name, value.Text }),
                Settings.Group.Name,
                group,
                ItemSource.SharedMark,
                project.HasPublicNames ? "public" : "internal",
            ]);
            text.AppendRecord(RecordKind.Item, spec, folders);
        }
    }
}
