namespace Sprites.Engine.Css.Syntax;

/// <summary>CSS Syntax Level 3, section 5, with nesting. Like a browser, it passes over what is not valid.</summary>
internal sealed class Parser(CssSource source)
{
    private readonly List<Token> tokens = source.Tokens;

    public static List<CssNode> Stylesheet(CssSource source) =>
        new Parser(source).Contents(0, source.Tokens.Count, false);

    /// <summary>The content of a style attribute.</summary>
    public static List<CssNode> Declarations(CssSource source) =>
        new Parser(source).Contents(0, source.Tokens.Count, true);

    private List<CssNode> Contents(int at, int end, bool inBlock)
    {
        var nodes = new List<CssNode>();
        while ((at = SkipBlank(at, end)) < end)
        {
            if (inBlock && tokens[at].Kind == TokenKind.Semicolon)
            {
                at++;
                continue;
            }

            var isAtRule = tokens[at].Kind == TokenKind.AtKeyword;
            var colon = inBlock && tokens[at].Kind == TokenKind.Ident ? SkipBlank(at + 1, end) : end;
            var isNamed = colon < end && tokens[colon].Kind == TokenKind.Colon;
            var isCustom = isNamed && source.Text.AsSpan(tokens[at].Start).StartsWith("--");
            var stop = Stop(at, end, atBrace: !isCustom, atSemicolon: inBlock || isAtRule);
            var hasBlock = stop < end && tokens[stop].Kind == TokenKind.OpenBrace;

            if (hasBlock || isAtRule)
                nodes.Add(Rule(at, stop, hasBlock, end));
            else if (isNamed)
                nodes.Add(Declaration(at, colon, stop, end));
            at = (hasBlock ? source.Closer(stop) : stop) + 1;
        }

        return nodes;
    }

    private Rule Rule(int first, int stop, bool hasBlock, int end)
    {
        var atName = tokens[first].Kind == TokenKind.AtKeyword ? source.Value(first).Text.ToLowerInvariant() : null;
        var last = hasBlock ? source.Closer(stop) : Math.Min(stop, end - 1);
        return new Rule
        {
            Source = source,
            Start = tokens[first].Start,
            End = source.OffsetAfter(last),
            AtName = atName,
            PreludeTokens = (atName is null ? first : first + 1)..stop,
            Children = hasBlock ? Contents(stop + 1, last, inBlock: true) : null,
            IsClosed = last < tokens.Count,
        };
    }

    private Declaration Declaration(int first, int colon, int stop, int end)
    {
        var name = source.Value(first).Text;
        var last = LastBefore(stop);
        var bang = last > colon ? LastBefore(last) : colon;
        var important =
            tokens[last].Kind == TokenKind.Ident
            && tokens[bang].Kind == TokenKind.Delim
            && source.Text[tokens[bang].Start] == '!'
            && source.Value(last).Keyword == "important";
        return new Declaration
        {
            Source = source,
            Start = tokens[first].Start,
            End = tokens[last].End,
            OuterEnd = tokens[stop < end ? stop : last].End,
            Name = name.StartsWith("--", StringComparison.Ordinal) ? name : name.ToLowerInvariant(),
            Important = important,
            ValueTokens = (colon + 1)..(important ? bang : last + 1),
        };
    }

    private int Stop(int at, int end, bool atBrace, bool atSemicolon)
    {
        while (
            at < end
            && !(atBrace && tokens[at].Kind == TokenKind.OpenBrace)
            && !(atSemicolon && tokens[at].Kind == TokenKind.Semicolon)
        )
        {
            at = source.Closer(at) + 1;
        }

        return Math.Min(at, end);
    }

    private int SkipBlank(int at, int end)
    {
        while (at < end && tokens[at].IsBlank)
            at++;
        return at;
    }

    private int LastBefore(int index)
    {
        while (tokens[index - 1].IsBlank)
            index--;
        return index - 1;
    }
}
