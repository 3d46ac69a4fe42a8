using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>A SpriteImage item with its group settled and its own settings read.</summary>
internal sealed record ImageItem(Item Item, string Group, SettingValues Settings)
{
    public string Folders => Item.Folders.Replace('\\', '/');
}

/// <summary>Reads SpriteImage items, and settles the group of each.</summary>
internal sealed class ImageItems(GroupTable table, Report report)
{
    private static readonly string[] SystemFiles =
    [
        "Thumbs.db",
        ".DS_Store",
        "desktop.ini",
        ".gitkeep",
        ".gitignore",
    ];

    private readonly Dictionary<ItemSource, SettingValues> settingsBySource = [];

    /// <summary>
    /// Whether it is a file that a file manager or git leaves in folders, such as Thumbs.db or the ._name files of
    /// macOS. A wide glob catches those, and they are skipped without a warning.
    /// </summary>
    public static bool IsSystemFile(string path)
    {
        var name = path.AsSpan(path.AsSpan().LastIndexOfAny('/', '\\') + 1);
        foreach (var systemFile in SystemFiles)
        {
            if (name.Equals(systemFile, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return name is ['.', '_', ..];
    }

    public List<ImageItem> Read(BuildRequest request, InputFiles inputs)
    {
        var images = new List<ImageItem>();
        var listed = request
            .OfType(ItemTypes.ImageList)
            .SelectMany(list => new ImageLists(list, request.Project, inputs, report).Expand());
        foreach (var item in request.OfType(ItemTypes.Image).Concat(listed).Where(item => !IsSystemFile(item.Spec)))
        {
            // One glob gives thousands of items with the same metadata and folder, and so with the same group.
            var isLikeLast =
                images is [.., { Item: var last }] && last.Source == item.Source && last.Folders == item.Folders;
            if ((isLikeLast ? images[^1] with { Item = item } : AssignGroup(item)) is { } image)
                images.Add(image);
        }

        return images;
    }

    private ImageItem? AssignGroup(Item item)
    {
        if (!settingsBySource.TryGetValue(item.Source, out var own))
            settingsBySource[item.Source] = own = SettingValues.Read(item.Source.Metadata, item.Declared, report);

        var image = new ImageItem(item, (own.Has(Settings.Group) ? own : table.Defaults).Get(Settings.Group)!, own);
        if (!table.Declare(image.Group, own.Find("Group")?.Origin ?? item.Origin))
            return null;

        var byFolder = (own.Has(Settings.GroupByFolder) ? own : table.SettingsOf(image.Group)).Get(
            Settings.GroupByFolder
        );
        if (byFolder && SpriteName.GroupOf(image.Folders) is { } ofFolder)
        {
            if (!table.Declare(ofFolder, item.Origin))
                return null;
            table.Derive(ofFolder, image.Group);
            image = image with { Group = ofFolder };
        }

        table.Add(image.Group, own.All.Where(value => value.Setting?.Scope == SettingScope.Group));
        return image;
    }
}
