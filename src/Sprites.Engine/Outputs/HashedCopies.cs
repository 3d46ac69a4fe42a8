using System.Text;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>
/// Gives the files that the app serves URLs that can be cached for good. The files in wwwroot keep their names and
/// refer to each other as icons.png?v=hash, so that the folder works by itself. The app serves copies from obj instead:
/// images as icons.hash.png, and stylesheets and other texts with their URLs changed to match.
/// </summary>
internal static class HashedCopies
{
    private const string Query = "?v=";

    public static BundleResult AddTo(BundleResult result, Project project)
    {
        var local = result.Files.Where(file => file is { Version: not null, IsHostedElsewhere: false });
        var versions = project.IsWatched ? [] : local.ToList();
        var files = result.Files.SelectMany(file =>
            project.IsWatched ? WithFormerCopies(file, project) : WithCopies(file, versions, project)
        );
        return result with { Files = [.. files] };
    }

    public static bool IsSassOrLike(string path) => Path.GetExtension(path) is ".scss" or ".sass" or ".less" or ".styl";

    private static IEnumerable<OutputFile> WithCopies(OutputFile file, List<OutputFile> versions, Project project)
    {
        var webPath = WebPathOf(file, project);
        var served =
            IsSassOrLike(file.Path) || (webPath is not null && !IsImage(file))
                ? WithHashedUrls(file.Content!, versions)
                : null;
        if (served is null)
        {
            yield return file;
        }
        else if (webPath is null)
        {
            yield return file with
            {
                Content = served,
            };
        }
        else
        {
            yield return file with
            {
                Role = OutputRole.Source,
            };
            yield return OutputFile.ServedAt(webPath, served, file.Origin, project) with
            {
                Replaces = file.Path,
            };
        }

        if (file.Version is not null && webPath is not null)
        {
            var hashed = Address.WithVersion(webPath, file.Version);
            yield return OutputFile.ServedAt(hashed, served ?? file.Content!, file.Origin, project) with
            {
                IsImmutable = true,
            };
        }
    }

    /// <summary>
    /// A running app goes on asking for the copies that it was built with, so a watcher writes the new content under
    /// those old names.
    /// </summary>
    private static IEnumerable<OutputFile> WithFormerCopies(OutputFile file, Project project)
    {
        if (WebPathOf(file, project) is not { } webPath)
            return [file];

        var copy = project.StatePath(StateLayout.Served, webPath);
        var folder = Path.GetDirectoryName(copy)!;
        var former = (file.Version is not null && Directory.Exists(folder) ? Directory.GetFiles(folder) : [])
            .Where(path => IsCopyOf(path, copy))
            .Concat(copy != file.Path && File.Exists(copy) ? [copy] : []);
        return [file, .. former.Select(path => new OutputFile(path, OutputRole.Source, file.Content, file.Origin))];
    }

    // A Release build may have served a PNG as WebP. Writing PNG bytes under that name is safe, because browsers tell
    // an image's format by its content.
    private static bool IsCopyOf(string path, string original) =>
        Address.WithoutVersion(path) is { } plain
        && Path.ChangeExtension(plain, null) == Path.ChangeExtension(original, null)
        && Path.GetExtension(path).Replace(".webp", ".png") == Path.GetExtension(original).Replace(".webp", ".png");

    private static string? WebPathOf(OutputFile file, Project project) =>
        file.Role == OutputRole.Copy ? file.WebPath
        : file.Role == OutputRole.Asset ? project.WebPath(file.Path)
        : null;

    private static bool IsImage(OutputFile file) =>
        file.IsImmutable || (file.Version is not null && Path.GetExtension(file.Path) != ".css");

    /// <summary>Changes each icons.png?v=hash in a text to icons.hash.png. Returns null if there is none.</summary>
    private static Content? WithHashedUrls(Content content, List<OutputFile> versioned)
    {
        if (versioned.Count == 0 || content.Bytes.AsSpan().IndexOf("?v="u8) < 0)
            return null;

        var extensions = new Dictionary<string, string>();
        foreach (var file in versioned)
            extensions[file.Version!] = Path.GetExtension(file.Path);

        var text = Encoding.UTF8.GetString(content.Bytes);
        var renamed = new StringBuilder();
        var done = 0;
        for (var at = 0; (at = text.IndexOf(Query, at, StringComparison.Ordinal)) >= 0; at++)
        {
            var start = at + Query.Length;
            var version = text.Substring(start, Math.Min(FilePattern.HashLength, text.Length - start));
            if (!extensions.TryGetValue(version, out var extension) || !text.AsSpan(done..at).EndsWith(extension))
                continue;

            renamed.Append(text, done, at - done - extension.Length).Append('.').Append(version).Append(extension);
            done = start + version.Length;
        }

        return done == 0 ? null : Content.Of(renamed.Append(text, done, text.Length - done).ToString());
    }
}
