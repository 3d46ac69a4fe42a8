namespace Sprites.Protocol.Sources;

/// <summary>
/// An opening tag in markup, or in a string of code. The reading is forgiving, since Razor is not HTML.
/// </summary>
internal sealed class Tag
{
    private static readonly char[] Stops = ['<', '@', '\n'];

    private readonly List<Mention> attributes = [];

    private Tag(string name, int offset) => (Name, Offset) = (name, offset);

    public string Name { get; }

    public int Offset { get; }

    /// <summary>The value of an attribute as the key of a mention, or null if the tag has none of that name.</summary>
    public Mention? this[string name] =>
        attributes.FindIndex(each => each.Detail.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? new Mention(attributes[index].Key, "", attributes[index].Offset)
            : null;

    /// <summary>The tags outside comments whose names pass a test.</summary>
    public static IEnumerable<Tag> In(SourceText source, Func<string, bool> isWanted)
    {
        var text = source.Text;
        for (var at = AfterComment(source, -1); at < text.Length && (at = text.IndexOfAny(Stops, at)) >= 0;)
        {
            if (text[at] != '<' || !char.IsLetter(text.At(at + 1)))
            {
                at = AfterComment(source, at);
                continue;
            }

            var tag = new Tag(text.Between(at + 1, text.EndOf(at + 1, Letters.IsInWord)), at);
            at += 1 + tag.Name.Length;
            if (!char.IsWhiteSpace(text.At(at)) || !isWanted(tag.Name))
                continue;
            at = tag.ReadAttributes(text, at);
            yield return tag;
        }
    }

    /// <summary>The end of the comment that starts at an index, or else the next index.</summary>
    private static int AfterComment(SourceText source, int at)
    {
        var text = source.Text;
        var isMarkup = source.Kind is SourceKind.Razor or SourceKind.Markup;
        if (isMarkup && text.HasAt(at, "<!--"))
            return Before("-->");
        if (source.Kind == SourceKind.Razor && text.HasAt(at, "@*"))
            return Before("*@");
        if ((at < 0 || text[at] == '\n') && text.HasAt(text.EndOf(at + 1, letter => letter is ' ' or '\t'), "//"))
            return Before("\n");
        return at + 1;

        int Before(string closer) =>
            text.IndexOf(closer, at + 2, StringComparison.Ordinal) is >= 0 and var end ? end : text.Length;
    }

    private static bool IsInAttributeName(char letter) => letter is not (<= ' ' or '=' or '<' or '>');

    /// <summary>An expression in brackets may hold any character, as in class="@(wide ? "w-100" : "")".</summary>
    private static int EndOfValue(string text, int start, char quote)
    {
        var (at, isCode) = (start, false);
        for (; at < text.Length && text[at] != quote && text[at] != '<'; at++)
        {
            if (quote == ' ' && (text[at] == '>' || char.IsWhiteSpace(text[at])))
                break;
            if (isCode && text[at] is '(' or '[' or '{')
                at = Math.Max(at, text.PartnerOf(at));
            isCode = text[at] is '@' or '$' || (isCode && text[at] != ' ');
        }

        return at;
    }

    private int ReadAttributes(string text, int at)
    {
        while ((at = text.SkipSpace(at)) < text.Length && text[at] is not ('>' or '<'))
        {
            var nameEnd = Math.Max(at + 1, text.EndOf(at, IsInAttributeName));
            var name = text.Between(at, nameEnd);
            at = text.SkipSpace(nameEnd);
            if (text.At(at) != '=')
                continue;

            // Within a string of code, the quotes are escaped with a backslash or doubled.
            var start = text.SkipSpace(at + 1);
            var isDoubled = text.HasAt(start, "\"\"") && Letters.IsInWord(text.At(start + 2));
            start += text.At(start) == '\\' || isDoubled ? 1 : 0;
            var quote = text.At(start) is '"' or '\'' ? text[start++] : ' ';
            at = EndOfValue(text, start, quote);
            attributes.Add(new Mention(text.Between(start, at).TrimEnd('\\'), name, start));
            at += text.At(at) == quote ? 1 : 0;
        }

        return at;
    }
}
