using Sprites.Engine.Diagnostics;
using Sprites.Engine.Text;

namespace Sprites.Engine.Css.Syntax;

/// <summary>A short CSS text, or a span of a long one, as tokens with brackets paired.</summary>
internal sealed class CssSource
{
    private readonly int[] closers;
    private readonly int endOffset;

    /// <param name="text">Any text.</param>
    /// <param name="locate">Gives the place of an offset, for the error if brackets are nested too deeply.</param>
    public CssSource(string text, Func<int, Origin>? locate = null)
        : this(text, .., locate) { }

    /// <param name="text">Any text.</param>
    /// <param name="span">Starts and ends between two tokens.</param>
    /// <param name="locate">Gives the place of an offset.</param>
    public CssSource(string text, Range span, Func<int, Origin>? locate = null)
    {
        Text = text;
        Tokens = Tokenizer.Split(text, span);
        endOffset = span.End.GetOffset(text.Length);
        closers = new int[Tokens.Count];
        var open = new Stack<int>();
        for (var i = 0; i < Tokens.Count; i++)
        {
            closers[i] = i;
            if (Tokens[i].Closer is not null)
            {
                closers[i] = Tokens.Count;
                open.Push(i);
            }
            else if (open.TryPeek(out var opener) && Tokens[opener].Closer == Tokens[i].Kind)
            {
                closers[open.Pop()] = i;
            }

            if (open.Count > Limits.Nesting)
                throw TooDeep(locate?.Invoke(Tokens[i].Start));
        }
    }

    public string Text { get; }

    public List<Token> Tokens { get; }

    /// <summary>
    /// Gives the values of a short text, such as a setting. A text with too many brackets gives none.
    /// </summary>
    public static CssValue[] ValuesOf(string text) =>
        text.AsSpan().CountAny('(', '[', '{') > Limits.Nesting ? [] : new CssSource(text).Values();

    public static ProblemException TooDeep(Origin? origin) =>
        Problems.PastLimit(origin?.File ?? "CSS", "levels of nesting", Limits.Nesting).Exception(origin);

    /// <summary>
    /// Gives the index of the token that closes this one. A token that opens nothing closes itself, and a block that is
    /// left open ends at the number of tokens.
    /// </summary>
    public int Closer(int index) => closers[index];

    public int OffsetAfter(int index) => index < Tokens.Count ? Tokens[index].End : endOffset;

    public string Slice(CssValue value) => Text[value.Start..value.End];

    public string Compact() => Compact(0, Tokens.Count);

    /// <summary>The text of these tokens on one line, without comments.</summary>
    public string Compact(int first, int end)
    {
        var text = new System.Text.StringBuilder();
        var followsSpace = false;
        for (var i = first; i < Math.Min(end, Tokens.Count); i++)
        {
            var (kind, start, stop) = Tokens[i];
            if (!Tokens[i].IsBlank)
                text.Append(followsSpace && text.Length > 0 ? " " : "").Append(Text, start, stop - start);
            followsSpace = kind == TokenKind.Space || (followsSpace && kind == TokenKind.Comment);
        }

        return text.ToString();
    }

    public CssValue[] Values() => Values(0, Tokens.Count);

    public CssValue[] Values(int first, int end)
    {
        var values = new List<CssValue>();
        for (var i = first; i < end; i = closers[i] + 1)
        {
            if (!Tokens[i].IsBlank)
                values.Add(Value(i));
        }

        return [.. values];
    }

    public CssValue Value(int index)
    {
        var (kind, start, end) = Tokens[index];
        var text = Text.AsSpan(start, end - start);
        if (Tokens[index].Closer is not null)
        {
            var name = CssText.Unescape(text[..^1]);
            var children = Values(index + 1, closers[index]);
            return
                name.Equals("url", StringComparison.OrdinalIgnoreCase) && children is [{ Kind: TokenKind.String } url]
                ? new CssValue(TokenKind.Url, url.Text.Trim(), start, OffsetAfter(closers[index]))
                : new CssValue(kind, name, start, OffsetAfter(closers[index])) { Children = children };
        }

        var digits = kind == TokenKind.Number ? Tokenizer.NumberEnd(Text, start) - start : 0;
        var content = kind switch
        {
            TokenKind.Number => CssText.Unescape(text[digits..]).ToLowerInvariant(),
            TokenKind.Hash or TokenKind.AtKeyword => CssText.Unescape(text[1..]),
            TokenKind.String => CssText.Unescape(text.Length > 1 && text[^1] == text[0] ? text[1..^1] : text[1..]),
            TokenKind.Url => CssText.Unescape(text[(text.IndexOf('(') + 1)..(text[^1] == ')' ? ^1 : ^0)]).Trim(),
            TokenKind.Ident => CssText.Unescape(text),
            _ => text.ToString(),
        };
        return new CssValue(kind, content, start, end) { Number = digits > 0 ? Numbers.Parse(text[..digits]) ?? 0 : 0 };
    }
}
