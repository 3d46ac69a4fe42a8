using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Iconify;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>A SpriteIconSet item with its file read and its group settled.</summary>
internal sealed record SetItem(Item Item, string Group, SettingValues Settings, IconSet Set, SettingValues Defaults)
{
    public IEnumerable<SpriteRequest> Sprites(SettingValues ofGroup)
    {
        var settings = Settings.Over(ofGroup).Over(Defaults);
        var padding = settings.Get(Model.Configuration.Settings.Padding);
        return Set.Icons.Select(icon => new SpriteRequest(
            SafeNames.ForClass(icon.Name),
            [new ImageSource(icon.Origin.File, 1, icon.Origin) { Icon = icon }],
            settings,
            padding
        ));
    }
}

/// <summary>Reads SpriteIconSet items.</summary>
internal sealed class SetItems(GroupTable table, InputFiles inputs, Report report)
{
    // Projects that reference the same package name the same file, which may have megabytes.
    private readonly Dictionary<string, IconSet> setsByPath = [];

    /// <summary>
    /// If several projects bring one set, the last item counts. The task lists the project's own items last.
    /// </summary>
    public List<SetItem> Read(BuildRequest request) =>
        [
            .. request
                .OfType(ItemTypes.IconSet)
                .Select(item => report.Try(item.Origin, () => Read(item, request.Project.FullPath(item.Spec))))
                .OfType<SetItem>()
                .Reverse()
                .DistinctBy(each => $"{each.Group}/{each.Set.Prefix}", StringComparer.OrdinalIgnoreCase)
                .Reverse(),
        ];

    private SetItem? Read(Item item, string path)
    {
        if (!setsByPath.TryGetValue(path, out var set))
        {
            set = IconSet.Read(path, inputs.Read(path));
            setsByPath[path] = set;
        }

        var own = SettingValues.Read(item.Source.Metadata, item.Origin, report);
        var group = own.Has(Settings.Group) ? own.Get(Settings.Group)! : set.Prefix;
        if (!table.Declare(group, own.Find("Group")?.Origin ?? item.Origin))
            return null;
        table.Add(group, own.All.Where(value => value.Setting?.Scope == SettingScope.Group));

        var info = SetInfo.Find(set, path, file => inputs.Exists(file) ? inputs.Read(file) : null);
        if (info?.Licence is null && !own.Over(table.SettingsOf(group)).Has(Settings.Notice))
            report.Notes.Add($"{group}: the set names no licence. Put its info.json beside it, or set Notice.");

        var defaults = new Dictionary<string, string>
        {
            [Settings.Prune.Name] = "exact",
            [Settings.IconSize.Name] = "1em",
            [Settings.Notice.Name] = info?.Notice(set.Prefix) ?? "",
        };
        return new SetItem(item, group, own, set, SettingValues.Read(defaults, item.Origin, report));
    }
}
