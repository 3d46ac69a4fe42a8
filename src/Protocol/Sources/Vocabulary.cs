namespace Sprites.Protocol.Sources;

/// <summary>
/// The keys that a run of the engine looked up among the mentions of one kind. A mention outside the vocabulary cannot
/// have changed any output.
/// </summary>
internal sealed class Vocabulary
{
    public HashSet<string> Keys { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The prefixes that were looked up. An empty prefix stands for every key.</summary>
    public HashSet<string> Starts { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A hash of the mentions that are in the vocabulary. Their order, their places and repeats do not change it, so
    /// moving code around does not start the engine.
    /// </summary>
    public string HashOf(List<Mention> mentions)
    {
        var hashes = new HashSet<ulong>();
        var sum = 0UL;
        foreach (var mention in mentions)
        {
            var text = Has(mention.Key) ? mention.Key + "\n" + mention.Detail : null;
            if (text is not null && Checksum.Add(Checksum.OfNothing, text, text.Length) is var hash && hashes.Add(hash))
                sum = unchecked(sum + Mix(hash));
        }

        return Checksum.Text(sum);
    }

    // The checksums are added up, and those of similar texts lie close together, so two edits could cancel out.
    // Scrambling each checksum first prevents that.
    private static ulong Mix(ulong hash) => unchecked((hash ^ (hash >> 29)) * (hash | 1));

    private bool Has(string key)
    {
        foreach (var start in Starts)
        {
            if (key.StartsWith(start, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        // The engine normalises combining accents before it looks a key up, and the task cannot. So a key with such an
        // accent always counts, to be safe.
        foreach (var letter in key)
        {
            if (Letters.IsAccent(letter))
                return true;
        }

        return Keys.Contains(key);
    }
}
