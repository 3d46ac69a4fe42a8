namespace Sprites.Protocol.Sources;

/// <summary>
/// The keys that a run of the engine looked up among the mentions of one kind. A mention outside the vocabulary cannot
/// have changed any output.
/// </summary>
internal sealed class Vocabulary
{
    public HashSet<string> Keys { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>All keys that start so were looked up. An empty one stands for every key.</summary>
    public HashSet<string> Starts { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The same for the same mentions, whatever their order, their number and their places.</summary>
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

    // Texts that differ only at the end have checksums that differ by little, and such differences could cancel out.
    private static ulong Mix(ulong hash) => unchecked((hash ^ (hash >> 29)) * (hash | 1));

    private bool Has(string key)
    {
        foreach (var start in Starts)
        {
            if (key.StartsWith(start, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        // The engine joins accents to their letters before it looks a key up, which the task cannot do.
        foreach (var letter in key)
        {
            if (Letters.IsAccent(letter))
                return true;
        }

        return Keys.Contains(key);
    }
}
