using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Engine.Threads;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>A mention, and the file that it stands in.</summary>
internal sealed record Found(SourceFile File, Mention Mention)
{
    public string Key { get; } = Accents.Compose(Mention.Key);

    public string Detail => Accents.Compose(Mention.Detail);

    public Origin Origin => File.OriginOf(Mention);
}

/// <summary>
/// Some source files, whose mentions can be looked up. Every look-up is recorded in the <see cref="Vocabulary"/>, so
/// the task notices each edit that would change the answer.
/// </summary>
internal sealed class SourceSet(List<SourceFile> files, SourceHashes hashes)
{
    private readonly Dictionary<MentionKind, List<Found>> found = [];
    private readonly Dictionary<MentionKind, ILookup<string, Found>> byKey = [];

    public List<SourceFile> Files => files;

    public static SourceSet Of(BuildRequest request, InputFiles inputs)
    {
        var project = request.Project;
        string[] ownTypes = [ItemTypes.Source, ItemTypes.Scoped, ItemTypes.ContentStylesheet];
        var own = ownTypes.SelectMany(request.OfType).Select(item => new SourceFile(PathOf(item), inputs));
        var served = request.Assets.Select(asset => new SourceFile(asset.Path, inputs) { Library = asset.Library });
        var compiled = request
            .OfType(ItemTypes.PackageAssembly)
            .Select(item => SourceFile.OfAssembly(PathOf(item), inputs));
        var referenced = request
            .OfType(ItemTypes.ReferencedSource)
            .Select(item => new SourceFile(PathOf(item), inputs) { IsReferenced = true });

        // An icon set or an image list names all of its images, which must not count as using them.
        string[] listTypes = [ItemTypes.IconSet, ItemTypes.ImageList];
        var lists = listTypes.SelectMany(request.OfType).Select(PathOf).ToHashSet();
        var files = PublishedFolders
            .Without([.. own, .. referenced])
            .Concat(served)
            .Concat(compiled)
            .Where(file => file.Kind != SourceKind.None && !lists.Contains(file.Path))
            .DistinctBy(file => file.Path)
            .OrderBy(file => file.Path, StringComparer.Ordinal);
        return new SourceSet(project.NamesOnly ? [] : [.. files], new SourceHashes());

        string PathOf(Item item) => project.FullPath(item.Spec);
    }

    public SourceSet Where(Predicate<SourceFile> test) => new(files.FindAll(test), hashes);

    /// <summary>The files that have any mention of a kind.</summary>
    public SourceSet Having(MentionKind kind) => new([.. All(kind).Select(each => each.File).Distinct()], hashes);

    public IEnumerable<Found> All(MentionKind kind) => Starting(kind, "");

    /// <summary>The mentions whose key has this prefix, whatever the letter case.</summary>
    public IEnumerable<Found> Starting(MentionKind kind, string start)
    {
        hashes.VocabularyOf(kind).Starts.Add(start);
        return Scan(kind).Where(each => each.Key.StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The mentions that have exactly this key. Only the names of files may differ in letter case.</summary>
    public IEnumerable<Found> Named(MentionKind kind, string key)
    {
        hashes.VocabularyOf(kind).Keys.Add(key);
        if (!byKey.TryGetValue(kind, out var lookup))
        {
            var comparer = kind == MentionKind.File ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
            byKey[kind] = lookup = Scan(kind).ToLookup(each => each.Key, comparer);
        }

        return lookup[key];
    }

    /// <summary>
    /// The files in which a name occurs. The scanner splits a name such as md:w-1/2 into words, so a file counts if it
    /// has all of them.
    /// </summary>
    public IEnumerable<SourceFile> WithName(string name)
    {
        var having = Scanner
            .Scan(new SourceText(name, SourceKind.Data), MentionKind.Word)
            .ConvertAll(word => Named(MentionKind.Word, word.Key).Select(each => each.File));
        return having.Count == 0 ? files : having.Aggregate(Enumerable.Intersect);
    }

    public bool HasName(string name) => WithName(name).Any();

    /// <summary>
    /// The text of the <see cref="SourceHashes"/>, by which the task skips the engine after an edit that does not
    /// matter. Files that were also read in another way are left out, since any edit of those may matter.
    /// </summary>
    public string SaveHashes(InputFiles inputs)
    {
        foreach (var file in files.Where(file => file.Scanned.Count > 0 && inputs.IsOnlySource(file.Path)))
            hashes.Add(file.Path, file.Scanned);
        return hashes.ToString();
    }

    private List<Found> Scan(MentionKind kind)
    {
        if (found.TryGetValue(kind, out var known))
            return known;

        var mentions = Cores.Map(files, isParallel: true, file => file.Mentions(kind));
        return found[kind] =
        [
            .. files.SelectMany((file, i) => mentions[i].Select(mention => new Found(file, mention))),
        ];
    }
}
