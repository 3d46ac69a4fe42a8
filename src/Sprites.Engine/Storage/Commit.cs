using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Usage;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>Writes what changed and deletes what is stale. After any error it does neither.</summary>
internal sealed class Commit(BuildRequest request, SourceSet sources, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;

    /// <summary>False if a later pass must not take this run's result as still holding.</summary>
    public bool IsFinal { get; init; } = true;

    public string Run(List<OutputFile> files, BundleCache cache)
    {
        if (project.NamesOnly)
            files = files.FindAll(file => file.Role == OutputRole.Code);

        var origin = new Origin(project.File);
        var response = report.Try(origin, () =>
        {
            var ledger = project.NamesOnly || project.IsReadOnly ? null : new Ledger(project.OutputFolder);
            var changed = files.FindAll(file => file.Content is not null && !Disk.Holds(file.Path, file.Content));
            CheckForClashes(files, changed, ledger);
            return report.HasErrors && !project.NamesOnly ? null : Write(files, changed, ledger, cache);
        });
        return (response ?? new Response().WithDiagnostics(report)).ToString();
    }

    private void CheckForClashes(List<OutputFile> files, List<OutputFile> changed, Ledger? ledger)
    {
        // Names that differ only in case clash on Windows and macOS, so they do everywhere.
        var seen = new Dictionary<string, OutputFile>(StringComparer.OrdinalIgnoreCase);
        foreach (var file in files.Where(file => !seen.TryAdd(file.Path, file)))
        {
            report.Add(
                Problems.OutputClash(project.Relative(file.Path), ProjectLines.Describe(seen[file.Path].Origin)),
                file.Origin
            );
        }

        var outsideState = changed.Where(file => !project.IsInStateFolder(file.Path));
        foreach (var file in outsideState.Where(file => Path.Exists(file.Path) && !ledger!.Has(file.Path)))
            report.Add(Problems.NotOurFile(project.Relative(file.Path)), file.Origin);

        var ours = WrittenFiles.Read(project.OutputFolder);
        foreach (var file in files.Where(file => file is { Role: OutputRole.Copy, OriginalChecksum: "" }))
        {
            var place = project.FullPath("wwwroot/" + file.WebPath);
            if ((file.Replaces.Length == 0 || project.IsReadOnly) && inputs.Exists(place) && !ours.ContainsKey(place))
                report.Add(Problems.NotOurFile($"wwwroot/{file.WebPath}"), file.Origin);
        }

        var taken =
            from client in request.OfType(ItemTypes.Library)
            where client["BasePath"] is null
            from file in files
            let webPath = file.Role == OutputRole.Asset ? project.WebPath(file.Path) : null
            where webPath is not null && inputs.Exists(Path.Combine(project.FullPath(client.Spec), webPath))
            select Problems.ClientHasFile(webPath).At(file.Origin);
        report.AddRange(taken);
    }

    private Response Write(List<OutputFile> files, List<OutputFile> changed, Ledger? ledger, BundleCache cache)
    {
        var kept = files.Select(file => file.Path).ToHashSet(WrittenFiles.PathComparer);
        var listed = files.FindAll(file => file.Content is not null && !project.IsInStateFolder(file.Path));
        List<string> removed = ledger is null ? [] : LeaveFormerOutputFolder();

        // The list learns of a file before it exists, so a build that is killed leaves no file unclaimed.
        listed.ForEach(file => ledger!.Announce(file.Path, file.Content!));
        ledger?.Save();
        Disk.WriteAll(changed.ConvertAll(file => (file.Path, file.Content!)));
        listed.ForEach(file => ledger!.Confirm(file.Path));
        removed.AddRange(ledger?.DeleteAllBut(kept) ?? []);
        ledger?.Save();

        kept.UnionWith(cache.Save());
        foreach (var folder in StateLayout.All)
            removed.AddRange(Cleaner.DeleteState(project.StatePath(folder), kept));

        var response = new Response().WithOutputs(files).WithDiagnostics(report);
        if (IsFinal)
            SaveResult(response, files.Select(file => file.Path).Concat(ledger is null ? [] : [ledger.ListFile]));
        foreach (var path in removed)
            response.With(RecordKind.Removed, path);
        foreach (var detail in report.Details)
            response.With(RecordKind.Detail, "Sprites: " + detail);
        foreach (var note in report.Notes)
            response.With(RecordKind.Message, "Sprites: " + note);
        foreach (var file in changed.Where(file => file.Summary is not null))
        {
            var name = file.WebPath.Length > 0 ? "/" + file.WebPath : project.Relative(file.Path);
            response.With(RecordKind.Message, $"Sprites: {name}: {file.Summary}");
        }

        return response;
    }

    private List<string> LeaveFormerOutputFolder()
    {
        var former = Cleaner.LastOutputFolder(project.StateFolder);
        var isSame = former is null || WrittenFiles.PathComparer.Equals(former, project.OutputFolder);
        var removed = isSame ? [] : Cleaner.Empty(former!);
        var note = Path.GetRelativePath(project.StateFolder, project.OutputFolder);
        Disk.Write(Cleaner.OutputFolderNote(project.StateFolder), Content.Of(note));
        return removed;
    }

    private void SaveResult(Response response, IEnumerable<string> outputs)
    {
        // Later builds repeat the warnings from the result, so any edit of a file that has one must renew its line.
        foreach (var diagnostic in report.All)
            inputs.Stamp(diagnostic.Origin.File);

        Disk.Write(Path.Combine(project.StateFolder, StateFiles.Sources), Content.Of(sources.SaveHashes(inputs)));
        var lines = response
            .Lines.Concat(inputs.Stamps.Select(stamp => Records.Line(RecordKind.Stamp, stamp.Key, stamp.Value)))
            .Concat(outputs.Select(path => Records.Line(RecordKind.Stamp, path, FileStamp.Of(path))));
        Disk.Write(Path.Combine(project.StateFolder, StateFiles.Result), Content.Of(Records.Seal(lines)));
    }
}
