using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Requests;
using Sprites.Engine.Sheets;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>What building a bundle gave.</summary>
internal sealed record BundleResult(
    IReadOnlyList<OutputFile> Files,
    IReadOnlyList<Placement> Placements,
    IReadOnlyList<Diagnostic> Diagnostics
);

/// <summary>
/// Spares the work for a bundle whose inputs and outputs are as they were, and gives any other its <see cref="Memo"/>.
/// The engine's version goes into the name of each file, so no other version ever reads it.
/// </summary>
internal sealed class BundleCache(Project project, InputFiles inputs)
{
    private const string PlacementRecord = "placement";

    private readonly List<string> used = [];
    private readonly List<Built> built = [];
    private readonly Dictionary<string, string[]> ourFiles = WrittenFiles.Read(project.OutputFolder);

    public BundleResult GetOrBuild(Bundle bundle, Func<Bundle, Memo, BundleResult> build)
    {
        var memoFile = project.StatePath(StateLayout.Cache, ContentHash.Of(project.Signature + bundle.Name) + ".bin");
        var memo = new Memo(memoFile);
        used.Add(memoFile);
        return GetOrBuild(Key(bundle), bundle.Listings[0].Origin, bundle.Origins, () => build(bundle, memo), memo);
    }

    public BundleResult GetOrBuild(ViewFileRequest request, Func<BundleResult> build)
    {
        var hash = new ContentHash();
        hash.AppendField($"{project.Signature} {request.Name} {request.IsOptional} {request.Group.Settings.Signature}");
        foreach (var image in request.Images)
            hash.AppendField($"{image.Path} {image.Density} {inputs.Stamp(image.Path)}");
        var origins = request.Images.Select(image => image.Origin).ToList();
        return GetOrBuild(hash.Finish(), origins[0], () => origins, build, null);
    }

    /// <summary>Call once the outputs are written. Returns the cache files that are in use.</summary>
    public IReadOnlyList<string> Save()
    {
        foreach (var (file, origins, result, memo) in project.NamesOnly ? [] : built)
        {
            Disk.Write(file, Content.Of(Records.Seal(Write(origins, result))));
            memo?.Save();
        }

        return used;
    }

    private BundleResult GetOrBuild(
        string key,
        Origin origin,
        Func<List<Origin>> origins,
        Func<BundleResult> build,
        Memo? memo
    )
    {
        var file = project.StatePath(StateLayout.Cache, key + ".txt");
        used.Add(file);
        if (
            Records.ReadSealed(file) is { } records
            && FileStamp.AllHold(records)
            && Read(records, origin, origins) is var cached
            && cached.Files.All(IsStillOurs)
        )
        {
            return cached;
        }

        var result = build();
        built.Add(new Built(file, origins, result, memo));
        return result;
    }

    private bool IsStillOurs(OutputFile file) =>
        ourFiles.ContainsKey(file.Path) || Project.Below(project.StateFolder, file.Path) is not null;

    private string Key(Bundle bundle)
    {
        var hash = new ContentHash();
        hash.AppendField(project.Signature);
        foreach (var listing in bundle.Listings)
        {
            hash.AppendField($"{listing.Name} {listing.CodeName} {listing.Images.Count} {listing.Requests.Count}");
            hash.AppendField(listing.Settings.Signature);
            foreach (var (item, _, settings) in listing.Images)
            {
                hash.AppendField(item.Spec);
                hash.AppendField(item.Folders);
                hash.AppendField(settings.Signature);
                hash.AppendField(item.Stamp.Length > 0 ? item.Stamp : inputs.Stamp(project.FullPath(item.Spec)));
            }

            foreach (var sprite in listing.Requests)
                hash.AppendField(sprite.Signature);
            foreach (var source in listing.Requests.SelectMany(sprite => sprite.Sources))
                hash.AppendField(inputs.Stamp(source.Path, source.Stamp));
            foreach (var template in Outputs.Templates.UserTemplate.Of(listing.Settings, project))
                hash.AppendField(inputs.Stamp(template.Path));
        }

        return hash.Finish();
    }

    private static List<string> Write(Func<List<Origin>> originsOf, BundleResult result)
    {
        var answer = new Answer().WithOutputs(result.Files);
        foreach (var file in result.Files)
            answer.With(RecordKind.Stamp, file.Path, FileStamp.Of(file.Path));
        foreach (var placement in result.Placements)
            answer.With([PlacementRecord, .. placement.ToFields()]);

        // A line in a stylesheet or project file may move while the bundle stays the same, so it is kept by number.
        var origins = result.Diagnostics.Count > 0 ? originsOf() : [];
        foreach (var (problem, at) in result.Diagnostics)
        {
            var number = $"{origins.IndexOf(at)}";
            answer.With(
                RecordKind.Diagnostic,
                problem.Code,
                problem.Message,
                number,
                at.File,
                $"{at.Line}",
                $"{at.Column}"
            );
        }

        return answer.Lines;
    }

    private static BundleResult Read(List<string[]> records, Origin origin, Func<List<Origin>> originsOf)
    {
        List<Origin>? origins = null;
        var files = Of(RecordKind.Output)
            .Select(record => new OutputFile(record[1], Enum.Parse<OutputRole>(record[2]), null, origin)
            {
                WebPath = record[3],
            });
        var placements = Of(PlacementRecord).Select(record => Placement.FromFields(record[1..]));
        var warnings = Of(RecordKind.Diagnostic)
            .Select(record =>
                new Problem(false, record[1], record[2]).At(
                    Number(record[3]) is >= 0 and var index
                        ? (origins ??= originsOf())[index]
                        : new Origin(record[4], Number(record[5]), Number(record[6]))
                )
            );
        return new BundleResult([.. files], [.. placements], [.. warnings]);

        IEnumerable<string[]> Of(string kind) => records.Where(record => record[0] == kind);
    }

    private static int Number(string field) => (int)Text.Numbers.Parse(field)!;

    private sealed record Built(string File, Func<List<Origin>> Origins, BundleResult Result, Memo? Memo);
}
