using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.Reading;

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
    public (string Path, bool IsServed) Find(string urlPath, Stylesheet stylesheet, Action<Problem> warn)
    {
        var webPath = WebUrl.Resolve(stylesheet.WebFolder, urlPath);
        if (webPath.Contains('\0') || webPath.Contains(':'))
            throw Declined.NotLocal();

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
            return (path, spelt == path && root != project.Folder);
        }

        // On a first build, our own outputs and another library's are not there yet.
        var expected = Path.GetFullPath(Path.Combine(places[0].Root, places[0].Relative));
        if (places[0].Root == project.WebRoot && webPath.Contains("_content/", StringComparison.Ordinal))
            throw Declined.NotLocal();
        throw Problems.MissingFile(expected).Exception();
    }

    private IEnumerable<(string Root, string Relative)> Places(string webPath, string urlPath, Stylesheet stylesheet)
    {
        var inApp = urlPath.StartsWith('/') ? webPath : WebUrl.Resolve(project.BasePath, webPath);
        var libraries = request
            .OfType("Library")
            .Select(item => (Root: project.FullPath(item.Spec), Base: item["BasePath"] + "/"));
        foreach (var (root, basePath) in libraries.Prepend((project.WebRoot, project.BasePath)))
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

    /// <summary>Also no link on the way may lead out.</summary>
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
