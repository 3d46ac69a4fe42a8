using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>Decides which stylesheets are looked at, and which of those must be served as they are.</summary>
internal sealed class StylesheetSelection(
    BuildRequest request,
    List<Stylesheet> stylesheets,
    Lazy<Links> links,
    IntegrityPins pins
)
{
    private readonly Project project = request.Project;
    private int unloaded;

    /// <summary>
    /// Whether the project or any of its stylesheets has a filter, which selects images without a mark.
    /// </summary>
    public bool HasFilter =>
        HasProjectFilter
        || stylesheets.Exists(each =>
            each.Item.Source.Type == ItemTypes.Stylesheet && UrlFilter.IsSet(each.Item, project)
        );

    public int LookedAt { get; private set; }

    private bool HasProjectFilter => project.HasFilter || project.Optimization.SpritesImages;

    public void Select(Report report)
    {
        foreach (var stylesheet in stylesheets.Where(each => each.Item.Source.Type == ItemTypes.Stylesheet))
        {
            var hasMarks =
                !stylesheet.IsOfLibrary && SpriteMarks.AreIn(stylesheet.Text, stylesheet.Item["QueryParameter"]);
            var isWanted = hasMarks || stylesheet.IsServedOnlyByUs;
            if (!isWanted && !IsLoaded(stylesheet))
            {
                unloaded++;
                continue;
            }

            LookedAt++;

            // A running app goes on serving the copy that it started with. So while it is watched, a copy is made even
            // of a stylesheet without images.
            isWanted |= project.IsWatched || stylesheet.Contains("url(") || stylesheet.Contains("image-set(");
            var log = stylesheet.ReportOf(report);
            if (isWanted && log.Try(stylesheet.Item.Origin, stylesheet.SelectForRewriting) is not null)
                stylesheet.WhyUnchanged = Obstacle(stylesheet);
        }
    }

    /// <summary>A library cannot know what the app links, so all of its stylesheets count.</summary>
    public bool IsLoaded(Stylesheet stylesheet) => project.IsPart || links.Value.MayBeLoaded(stylesheet);

    /// <summary>Why a stylesheet must be served as it is, or null if we may serve a copy.</summary>
    public Declined? Obstacle(Stylesheet stylesheet)
    {
        if (pins.Of(stylesheet.WebPath ?? FileMentions.ScopedBundle, stylesheet.Bytes) is { } pin)
            return Declined.Pinned(pin.Short);
        if (stylesheet.WebPath is not { } webPath)
            return null;
        if (HashedNames.IsHashed(webPath))
            return Declined.HashInName();
        return (request.AssetAt(webPath + ".gz") ?? request.AssetAt(webPath + ".br")) is { } packed
            ? Declined.Precompressed(Path.GetFileName(packed.WebPath))
            : null;
    }

    /// <summary>
    /// Describes, for the build log, the stylesheets that a filter did not look at, and how to add each kind.
    /// </summary>
    public IEnumerable<string> PassedOver()
    {
        var unlisted = stylesheets.Where(each => each.Item.Source.Type != ItemTypes.Stylesheet).ToList();
        if (unlisted.Count(IsInLibraries) is > 0 and var inLibraries && project.HasFilter && !project.Optimization.IsOn)
            yield return $"{inLibraries} in wwwroot/lib (add <SpriteStylesheet Include=\"wwwroot/lib/**/*.css\" />)";

        var known = stylesheets.Select(each => each.Path).ToHashSet(WrittenFiles.PathComparer);
        var folders =
            from item in request.OfType(ItemTypes.ContentStylesheet).Concat(request.OfType(ItemTypes.Source))
            let path = project.FullPath(item.Spec)
            where SourceKinds.IsCss(path) && !SourceKinds.IsScopedCss(path) && !known.Contains(path)
            let parts = project.Relative(path).Split('/')
            where parts is [not (".." or "wwwroot"), _, ..]
            select parts[0];
        foreach (var (folder, count) in HasProjectFilter ? folders.CountBy(folder => folder) : [])
        {
            yield return $"{count} in {folder} (if the app serves that folder, add <SpriteStylesheet "
                + $"Include=\"{folder}/**/*.css\" Link=\"wwwroot/{folder}/%(RecursiveDir)%(Filename).css\" />)";
        }

        if (unloaded > 0)
            yield return $"{unloaded} that no page links (if one is loaded all the same, write its name in your source)";
    }

    private static bool IsInLibraries(Stylesheet stylesheet) => SourceKinds.LibraryOf(stylesheet.WebFolder) is not null;
}
