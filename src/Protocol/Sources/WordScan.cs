namespace Sprites.Protocol.Sources;

/// <summary>Finds words, and members such as Lucide.Bell. Each is given once, at its first place.</summary>
internal static class WordScan
{
    // A longer run is embedded data, such as Base64, and cannot be a class or a name.
    private const int LongestWord = 200;

    public static IEnumerable<Mention> Words(string text)
    {
        var seen = new HashSet<string>();
        for (var at = 0; at < text.Length; at++)
        {
            var start = at;
            while (at < text.Length && Letters.IsInWord(text[at]))
                at++;
            if (at - start is > 0 and <= LongestWord && text.Between(start, at) is var word && seen.Add(word))
                yield return new Mention(word, "", start);
        }
    }

    public static IEnumerable<Mention> QuotedWords(string text)
    {
        var seen = new HashSet<string>();
        for (var at = 0; at < text.Length; at++)
        {
            var end = Letters.IsQuote(text[at]) ? text.EndOf(at + 1, Letters.IsInWord, LongestWord) : at;
            if (end > at + 1 && text.At(end) == text[at] && text.Between(at + 1, end) is var word && seen.Add(word))
                yield return new Mention(word, "", at + 1);
        }
    }

    public static IEnumerable<Mention> Members(string text)
    {
        var seen = new HashSet<string>();
        foreach (var dot in text.PlacesOf("."))
        {
            var ownerEnd = text.StartOf(dot, char.IsWhiteSpace);
            var ownerStart = text.StartOf(ownerEnd, Letters.IsInIdentifier, LongestWord);
            var memberStart = text.SkipSpace(dot + 1);
            var memberEnd = text.EndOf(memberStart, Letters.IsInIdentifier, LongestWord);
            if (ownerStart == ownerEnd || memberStart == memberEnd || char.IsDigit(text[memberStart]))
                continue;

            var (owner, member) = (text.Between(ownerStart, ownerEnd), text.Between(memberStart, memberEnd));
            if (seen.Add(owner + "." + member))
                yield return new Mention(owner, member, ownerStart);
        }
    }
}
