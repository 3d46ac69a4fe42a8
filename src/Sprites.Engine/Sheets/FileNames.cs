using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Sheets;

/// <summary>Names a group's images, and keeps every name inside the folder that it belongs in.</summary>
internal static class FileNames
{
    /// <param name="group">Gives the name, and the pattern for it.</param>
    /// <param name="suffix">Follows the name, as "-2@2x" does.</param>
    /// <param name="content">Gives the hash.</param>
    /// <param name="extension">Without its dot.</param>
    /// <param name="summary">What the build log says of it.</param>
    /// <param name="project">Gives the folders.</param>
    public static WebFile Place(
        Group group,
        string suffix,
        Content content,
        string extension,
        string? summary,
        Project project
    )
    {
        var pattern = group.Settings.Get(Settings.SheetFileName)!;
        var (file, address) = Place(group, pattern, suffix, content, extension, group.Origin, project);
        return new WebFile(file with { Summary = summary }, address);
    }

    /// <summary>
    /// A view file is named by the same pattern as the group's sheet, but always has the extension svg.
    /// </summary>
    public static WebFile PlaceViews(ViewFileRequest request, Content content, Project project)
    {
        var settings = request.Group.Settings;
        var parts = settings.Get(Settings.SheetFileName)!.Split('?', 2);
        if (!parts[0].EndsWith("[ext]", StringComparison.OrdinalIgnoreCase))
            parts[0] = Path.ChangeExtension(parts[0], "[ext]");

        var (pattern, origin) = (string.Join('?', parts), request.Images[0].Origin);
        return Place(request.Group, pattern, request.Suffix, content, "svg", origin, project);
    }

    /// <summary>
    /// Whether a Release build may serve a group's images in another format than wwwroot has. It may if the app serves
    /// them itself, and the group has fixed neither their format nor their URLs.
    /// </summary>
    public static bool MayServeSmaller(Group group, Project project) =>
        project is { IsRelease: true, IsWeb: true, IsWatched: false, NamesOnly: false }
        && project.WebPath(Path.Combine(project.OutputFolder, group.Name)) is not null
        && !new Setting[] { Settings.Format, Settings.SheetFileName, Settings.SheetLocation, Settings.PublicUrl }.Any(
            group.Settings.Has
        );

    private static WebFile Place(
        Group group,
        string fileName,
        string suffix,
        Content content,
        string extension,
        Origin origin,
        Project project
    )
    {
        var location = (group.Settings.Get(Settings.SheetLocation) ?? "").TrimStart('/').Split('?', 2);
        var (root, pattern) =
            location[0].Length > 0
                ? (project.WebRoot, WithExtensionPlaceholder(location[0], extension) + "?v=[hash]")
                : (project.OutputFolder, fileName);
        if (!pattern.Split('?')[0].Contains("[name]", StringComparison.OrdinalIgnoreCase))
            pattern = pattern.Insert(Math.Max(0, pattern.Split('?')[0].LastIndexOf('.')), suffix);

        var parts = FilePattern
            .Expand(pattern, project.FileStem(group.Name) + suffix, extension, content.Hash)
            .Split('?', 2);
        var query = string.Join('&', location.Skip(1).Concat(parts.Skip(1)));
        query = query.Length > 0 ? "?" + query : "";

        var place = ItemPaths.Full(root, parts[0]);
        var host = group.Settings.Get(Settings.PublicUrl)?.TrimEnd('/');
        var address = new Address(place, query, host is null ? null : $"{host}/{Address.Encode(parts[0])}{query}");
        var isImmutable = pattern.Split('?')[0].Contains("[hash", StringComparison.OrdinalIgnoreCase);
        var file = new WebFile(File(place, content, origin, project) with { IsImmutable = isImmutable }, address);
        return group.Settings.Has(Settings.SheetFileName) || location.Length > 1 || isImmutable
            ? file
            : file.Versioned(project);
    }

    // We write nothing into wwwroot outside the output folder. A file that belongs there is kept in obj, and only
    // served as if it were there.
    private static OutputFile File(string place, Content content, Origin origin, Project project) =>
        Paths.Below(project.OutputFolder, place) is null && project.WebPath(place) is { } webPath
            ? OutputFile.ServedAt(webPath, content, origin, project)
            : new OutputFile(place, OutputRole.Asset, content, origin);

    private static string WithExtensionPlaceholder(string path, string extension) =>
        extension == "jpg" && path.EndsWith(".jpeg", StringComparison.OrdinalIgnoreCase)
            ? path
            : Path.ChangeExtension(path, "[ext]");
}
