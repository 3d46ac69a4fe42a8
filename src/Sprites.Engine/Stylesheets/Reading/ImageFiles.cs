using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>The file behind a URL.</summary>
/// <param name="Path">Where it lies.</param>
/// <param name="IsServed">Whether the URL shows it without our help.</param>
internal sealed record FoundImage(string Path, bool IsServed)
{
    /// <summary>Whether the project keeps it out of the published site.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>Where it must be served for its URL to work, if it lies beside a stylesheet that has a Link.</summary>
    public string? MissingAt { get; init; }
}

/// <summary>Finds the file behind a URL, within the project and the libraries that it references.</summary>
internal sealed class ImageFiles(BuildRequest request, List<ImageItem> images, InputFiles inputs)
{
    private readonly Project project = request.Project;
    private readonly Dictionary<string, string[]> ours = WrittenFiles.Read(request.Project.OutputFolder);
    private readonly Dictionary<string, ImageFile> files = [];
    private readonly ILookup<string, ImageItem> items = images.ToLookup(
        image => request.Project.FullPath(image.Item.Spec),
        WrittenFiles.PathComparer
    );

    /// <summary>The SpriteImage item that configures this file.</summary>
    public ImageItem? ItemOf(string path) => items[path].LastOrDefault();

    public ImageFile At(string path) =>
        files.TryGetValue(path, out var known) ? known : files[path] = new ImageFile(path, inputs);

    /// <exception cref="Declined">The URL leads outside the project, or to an output.</exception>
    /// <exception cref="ProblemException">There is no such file.</exception>
    public FoundImage Find(string urlPath, Stylesheet stylesheet, Action<Problem> warn)
    {
        var webPath = WebUrl.Resolve(stylesheet.WebFolder, urlPath);
        if (webPath.Contains('\0') || webPath.Contains(':'))
            throw Declined.NotLocal();

        if (request.AssetAt(webPath) is { } linked && linked.Item[ItemTypes.Link] is not null)
            return new FoundImage(linked.Path, IsServed: true) { IsExcluded = !linked.IsPublished };

        var places = Places(webPath, urlPath, stylesheet).ToList();
        foreach (var (root, relative) in places)
        {
            if (inputs.Find(root, relative) is not { } path)
                continue;
            if (ours.ContainsKey(path))
                throw Declined.OurOutput();
            if (!items.Contains(path) && !IsWithin(root == project.WebRoot ? project.Folder : root, path))
                throw Declined.NotLocal();

            var spelt = Path.GetFullPath(Path.Combine(root, relative));
            if (Accents.Compose(spelt) != Accents.Compose(path))
                warn(Problems.SpellingDiffers(urlPath, project.Relative(path)));
            if (root == project.Folder)
                return Beside(stylesheet, path, webPath);
            return new FoundImage(path, spelt == path) { IsExcluded = IsExcluded(path) };
        }

        // On a first build, our own outputs and another library's are not there yet.
        var expected = Path.GetFullPath(Path.Combine(places[0].Root, places[0].Relative));
        if (places[0].Root == project.WebRoot && webPath.Contains("_content/", StringComparison.Ordinal))
            throw Declined.NotLocal();
        throw Problems.MissingFile(expected).Exception();
    }

    private static FoundImage Beside(Stylesheet stylesheet, string path, string webPath) =>
        stylesheet switch
        {
            { WebPath: null } => new(path, IsServed: false),
            { IsServedWhereItLies: true } => new(path, IsServed: true),

            // A browser stops at the root of the site.
            _ when stylesheet.Item[ItemTypes.Link] is not null => new(path, IsServed: false)
            {
                MissingAt = webPath.Replace("../", ""),
            },
            _ => new(path, IsServed: false) { IsExcluded = true },
        };

    private bool IsExcluded(string path) =>
        project.IsWeb && project.WebPath(path) is { } webPath && request.AssetAt(webPath) is not { IsPublished: true };

    private IEnumerable<(string Root, string Relative)> Places(string webPath, string urlPath, Stylesheet stylesheet)
    {
        var inApp = urlPath.StartsWith('/') ? webPath : WebUrl.Resolve(project.BasePath, webPath);
        var libraries = request
            .OfType(ItemTypes.Library)
            .Select(item => (Root: project.FullPath(item.Spec), Base: item["BasePath"] + "/"));
        foreach (var (root, basePath) in libraries.Prepend((project.WebRoot, project.SdkBasePath)))
        {
            if (basePath.Length > 1 && inApp.StartsWith(basePath, StringComparison.OrdinalIgnoreCase))
                yield return (root, inApp[basePath.Length..]);
        }

        yield return (project.WebRoot, webPath);

        foreach (var (root, _) in libraries.Where(library => library.Base == "/"))
            yield return (root, webPath);

        // A browser stops at the root of the site.
        if (webPath.StartsWith("../", StringComparison.Ordinal))
            yield return (project.WebRoot, webPath.Replace("../", ""));

        // Scoped and linked stylesheets may name a file beside themselves.
        if (!urlPath.StartsWith('/') && Paths.Below(project.Folder, stylesheet.Path) is { } own)
            yield return (project.Folder, WebUrl.Resolve(own[..(own.LastIndexOf('/') + 1)], urlPath));
    }

    /// <summary>Whether a file lies in a folder, with no symbolic link on the way that leads out of it.</summary>
    private static bool IsWithin(string root, string path)
    {
        if (Paths.Below(root, path) is null)
            return false;

        for (var part = path; part.Length > root.Length; part = Path.GetDirectoryName(part)!)
        {
            if (
                File.ResolveLinkTarget(part, returnFinalTarget: false) is { } target
                && !IsWithin(root, target.FullName)
            )
            {
                return false;
            }
        }

        return true;
    }
}
