using Sprites.Engine.Stylesheets.Reach;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>
/// Decides which of the images that a filter selects share a view file. A file holds images that load together, has a
/// limited size, and brings a page only a few bytes for images that it does not show.
/// </summary>
internal sealed class ViewBundler(Pages pages, Links links, Audiences audiences)
{
    // These bound the bytes that one page loads for images which it does not show, in all files together. An HTML
    // document may waste only as much as the requests that it saves are worth, since we know all that it shows.
    private const long MostWaste = 9_000;
    private const long WorthOfRequest = 800;

    // The most bytes of one file. The lower limit applies if a script or a Razor view names its images, because such
    // code may name many and show only one.
    private const long HeaviestFile = 60_000;
    private const long HeaviestUncertainFile = 10_000;

    // A heavier image keeps its own URL. Saving its request would gain little, and a page that does not show it would
    // pay much for it.
    private const long HeaviestImage = 5_000;

    // An image is offered only to the last few files, which bounds the time. Those are the likeliest to take it, since
    // images that the same sources name are handled one after another.
    private const int FilesTried = 12;

    private readonly Dictionary<SourceFile, long> allowance = [];

    public List<List<ViewImage>> Bundle(List<ViewImage> images)
    {
        var described = images
            .FindAll(image => image.Weight <= HeaviestImage)
            .ConvertAll(image => new Batch([image], Viewers(image), image.Weight));
        foreach (var (source, count) in described.SelectMany(each => each.Viewers).CountBy(source => source))
            allowance[source] = pages.IsWholePage(source) ? Math.Min(MostWaste, WorthOfRequest * count) : MostWaste;

        List<List<ViewImage>> all =
        [
            .. images.Where(image => image.Weight > HeaviestImage).Select(image => new List<ViewImage> { image }),
        ];
        var kinds = described.GroupBy(each => KindOf(each.Images[0])).OrderByDescending(kind => kind.Count());
        foreach (var kind in kinds)
        {
            var files = new List<Batch>();
            var alike = kind.GroupBy(each => each.Viewers, HashSet<SourceFile>.CreateSetComparer())
                .OrderByDescending(each => each.Count())
                .ToList();
            foreach (var batch in alike.SelectMany(Filled))
            {
                if (!files.TakeLast(FilesTried).Any(file => TryMerge(file, batch)))
                    files.Add(batch);
            }

            all.AddRange(files.Select(file => file.Images));
        }

        return all;
    }

    private HashSet<SourceFile> Viewers(ViewImage image) =>
        [.. image.Occurrences.SelectMany(each => audiences.Of(each.Use)).SelectMany(audience => audience.Sources)];

    /// <summary>
    /// A key that is equal for images of one size and theme that the same pages load under the same condition.
    /// </summary>
    private string KindOf(ViewImage image)
    {
        var stylesheets = image.Occurrences.Select(each => each.Use.Stylesheet).Distinct().ToList();
        var linkers = stylesheets.SelectMany(links.LinkersOf).Select(source => source.Path).ToList();
        var loaders =
            linkers.Count > 0 ? linkers : stylesheets.SelectMany(links.EntriesOf).Select(each => each.WebPath ?? "");
        var occasions = image.Occurrences.SelectMany(each => audiences.Of(each.Use)).Select(each => each.Occasion);
        var occasion = occasions.DefaultIfEmpty("").Min(StringComparer.Ordinal);
        return string.Join(
            '\n',
            [image.Shape, image.Theme, occasion, .. loaders.Distinct().Order(StringComparer.Ordinal)]
        );
    }

    /// <summary>Images with the same viewers, lightest first, in files up to the weight limit.</summary>
    private List<Batch> Filled(IEnumerable<Batch> singles)
    {
        var files = new List<Batch>();
        foreach (var single in singles.OrderBy(each => each.Weight))
        {
            if (files.Count == 0 || !TryMerge(files[^1], single))
                files.Add(single);
        }

        return files;
    }

    private bool TryMerge(Batch file, Batch added)
    {
        var (ours, theirs) = (file.Viewers, added.Viewers);
        var wholePages = ours.Concat(theirs).Count(pages.IsWholePage);
        var isCertain = wholePages > 0 && wholePages == ours.Count + theirs.Count;
        var waste = ours.Except(theirs)
            .Select(source => (Source: source, Bytes: added.Weight))
            .Concat(theirs.Except(ours).Select(source => (Source: source, Bytes: file.Weight)))
            .ToList();
        if (
            file.Weight + added.Weight > (isCertain ? HeaviestFile : HeaviestUncertainFile)
            || (isCertain && !ours.Overlaps(theirs))
            || waste.Exists(each => each.Bytes > allowance[each.Source])
        )
        {
            return false;
        }

        waste.ForEach(each => allowance[each.Source] -= each.Bytes);
        file.Images.AddRange(added.Images);
        file.Viewers.UnionWith(theirs);
        file.Weight += added.Weight;
        return true;
    }

    private sealed class Batch(List<ViewImage> images, HashSet<SourceFile> viewers, long weight)
    {
        public List<ViewImage> Images => images;

        /// <summary>The sources that may show one of its images.</summary>
        public HashSet<SourceFile> Viewers => viewers;

        public long Weight { get; set; } = weight;
    }
}
