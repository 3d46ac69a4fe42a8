using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Protocol;

namespace Sprites.Engine.Sheets;

/// <summary>Names a group's images, and keeps every name inside the folder that it belongs in.</summary>
internal static class FileNames
{
    public const int HashLength = 10;

    public static readonly ValueKind<string?> Pattern = ValueKinds.TextWhere(
        "a relative path without '..', in which [name], [ext], [hash] and [hash:N] may stand, and then any query",
        text => IsSafePath(Expand(text, "name", "png", new string('0', 32)).Split('?')[0])
    );

    public static readonly ValueKind<string?> Location = ValueKinds.TextWhere(
        "a path within the web root, a query, or both",
        text => text.StartsWith('?') || Pattern.Parse(text.TrimStart('/')) is not null
    );

    public static readonly ValueKind<string?> GroupName = ValueKinds.TextWhere(
        "a name of letters, digits, '-', '_' and inner '.'",
        IsGroupName
    );

    public static bool IsGroupName(string name) =>
        name.Length <= 64
        && IsSafeName(name)
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' || IsMark(letter));

    /// <summary>Without a format, the extension of the sheet's location tells it.</summary>
    public static SheetFormat FormatOf(SettingValues settings) =>
        !settings.Has(Settings.Format)
        && Path.GetExtension(settings.Get(Settings.SheetLocation)?.Split('?')[0]) is ['.', .. var extension]
        && Settings.Format.Parse(extension) is SheetFormat format
            ? format
            : settings.Get(Settings.Format);

    /// <param name="group">Gives the name, and the pattern for it.</param>
    /// <param name="suffix">Follows the name, as "-2@2x" does.</param>
    /// <param name="content">Gives the hash.</param>
    /// <param name="extension">Without its dot.</param>
    /// <param name="summary">What the build log says of it.</param>
    /// <param name="project">Gives the folders.</param>
    public static Served Place(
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
        return new Served(file with { Summary = summary }, address);
    }

    /// <summary>A view file lies beside the group's sheet, and is an SVG whatever the pattern of that says.</summary>
    public static Served PlaceViews(ViewFileRequest request, Content content, Project project)
    {
        var settings = request.Group.Settings;
        var parts = settings.Get(Settings.SheetFileName)!.Split('?', 2);
        if (!parts[0].EndsWith("[ext]", StringComparison.OrdinalIgnoreCase))
            parts[0] = Path.ChangeExtension(parts[0], "[ext]");

        var (pattern, origin) = (string.Join('?', parts), request.Images[0].Origin);
        return Place(request.Group, pattern, request.Suffix, content, "svg", origin, project);
    }

    /// <summary>A file name that is close to this text.</summary>
    public static string Safe(string text)
    {
        var name = string.Concat(
            text.Take(100).Select(letter => char.IsLetterOrDigit(letter) || "-_~+".Contains(letter) ? letter : '-')
        );
        return IsSafeName(name) ? name : "_" + name;
    }

    private static Served Place(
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
                ? (project.WebRoot, WithoutExtension(location[0], extension) + "?v=[hash]")
                : (project.OutputFolder, fileName);
        if (!pattern.Split('?')[0].Contains("[name]", StringComparison.OrdinalIgnoreCase))
            pattern = pattern.Insert(Math.Max(0, pattern.Split('?')[0].LastIndexOf('.')), suffix);

        var parts = Expand(pattern, group.Name + suffix, extension, content.Hash).Split('?', 2);
        var query = string.Join('&', location.Skip(1).Concat(parts.Skip(1)));
        query = query.Length > 0 ? "?" + query : "";

        var place = ItemPaths.Full(root, parts[0]);
        var host = group.Settings.Get(Settings.PublicUrl)?.TrimEnd('/');
        var address = new Address(place, query, host is null ? null : $"{host}/{Address.Encode(parts[0])}{query}");
        return new Served(File(place, content, origin, project), address);
    }

    // Outside the output folder we write nothing: such a file lies in obj, and is only served from its place.
    private static OutputFile File(string place, Content content, Origin origin, Project project) =>
        Project.Below(project.OutputFolder, place) is null && project.WebPath(place) is { } webPath
            ? new OutputFile(project.StatePath(StateLayout.Served, webPath), OutputRole.Copy, content, origin)
            {
                WebPath = webPath,
            }
            : new OutputFile(place, OutputRole.Asset, content, origin);

    private static string WithoutExtension(string path, string extension) =>
        extension == "jpg" && path.EndsWith(".jpeg", StringComparison.OrdinalIgnoreCase)
            ? path
            : Path.ChangeExtension(path, "[ext]");

    private static string Expand(string pattern, string name, string extension, string hash)
    {
        for (var length = 1; length <= hash.Length && pattern.Contains(':'); length++)
            pattern = pattern.Replace($"[hash:{length}]", hash[..length], StringComparison.OrdinalIgnoreCase);
        return pattern
            .Replace('\\', '/')
            .Replace("[hash]", hash[..HashLength], StringComparison.OrdinalIgnoreCase)
            .Replace("[ext]", extension, StringComparison.OrdinalIgnoreCase)
            .Replace("[name]", name, StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsSafePath(string path) => Array.TrueForAll(path.Split('/'), IsSafeName);

    /// <summary>A name that every system allows and the web server serves.</summary>
    public static bool IsSafeName(string name) =>
        name is [not ('.' or ' '), ..] and [.., not ('.' or ' ')] and { Length: <= 200 }
        && !name.Contains("..", StringComparison.Ordinal)
        && !name.Any(letter => char.IsControl(letter) || "<>:\"|?*[]#%;".Contains(letter))
        && name.Split('.')[0].ToUpperInvariant()
            is not (
                "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or ['C', 'O', 'M', >= '1' and <= '9']
                or ['L', 'P', 'T', >= '1' and <= '9']
            );

    private static bool IsMark(char letter) =>
        char.GetUnicodeCategory(letter)
            is System.Globalization.UnicodeCategory.NonSpacingMark
                or System.Globalization.UnicodeCategory.SpacingCombiningMark;
}
