using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Files;

/// <summary>
/// Finds the line of an item or a property in its project file. MSBuild tells a task only the file, so this picks the
/// element that fits best.
/// </summary>
internal static partial class ProjectLines
{
    private static readonly ConcurrentDictionary<string, XElement[]> Projects = new();

    /// <summary>The place as text for a message, such as App.csproj(12,5).</summary>
    public static string Describe(Origin origin) =>
        Locate(origin) is { Line: > 0 } at ? $"{at.File}({at.Line},{at.Column})" : origin.File;

    public static Origin Locate(Origin origin)
    {
        if (origin.Line > 0 || (origin.ItemType ?? origin.Setting) is null)
            return origin;

        var elements = Projects.GetOrAdd(origin.File, Load);
        var best = elements
            .Where(element => Is(element.Name, origin.ItemType ?? origin.Setting))
            .Reverse()
            .MaxBy(element => Likeness(element, origin));
        IXmlLineInfo? place = (best is null ? null : SettingOn(best, origin.Setting)) ?? best;
        return new Origin(origin.File, place?.LineNumber ?? 1, place?.LinePosition ?? 1);
    }

    /// <summary>Drops the parsed project files. A watcher calls it, since they may have been edited.</summary>
    public static void Forget() => Projects.Clear();

    private static XElement[] Load(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return [.. XDocument.Load(stream, LoadOptions.SetLineInfo).Descendants()];
        }
        catch (Exception error) when (error is XmlException or IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>
    /// Scores how likely an element is to be the origin. Best is one that matches the item and has the setting (5 to
    /// 7), then an item definition with the setting (3), then one that only matches (1 to 3). An Include counts one
    /// more than an Update.
    /// </summary>
    private static int Likeness(XElement element, Origin origin)
    {
        var include = (string?)element.Attribute("Include");
        var patterns = include ?? (string?)element.Attribute("Update");
        var hasSetting = SettingOn(element, origin.Setting) is not null;
        if (patterns is null)
            return hasSetting ? 3 : 0;

        var spec = origin.ItemSpec.Replace('\\', '/');
        var match = patterns.Split(';', StringSplitOptions.TrimEntries).Max(pattern => Match(pattern, spec));
        return match == 0 ? 0 : match + (hasSetting ? 4 : 0) + (include is null ? 0 : 1);
    }

    // Gives 2 for a match, and 0 for none. An expression such as $(Folder) may stand for anything, so a match that
    // relies on one gives only 1.
    private static int Match(string pattern, string spec)
    {
        var open = Expression().Replace(Uri.UnescapeDataString(pattern).Replace('\\', '/'), "**");
        return Glob.IsMatch(open, spec) ? (Expression().IsMatch(pattern) ? 1 : 2) : 0;
    }

    private static XObject? SettingOn(XElement element, string? setting) =>
        element.Attributes().FirstOrDefault(attribute => Is(attribute.Name, setting))
        ?? (XObject?)element.Elements().FirstOrDefault(child => Is(child.Name, setting));

    private static bool Is(XName name, string? text) => name.LocalName.Equals(text, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"[$@%]\(.*\)")]
    private static partial Regex Expression();
}
