using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>
/// Reads a SpriteImageList: paths and globs relative to the list, # comments, and @other.txt includes.
/// </summary>
internal sealed class ImageLists(Item list, Project project, InputFiles inputs, Report report)
{
    private readonly Dictionary<string, string[]> ourFiles = WrittenFiles.Read(project.OutputFolder);
    private readonly HashSet<string> done = new(WrittenFiles.PathComparer);
    private readonly List<Item> items = [];

    /// <summary>The images, each with the metadata of the list's item.</summary>
    public List<Item> Expand()
    {
        Read(project.FullPath(list.Spec), list.Origin, []);
        return items;
    }

    /// <summary>
    /// A line without its comment and quotes. A # begins a comment only at the start of the line or between spaces, so
    /// that a file name can have one.
    /// </summary>
    public static string Entry(string line)
    {
        var text = line.Trim().Replace('\t', ' ');
        var comment = text.StartsWith('#') ? 0 : (text + " ").IndexOf(" # ", StringComparison.Ordinal);
        return (comment < 0 ? text : text[..comment]).Trim().Trim('"').Replace('\\', '/');
    }

    private void Read(string path, Origin askedAt, string[] chain)
    {
        if (chain.Contains(path, WrittenFiles.PathComparer))
            report.Add(Problems.ListCycle(string.Join(" -> ", chain.Append(path).Select(project.Relative))), askedAt);
        else if (chain.Length == Limits.Nesting)
            report.Add(Problems.PastLimit(path, "levels of nesting", Limits.Nesting), askedAt);
        else if (done.Add(path) && report.Try(askedAt, () => inputs.ReadText(path)) is { } text)
            ReadLines(path, text, [.. chain, path]);
    }

    private void ReadLines(string path, string text, string[] chain)
    {
        var folder = Path.GetDirectoryName(path)!;
        foreach (var (index, entry) in text.Split('\n').Select(Entry).Index().Where(line => line.Item.Length > 0))
        {
            var at = new Origin(path, index + 1, 1);
            if (entry.Any(char.IsControl))
                report.Add(Problems.BadText(path, "it holds control characters"), at);
            else if (entry[0] == '@')
                Read(Find(folder, entry[1..].Trim(), at), at, chain);
            else if (!Glob.HasWildcard(entry))
                items.Add(list with { Spec = Find(folder, entry, at), Folders = "", ListedAt = at });
            else
                AddMatches(folder, entry, at);
        }
    }

    private string Find(string folder, string entry, Origin at)
    {
        var spelt = ItemPaths.Full(folder, entry);
        var found = Path.IsPathRooted(entry) ? spelt : inputs.Find(folder, entry) ?? spelt;
        if (Accents.Compose(found) != Accents.Compose(spelt))
            report.Add(Problems.SpellingDiffers(entry, project.Relative(found)), at);
        return found;
    }

    private void AddMatches(string folder, string pattern, Origin at)
    {
        var matches = Glob.Expand(folder, pattern, inputs)
            .Where(match => !ourFiles.ContainsKey(match.Path) && Path.GetFileName(match.Path) != WrittenFiles.FileName)
            .ToList();
        if (matches.Count == 0)
            report.Add(Problems.PatternMatchesNothing(pattern), at);
        items.AddRange(
            matches.Select(match => list with { Spec = match.Path, Folders = match.Folders, ListedAt = at })
        );
    }
}
