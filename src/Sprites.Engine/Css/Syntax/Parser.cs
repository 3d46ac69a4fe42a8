using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Css.Syntax;

/// <summary>
/// CSS Syntax Level 3, section 5, with nesting. Like a browser, it passes over what is not valid.
/// </summary>
internal sealed class Parser
{
    private const int LongBlockLength = 256;

    private readonly string text;
    private readonly Func<int, Origin>? locate;

    // Where each long block ends, by the offset of its start. Without this, every level of nesting would scan all that
    // is within it once more.
    private Dictionary<int, int>? longBlockClosers;

    private Parser(string text, Func<int, Origin>? locate)
    {
        this.text = text;
        this.locate = locate;
    }

    /// <summary>Parses a text whose depth of nesting has been checked already.</summary>
    public static List<CssNode> Stylesheet(string text) =>
        [.. new Parser(text, null).Contents(0, text.Length, inBlock: false)];

    /// <summary>Parses a style attribute whose depth of nesting has been checked already.</summary>
    public static IEnumerable<CssNode> Declarations(string text) =>
        new Parser(text, null).Contents(0, text.Length, inBlock: true);

    /// <summary>Checks the depth of nesting, so that no recursion can overflow the stack, and then parses.</summary>
    /// <param name="text">Any text.</param>
    /// <param name="locate">Gives the place of an offset.</param>
    /// <exception cref="ProblemException">It is nested too deeply.</exception>
    public static List<CssNode> CheckedStylesheet(string text, Func<int, Origin> locate)
    {
        var parser = new Parser(text, locate);
        for (var at = 0; at < text.Length;)
            at = parser.Component(at).End;
        return [.. parser.Contents(0, text.Length, inBlock: false)];
    }

    private IEnumerable<CssNode> Contents(int at, int end, bool inBlock)
    {
        while ((at = SkipBlank(at, end)) < end)
        {
            var first = Tokenizer.At(text, at);
            if (inBlock && first.Kind == TokenKind.Semicolon)
            {
                at = first.End;
                continue;
            }

            var isAtRule = first.Kind == TokenKind.AtKeyword;
            var colon = inBlock && first.Kind == TokenKind.Ident ? SkipBlank(first.End, end) : end;
            var isNamed = colon < end && text[colon] == ':';
            var isCustom = isNamed && text.AsSpan(at).StartsWith("--");
            var head = ReadHead(at, end, atBrace: !isCustom, atSemicolon: inBlock || isAtRule);
            var hasBlock = head.Stop < end && text[head.Stop] == '{';
            var last = hasBlock ? Closer(Tokenizer.At(text, head.Stop), depth: 1) : head.Stop;
            at = Math.Min(last + 1, end);

            if (hasBlock || isAtRule)
                yield return Rule(first, head.Stop, hasBlock ? last : null, at);
            else if (isNamed)
                yield return Declaration(first, colon, head, head.Stop < end ? at : head.Last.End);
        }
    }

    private Rule Rule(Token first, int stop, int? closer, int end)
    {
        var isAtRule = first.Kind == TokenKind.AtKeyword;
        return new Rule
        {
            Text = text,
            Start = first.Start,
            End = end,
            AtName = isAtRule ? Name(first)[1..].ToLowerInvariant() : null,
            PreludeSpan = (isAtRule ? first.End : first.Start)..stop,
            Children = closer is null ? null : [.. Contents(stop + 1, closer.Value, inBlock: true)],
            IsClosed = closer != text.Length,
        };
    }

    private Declaration Declaration(Token first, int colon, Head head, int outerEnd)
    {
        var name = Name(first);
        var important =
            head is { Last.Kind: TokenKind.Ident, BeforeLast.Kind: TokenKind.Delim }
            && text[head.BeforeLast.Start] == '!'
            && Name(head.Last).Equals("important", StringComparison.OrdinalIgnoreCase);
        return new Declaration
        {
            Text = text,
            Start = first.Start,
            End = head.Last.End,
            OuterEnd = outerEnd,
            Name = name.StartsWith("--", StringComparison.Ordinal) ? name : name.ToLowerInvariant(),
            Important = important,
            ValueSpan = (colon + 1)..(important ? head.BeforeLast.Start : head.Last.End),
        };
    }

    private string Name(Token token) => CssText.Unescape(text.AsSpan(token.Start..token.End));

    private Head ReadHead(int at, int end, bool atBrace, bool atSemicolon)
    {
        Token beforeLast = default;
        Token last = default;
        while (at < end && !(atBrace && text[at] == '{') && !(atSemicolon && text[at] == ';'))
        {
            var component = Component(at);
            if (!component.IsBlank)
                (beforeLast, last) = (last, component);
            at = component.End;
        }

        return new Head(at, beforeLast, last);
    }

    /// <summary>The token at an offset. If it opens a block, it is stretched over the whole block.</summary>
    private Token Component(int at, int depth = 1) =>
        Tokenizer.At(text, at) is var token && token.Closer is null
            ? token
            : token with
            {
                End = Math.Min(Closer(token, depth) + 1, text.Length),
            };

    /// <summary>The offset of the closing bracket, or the length of the text for a block left open.</summary>
    private int Closer(Token opener, int depth)
    {
        if (depth > Limits.Nesting)
            throw CssSource.TooDeep(locate?.Invoke(opener.Start));
        if (longBlockClosers is not null && longBlockClosers.TryGetValue(opener.Start, out var known))
            return known;

        var (at, closer) = (opener.End, opener.Closer);
        while (at < text.Length && Component(at, depth + 1) is var inner && inner.Kind != closer)
            at = inner.End;
        if (at - opener.Start > LongBlockLength)
            (longBlockClosers ??= [])[opener.Start] = at;
        return at;
    }

    private int SkipBlank(int at, int end)
    {
        while (at < end && Tokenizer.At(text, at) is { IsBlank: true } blank)
            at = blank.End;
        return at;
    }

    /// <summary>What comes before a block or semicolon: where it stops, and its last two components.</summary>
    private readonly record struct Head(int Stop, Token BeforeLast, Token Last);
}
