using System.Globalization;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>The engine's answer, either of this run or saved from the last run that had no error.</summary>
internal sealed class BuildResult(List<string[]> records)
{
    public bool IsCurrent => FileStamp.AllHold(records);

    public bool HasErrors => Of(RecordKind.Diagnostic).Any(record => record[1] == "error");

    public bool Renew(string stateFolder) => LastRun.Renew(stateFolder, records);

    public static BuildResult? Read(string stateFolder) =>
        LastRun.ReadResult(stateFolder) is { } records ? new(records) : null;

    public IEnumerable<ITaskItem> Outputs(string projectFolder)
    {
        foreach (var record in Of(RecordKind.Output))
        {
            var item = Items.Of(record[1], projectFolder);
            item.SetMetadataValueLiteral("Role", record[2]);
            item.SetMetadataValueLiteral("WebPath", record[3]);
            item.SetMetadataValueLiteral("Source", record[4]);
            item.SetMetadataValueLiteral("Immutable", record.ElementAtOrDefault(5) ?? "");
            item.SetMetadataValueLiteral("OriginalChecksum", record.ElementAtOrDefault(6) ?? "");
            yield return item;
        }
    }

    /// <summary>The files that it read or wrote, each with its <see cref="FileStamp"/> of that time.</summary>
    public Dictionary<string, string> Stamps()
    {
        var stamps = new Dictionary<string, string>(WrittenFiles.PathComparer);
        foreach (var record in Of(RecordKind.Stamp))
            stamps[record[1]] = record[2];
        return stamps;
    }

    public IEnumerable<string> OutputPaths => Of(RecordKind.Output).Select(record => record[1]);

    public IEnumerable<ITaskItem> Removed(string projectFolder) =>
        Of(RecordKind.Removed).Select(record => Items.Of(record[1], projectFolder));

    public static void LogProgress(string line, TaskLoggingHelper log)
    {
        if (line.StartsWith(RecordKind.Progress, StringComparison.Ordinal))
            log.LogMessage(MessageImportance.High, "{0}", Records.Fields(line)[1]);
    }

    public void LogMessages(TaskLoggingHelper log)
    {
        foreach (var record in Of(RecordKind.Detail))
            log.LogMessage(MessageImportance.Normal, "{0}", record[1]);
        foreach (var record in Of(RecordKind.Message))
            log.LogMessage(MessageImportance.High, "{0}", record[1]);
    }

    public void LogDiagnostics(TaskLoggingHelper log)
    {
        foreach (var record in Of(RecordKind.Diagnostic))
        {
            var line = int.Parse(record[5], CultureInfo.InvariantCulture);
            var column = int.Parse(record[6], CultureInfo.InvariantCulture);
            if (record[1] == "error")
                log.LogError(null, record[2], null, record[4], line, column, 0, 0, "{0}", record[3]);
            else
                log.LogWarning(null, record[2], null, record[4], line, column, 0, 0, "{0}", record[3]);
        }
    }

    private IEnumerable<string[]> Of(string kind) => records.Where(record => record[0] == kind);
}
