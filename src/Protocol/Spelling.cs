namespace Sprites.Protocol;

internal static class Spelling
{
    /// <summary>The name that the fewest changed letters make of this one, or null if there are no names.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var wanted = name.Substring(0, Math.Min(name.Length, 200)).ToUpperInvariant();
        return known
            .OrderBy(each => Remoteness(wanted, each.ToUpperInvariant()))
            .ThenBy(each => each, StringComparer.Ordinal)
            .FirstOrDefault();
    }

    /// <summary>Whether one name is likely a mistyping of the other.</summary>
    public static bool IsSlip(string name, string known) =>
        name.Length <= 200 && Distance(name.ToUpperInvariant(), known.ToUpperInvariant()) <= 2;

    /// <summary>
    /// Stricter, for where any word may stand: a short one can be a letter away from another by chance.
    /// </summary>
    public static bool IsTypo(string name, string known)
    {
        var (first, second) = (name.ToUpperInvariant(), known.ToUpperInvariant());
        var distance = Math.Abs(name.Length - known.Length) <= 2 ? Distance(first, second) : int.MaxValue;
        var isSwap = distance == 2 && first.OrderBy(letter => letter).SequenceEqual(second.OrderBy(letter => letter));
        return isSwap
            || distance switch
            {
                1 => known.Length > 4 || name.Length != known.Length,
                2 => known.Length > 7,
                _ => false,
            };
    }

    public static bool IsOfOtherGroup(string name, string known) =>
        known.EndsWith("/" + name.Split('/').Last(), StringComparison.OrdinalIgnoreCase);

    // The right name under a wrong or missing group is as near as the worst slip.
    private static double Remoteness(string name, string known) =>
        Math.Min(Distance(name, known), IsOfOtherGroup(name, known) ? 2.5 : double.MaxValue);

    private static int Distance(string first, string second)
    {
        var row = Enumerable.Range(0, second.Length + 1).ToArray();
        foreach (var letter in first)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                (row[i], diagonal) = (
                    Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (letter == second[i - 1] ? 0 : 1)),
                    row[i]
                );
            }
        }

        return row[second.Length];
    }
}
