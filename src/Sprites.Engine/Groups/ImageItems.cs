using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Groups;

/// <summary>A SpriteImage item with its group settled and its own settings read.</summary>
internal sealed record ImageItem(Item Item, string Path, string Folders, string Group, SettingValues Settings);

/// <summary>Reads SpriteImage items, and joins the densities of one image into one sprite.</summary>
internal static class ImageItems
{
    public static List<ImageItem> Read(BuildRequest request, GroupTable table, InputFiles inputs, Report report)
    {
        var images = new List<ImageItem>();
        var settingsBySource = new Dictionary<ItemSource, SettingValues>();
        var contributed = new HashSet<(SettingValues, string)>();
        var listed = request
            .OfType("SpriteImageList")
            .SelectMany(list => new ImageLists(list, request.Project, inputs, report).Expand());
        foreach (var item in request.OfType("SpriteImage").Concat(listed))
        {
            var path = request.Project.FullPath(item.Spec);
            if (IsLitter(path))
                continue;
            if (!settingsBySource.TryGetValue(item.Source, out var own))
                settingsBySource[item.Source] = own = SettingValues.Read(item.Source.Metadata, item.Declared, report);

            var group = (own.Has(Settings.Group) ? own : table.Defaults).Get(Settings.Group)!;
            var folders = item.Folders.Replace('\\', '/');
            if (!table.Declare(group, own.Find("Group")?.Origin ?? item.Origin))
                continue;

            var byFolder = (own.Has(Settings.GroupByFolder) ? own : table.SettingsOf(group)).Get(
                Settings.GroupByFolder
            );
            if (byFolder && SpriteName.GroupOf(folders) is { } ofFolder)
            {
                if (!table.Declare(ofFolder, item.Origin))
                    continue;
                table.Derive(ofFolder, group);
                group = ofFolder;
            }

            if (contributed.Add((own, group)))
                table.Add(group, own.All.Where(value => value.Setting?.Scope == SettingScope.Group));
            images.Add(new ImageItem(item, path, folders, group, own));
        }

        return images;
    }

    public static List<GroupEntry> Requests(List<ImageItem> images, GroupTable table, Project project, Report report)
    {
        var entries = new List<GroupEntry>();
        var places = new Dictionary<string, int>();
        var merged = new Dictionary<(SettingValues, SettingValues), SettingValues>();
        foreach (var image in images)
        {
            var defaults = table.SettingsOf(image.Group);
            if (!merged.TryGetValue((image.Settings, defaults), out var settings))
                merged[(image.Settings, defaults)] = settings = image.Settings.Over(defaults);

            var name = SpriteName.Of(image.Path, image.Folders, settings);
            var source = new ImageSource(image.Path, name.Density, image.Item.Origin);
            var sprite = new SpriteRequest(name.Base, [source], settings, Padding(settings, name.Density))
            {
                State = name.State,
            };

            var key = $"{table.Spelling(image.Group)}\n{name.Base}\n{name.State}\n{settings.Get(Settings.Layers)}";
            if (places.TryAdd(key, entries.Count))
            {
                entries.Add(new GroupEntry(image.Group, sprite));
            }
            else
            {
                entries[places[key]] = new GroupEntry(
                    image.Group,
                    Join(entries[places[key]].Sprite, sprite, project, report)
                );
            }
        }

        return entries;
    }

    // The default is there to keep two pixels between neighbours, which in a dense sheet one CSS pixel does.
    private static Packing.Margins Padding(SettingValues settings, double density) =>
        density >= 2 && !settings.Has(Settings.Padding) && !settings.Has(Settings.Densities)
            ? new(1, 1, 1, 1)
            : settings.Get(Settings.Padding);

    // Settings follow the lowest density. Where two globs list one file, the later counts.
    private static SpriteRequest Join(SpriteRequest known, SpriteRequest added, Project project, Report report)
    {
        var source = added.Sources[0];
        var twin = known.Sources.FirstOrDefault(other => other.Density == source.Density);
        if (twin is not null && twin.Path != source.Path)
        {
            var problem = Problems.NameClash(added.Name!, project.Relative(source.Path), project.Relative(twin.Path));
            report.Add(problem, source.Origin);
            return known;
        }

        var sources = known.Sources.Where(other => other != twin).Append(source).OrderBy(each => each.Density);
        return (source.Density <= known.Sources[0].Density ? added : known) with { Sources = [.. sources] };
    }

    /// <summary>What file managers leave in folders, and a wide glob catches.</summary>
    public static bool IsLitter(string path) =>
        path[(path.LastIndexOfAny(['/', '\\']) + 1)..].ToUpperInvariant()
            is ['.', '_', ..]
                or "THUMBS.DB"
                or ".DS_STORE"
                or "DESKTOP.INI"
                or ".GITKEEP"
                or ".GITIGNORE";
}
