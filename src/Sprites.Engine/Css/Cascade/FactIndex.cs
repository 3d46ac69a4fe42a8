namespace Sprites.Engine.Css.Cascade;

/// <summary>
/// Finds entries by fact, in the order of the stylesheet. Most facts have one entry, so a dictionary of lists would
/// take seven times the memory of this sorted array.
/// </summary>
internal sealed class FactIndex
{
    private readonly List<RuleEntry> entries;
    private readonly Posting[] postings;

    public FactIndex(List<RuleEntry> entries, Func<RuleEntry, string[]> factsOf)
    {
        this.entries = entries;
        postings = new Posting[entries.Sum(entry => factsOf(entry).Length)];
        for (int i = 0, count = 0; i < entries.Count; i++)
        {
            foreach (var fact in factsOf(entries[i]))
                postings[count++] = new Posting(fact, i);
        }

        Array.Sort(postings);
    }

    public IEnumerable<RuleEntry> this[string fact]
    {
        get
        {
            for (var i = Place(fact, -1); i < postings.Length && postings[i].Fact == fact; i++)
                yield return entries[postings[i].Entry];
        }
    }

    public int CountOf(string fact) => Place(fact, entries.Count) - Place(fact, -1);

    public IEnumerable<string> FactsThatStartWith(string start)
    {
        var i = Place(start, -1);
        while (i < postings.Length && postings[i].Fact.StartsWith(start, StringComparison.Ordinal))
        {
            yield return postings[i].Fact;
            i = Place(postings[i].Fact, entries.Count);
        }
    }

    /// <summary>Where a posting would go whose entry is before the first, or after the last.</summary>
    private int Place(string fact, int entry) => ~Array.BinarySearch(postings, new Posting(fact, entry));

    private readonly record struct Posting(string Fact, int Entry) : IComparable<Posting>
    {
        public int CompareTo(Posting other) =>
            string.CompareOrdinal(Fact, other.Fact) is not 0 and var order ? order : Entry - other.Entry;
    }
}
