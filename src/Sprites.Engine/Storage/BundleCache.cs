using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Templates;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>
/// Skips building a bundle or a view file whose inputs and outputs have not changed. The engine's version goes into the
/// name of each cache file, so no other version ever reads it.
/// </summary>
internal sealed class BundleCache(Project project, InputFiles inputs)
{
    private const string PlacementRecord = "placement";

    private readonly List<string> used = [];
    private readonly List<Built> built = [];
    private readonly Dictionary<string, string[]> ourFiles = WrittenFiles.Read(project.OutputFolder);

    public BundleResult GetOrBuild(Bundle bundle, Func<BundleResult> build) =>
        GetOrBuild(bundle.Groups.SelectMany(InputsOf), bundle.Groups[0].Origin, bundle.Origins, build);

    public BundleResult GetOrBuild(ViewFileRequest request, Func<BundleResult> build)
    {
        string[] own = [request.Name, $"{request.IsOptional}", request.Group.Settings.Signature];
        var images = request.Images.Select(image => $"{image.Path} {image.Density} {inputs.Stamp(image.Path)}");
        var origins = request.Images.Select(image => image.Origin).ToList();
        return GetOrBuild(own.Concat(images), origins[0], () => origins, build);
    }

    /// <summary>Call once the outputs are written. Returns the cache files that are in use.</summary>
    public IEnumerable<string> Save()
    {
        foreach (var (file, origins, result) in project.NamesOnly ? [] : built)
            Disk.Write(file, Content.Of(Records.Seal(Write(origins, result))));

        return used;
    }

    private BundleResult GetOrBuild(
        IEnumerable<string> key,
        Origin origin,
        Func<List<Origin>> origins,
        Func<BundleResult> build
    )
    {
        var name = ContentHash.Of(string.Join('\0', key.Prepend(project.Signature)));
        var file = project.StatePath(StateLayout.Cache, name + ".txt");
        lock (used)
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
        lock (built)
            built.Add(new Built(file, origins, result));
        return result;
    }

    private bool IsStillOurs(OutputFile file) =>
        ourFiles.ContainsKey(file.Path) || project.IsInStateFolder(file.Path);

    private IEnumerable<string> InputsOf(Group group) =>
        [
            $"{group.Name} {group.CodeName} {group.Sprites.Count} {group.UnprunedHash} {group.HasTypedNames}",
            group.Settings.Signature,
            .. group.IconLinks.Select(link => link.ToString()),
            .. group.Sprites.Select(sprite => sprite.MayBeWrittenOut ? sprite.Signature + "+" : sprite.Signature),
            .. group.Sprites.SelectMany(sprite => sprite.Sources).Select(each => inputs.Stamp(each.Path, each.Stamp)),
            .. UserTemplate.Of(group.Settings, project).Select(template => inputs.Stamp(template.Path)),
        ];

    private static List<string> Write(Func<List<Origin>> originsOf, BundleResult result)
    {
        var response = new Response().WithOutputs(result.Files);
        foreach (var file in result.Files)
            response.With(RecordKind.Stamp, file.Path, FileStamp.Of(file.Path));
        foreach (var placement in result.Placements)
            response.With([PlacementRecord, .. placement.ToFields()]);

        // A warning's line in a stylesheet or project file may move while the bundle stays the same. So the cache saves
        // the warning's index among the bundle's origins, and finds the current line from that.
        var origins = result.Diagnostics.Count > 0 ? originsOf() : [];
        foreach (var (problem, at) in result.Diagnostics)
        {
            var number = $"{origins.IndexOf(at)}";
            response.With(
                RecordKind.Diagnostic,
                problem.Code,
                problem.Message,
                number,
                at.File,
                $"{at.Line}",
                $"{at.Column}"
            );
        }

        return response.Lines;
    }

    private static BundleResult Read(List<string[]> records, Origin origin, Func<List<Origin>> originsOf)
    {
        List<Origin>? origins = null;
        var files = Of(RecordKind.Output)
            .Select(record => new OutputFile(record[1], Enum.Parse<OutputRole>(record[2]), null, origin)
            {
                WebPath = record[3],
                Replaces = record[4],
                IsImmutable = bool.Parse(record[5]),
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

    private static int Number(string field) => (int)Numbers.Parse(field)!;

    private sealed record Built(string File, Func<List<Origin>> Origins, BundleResult Result);
}
