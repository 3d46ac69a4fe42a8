namespace Sprites.Protocol.Sources;

/// <summary>Finds whole names of sprites: lucide/bell, and lucide.svg#bell.</summary>
internal static class NameScan
{
    public const int LongestName = 200;

    private const int LongestGroup = 64;

    public static IEnumerable<Mention> Names(string text)
    {
        foreach (var slash in text.PlacesOf("/"))
        {
            var end = text.EndOf(slash + 1, Letters.IsInName, LongestName);
            foreach (var start in end > slash + 1 ? GroupStarts(text, slash) : [])
                yield return new Mention(text.Between(start, end), "", start);
        }

        foreach (var hash in text.PlacesOf("#"))
        {
            var name = text.Between(hash + 1, text.EndOf(hash + 1, Letters.IsInName, LongestName));
            foreach (var group in name.Length > 0 ? GroupsOfUrl(text, hash) : [])
                yield return new Mention($"{group}/{name}", "", hash);
        }
    }

    /// <summary>
    /// Each place where the name of a group may start, if it ends at this index. The scanner does not know the groups,
    /// so in my-icons/home it offers both my-icons and icons.
    /// </summary>
    public static IEnumerable<int> GroupStarts(string text, int end)
    {
        var first = text.StartOf(end, letter => letter == '.' || Letters.IsInWord(letter), LongestGroup);
        for (var start = first; start < end; start++)
        {
            if (Letters.IsInIdentifier(text[start]) && !Letters.IsInIdentifier(text.At(start - 1)))
                yield return start;
        }
    }

    /// <summary>
    /// The groups that an SVG's URL may belong to, given the index of its #. A group's name may have dots, so
    /// icons.stack.svg?v=1#home gives both icons and icons.stack.
    /// </summary>
    public static IEnumerable<string> GroupsOfUrl(string text, int hash)
    {
        var url = text.Between(text.StartOf(hash, IsInUrl, LongestName), hash);
        var extension = url.LastIndexOf(".svg", StringComparison.OrdinalIgnoreCase);
        if (extension < 0)
            yield break;

        var file = url.Between(url.StartOf(extension, Letters.IsInName), extension + 1);
        foreach (var dot in file.PlacesOf("."))
            yield return file.Substring(0, dot);
    }

    private static bool IsInUrl(char letter) => letter is not (<= ' ' or '#' or '"' or '\'' or '<' or '>');
}
