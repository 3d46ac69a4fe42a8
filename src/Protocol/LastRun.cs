using Sprites.Protocol.Sources;

namespace Sprites.Protocol;

/// <summary>The request and the result that a state folder keeps. The result is always that of the request.</summary>
internal static class LastRun
{
    /// <summary>Null if the last run had an error, or if there was none.</summary>
    public static List<string[]>? ReadResult(string stateFolder) =>
        Records.ReadSealed(Path.Combine(stateFolder, StateFiles.Result));

    /// <summary>Saves the request of a run that is about to start, and forgets the result of the one before.</summary>
    public static void Replace(string stateFolder, string request)
    {
        Directory.CreateDirectory(stateFolder);
        File.Delete(Path.Combine(stateFolder, StateFiles.Result));

        // Deleting first is faster, because some file systems flush a file to the disk when it is overwritten.
        File.Delete(Path.Combine(stateFolder, StateFiles.Request));
        File.WriteAllText(Path.Combine(stateFolder, StateFiles.Request), request);
    }

    /// <summary>
    /// Whether the last result is still valid: no file has changed, or only source files whose edits do not matter. In
    /// the second case the result is saved with their new stamps, so that the next build need not scan them again.
    /// </summary>
    public static bool Renew(string stateFolder, List<string[]> result)
    {
        var changed = result
            .Where(record => record[0] == RecordKind.Stamp)
            .Select(record => (Record: record, Stamp: FileStamp.Of(record[1])))
            .Where(each => each.Stamp != each.Record[2])
            .ToList();
        if (changed.Count == 0)
            return true;

        var hashes = SourceHashes.Read(stateFolder);
        if (!changed.TrueForAll(each => hashes.Holds(each.Record[1])))
            return false;

        changed.ForEach(each => each.Record[2] = each.Stamp);
        var path = Path.Combine(stateFolder, StateFiles.Result);
        File.Delete(path);
        File.WriteAllText(path, string.Concat(Records.Seal(result.Select(Records.Line))));
        return true;
    }
}
