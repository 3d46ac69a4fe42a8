namespace Sprites.Protocol;

/// <summary>Finds the name that a user probably meant. Letter case never counts.</summary>
internal static class Spelling
{
    // Comparing takes time for each pair of letters, so overlong names are cut short.
    private const int LongestName = 200;

    private const int MostEdits = 2;

    // In a shorter name, so many changed letters are more likely to make another word than a typo.
    private const int ShortestForOneEdit = 5;
    private const int ShortestForTwoEdits = 8;

    // The right name in the wrong group ranks below a name with a typo, but above all others.
    private const double DistanceOfOtherGroup = MostEdits + 0.5;

    /// <summary>Returns the known name that is most like this one, or null if none is known.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var wanted = name.Substring(0, Math.Min(name.Length, LongestName)).ToUpperInvariant();
        return known
            .OrderBy(each => Rank(wanted, each.ToUpperInvariant()))
            .ThenBy(each => each, StringComparer.Ordinal)
            .FirstOrDefault();
    }

    /// <summary>
    /// Whether at most two letters must be added, dropped or changed to turn one name into the other.
    /// </summary>
    public static bool IsClose(string name, string known) =>
        name.Length <= LongestName && Distance(name.ToUpperInvariant(), known.ToUpperInvariant()) <= MostEdits;

    /// <summary>
    /// A stricter test than <see cref="IsClose"/>, for places where any word is allowed. Short words are often a letter
    /// or two apart by chance, so changed letters count as a typo only in longer names. Two swapped letters, or one
    /// added or dropped letter, always count.
    /// </summary>
    public static bool IsTypo(string name, string known)
    {
        var (first, second) = (name.ToUpperInvariant(), known.ToUpperInvariant());
        var distance = Math.Abs(name.Length - known.Length) <= MostEdits ? Distance(first, second) : int.MaxValue;
        var isSwap = distance == 2 && first.OrderBy(letter => letter).SequenceEqual(second.OrderBy(letter => letter));
        return isSwap
            || distance switch
            {
                1 => known.Length >= ShortestForOneEdit || name.Length != known.Length,
                2 => known.Length >= ShortestForTwoEdits,
                _ => false,
            };
    }

    /// <summary>
    /// Whether the known name, such as icons/home, is this name with another group or with its group added.
    /// </summary>
    public static bool IsOfOtherGroup(string name, string known) =>
        known.EndsWith("/" + name.Split('/').Last(), StringComparison.OrdinalIgnoreCase);

    private static double Rank(string name, string known) =>
        Math.Min(Distance(name, known), IsOfOtherGroup(name, known) ? DistanceOfOtherGroup : double.MaxValue);

    /// <summary>The Levenshtein distance. Only one row of its table is kept.</summary>
    private static int Distance(string first, string second)
    {
        var row = Enumerable.Range(0, second.Length + 1).ToArray();
        foreach (var letter in first)
        {
            var diagonal = row[0];
            row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var byChanging = diagonal + (letter == second[i - 1] ? 0 : 1);
                var byAddingOrDropping = Math.Min(row[i], row[i - 1]) + 1;
                diagonal = row[i];
                row[i] = Math.Min(byChanging, byAddingOrDropping);
            }
        }

        return row[second.Length];
    }
}
