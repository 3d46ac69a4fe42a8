namespace Sprites.Protocol.Sources;

/// <summary>Finds the calls that join their arguments, such as string.Concat(a, b) and [a, b].join("-").</summary>
internal static class JoinCalls
{
    private const int LongestSeparator = 4;

    /// <summary>For each comma in such a call, by its index, the text that the call puts in its place.</summary>
    public static Dictionary<int, string> SeparatorsByComma(string text)
    {
        var separators = new Dictionary<int, string>();
        foreach (var open in Calls(text, "Concat("))
            Add(open, text.PartnerOf(open), "");
        foreach (var open in Calls(text, "Combine("))
            Add(open, text.PartnerOf(open), "/");
        foreach (var open in Calls(text, "Join("))
        {
            if (FirstArgument(text, open) is not { } separator)
                continue;

            var dot = open - ".join".Length;
            var arrayEnd = text.StartOf(dot, char.IsWhiteSpace) - 1;
            if (text.At(dot) == '.' && text.At(arrayEnd) == ']')
                Add(text.PartnerOf(arrayEnd), arrayEnd, separator);
            else
                Add(open, text.PartnerOf(open), separator);
        }

        return separators;

        void Add(int start, int end, string separator)
        {
            for (var at = start; at >= 0 && at < end; at++)
            {
                if (text[at] == ',')
                    separators[at] = separator;
            }
        }
    }

    /// <summary>The index of the opening bracket of each call of a function.</summary>
    private static IEnumerable<int> Calls(string text, string call) =>
        text.PlacesOf(call, ignoreCase: true).Select(at => at + call.Length - 1);

    /// <summary>The first argument of a call, or null unless it is a string short enough to be a separator.</summary>
    private static string? FirstArgument(string text, int open)
    {
        var quote = text.SkipSpace(open + 1);
        if (!Letters.IsQuote(text.At(quote)))
            return null;

        var end = text.EndOf(quote + 1, letter => letter != text[quote], LongestSeparator);
        return text.At(end) == text[quote] ? text.Between(quote + 1, end) : null;
    }
}
