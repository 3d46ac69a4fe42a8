using System.Text;

namespace Sprites.Protocol.Sources;

/// <summary>
/// Lets the task tell whether an edit of source matters, without starting the engine. The engine saves its vocabulary
/// and a hash of each file's mentions, and the task scans an edited file and compares. No text of the user's is saved.
/// </summary>
internal sealed class SourceHashes
{
    private const string KeysRecord = "keys";
    private const string StartsRecord = "starts";
    private const string FileRecord = "file";

    private readonly Dictionary<string, Vocabulary> vocabularies = [];
    private readonly Dictionary<string, List<(string Kind, string Hash)>> files = [];

    public static SourceHashes Read(string stateFolder)
    {
        var saved = new SourceHashes();
        foreach (var record in Records.ReadSealed(Path.Combine(stateFolder, StateFiles.Sources)) ?? [])
        {
            var values = record.Skip(2);
            if (record[0] == FileRecord)
                saved.files[record[1]] = [.. values.Select(pair => pair.Split('=')).Select(pair => (pair[0], pair[1]))];
            else if (record[0] == KeysRecord)
                saved.VocabularyOf(record[1]).Keys.UnionWith(values);
            else
                saved.VocabularyOf(record[1]).Starts.UnionWith(values);
        }

        return saved;
    }

    public Vocabulary VocabularyOf(MentionKind kind) => VocabularyOf(kind.ToString());

    /// <summary>
    /// Saves the hashes of a file. Call it after the last look-up, because they depend on the vocabulary.
    /// </summary>
    public void Add(string path, Dictionary<MentionKind, List<Mention>> mentions) =>
        files[path] = [.. mentions.Select(each => (each.Key.ToString(), VocabularyOf(each.Key).HashOf(each.Value)))];

    /// <summary>
    /// Scans a file again, and tells whether its mentions within the vocabulary are the same as at the last run.
    /// </summary>
    public bool Holds(string path)
    {
        if (!files.TryGetValue(path, out var hashes) || !File.Exists(path))
            return false;

        var source = SourceText.Read(path);
        return hashes.TrueForAll(saved =>
            Enum.TryParse<MentionKind>(saved.Kind, out var kind)
            && VocabularyOf(kind).HashOf(Scanner.Scan(source, kind)) == saved.Hash
        );
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var each in vocabularies)
        {
            text.AppendRecord([KeysRecord, each.Key, .. each.Value.Keys]);
            text.AppendRecord([StartsRecord, each.Key, .. each.Value.Starts]);
        }

        foreach (var file in files)
            text.AppendRecord([FileRecord, file.Key, .. file.Value.Select(each => $"{each.Kind}={each.Hash}")]);
        return string.Concat(Records.Seal([text.ToString()]));
    }

    private Vocabulary VocabularyOf(string kind) =>
        vocabularies.TryGetValue(kind, out var known) ? known : vocabularies[kind] = new Vocabulary();
}
