namespace Sprites.Engine.Css.Syntax;

/// <summary>CSS Syntax Level 3, section 4. The tokens cover the text without a gap, whatever it holds.</summary>
internal ref struct Tokenizer(string text, int at)
{
    private int at = at;

    public static Token At(string text, int start)
    {
        var tokenizer = new Tokenizer(text, start);
        return new Token(tokenizer.Next(), start, tokenizer.at);
    }

    /// <param name="text">Any text.</param>
    /// <param name="span">Starts and ends between two tokens.</param>
    public static List<Token> Split(string text, Range span)
    {
        var tokens = new List<Token>();
        for (int start = span.Start.Value, end = span.End.GetOffset(text.Length); start < end; start = tokens[^1].End)
            tokens.Add(At(text, start));
        return tokens;
    }

    /// <summary>Where the digits of a number end and its unit begins.</summary>
    public static int NumberEnd(string text, int start)
    {
        var tokenizer = new Tokenizer(text, start);
        tokenizer.SkipNumber();
        return tokenizer.at;
    }

    public static bool IsSpace(char letter) => letter is ' ' or '\t' or '\n' or '\r' or '\f';

    private static bool IsNameStart(char letter) => char.IsAsciiLetter(letter) || letter == '_' || letter >= 0x80;

    private static bool IsName(char letter) => IsNameStart(letter) || char.IsAsciiDigit(letter) || letter == '-';

    private TokenKind Next()
    {
        var letter = text[at];
        if (IsSpace(letter))
            return SkipSpace();
        if (letter == '/' && Peek(1) == '*')
            return SkipComment();
        if (letter is '"' or '\'')
            return SkipString(letter);
        if (StartsNumber())
            return SkipDimension();
        if (StartsName(0))
            return SkipIdentLike();
        if ((letter == '@' && StartsName(1)) || (letter == '#' && (IsName(Peek(1)) || StartsEscape(1))))
        {
            at++;
            SkipName();
            return letter == '@' ? TokenKind.AtKeyword : TokenKind.Hash;
        }

        at++;
        return letter switch
        {
            ':' => TokenKind.Colon,
            ';' => TokenKind.Semicolon,
            ',' => TokenKind.Comma,
            '(' => TokenKind.OpenParen,
            ')' => TokenKind.CloseParen,
            '[' => TokenKind.OpenBracket,
            ']' => TokenKind.CloseBracket,
            '{' => TokenKind.OpenBrace,
            '}' => TokenKind.CloseBrace,
            _ => TokenKind.Delim,
        };
    }

    private char Peek(int ahead) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private bool StartsEscape(int ahead) => Peek(ahead) == '\\' && Peek(ahead + 1) is not ('\n' or '\r' or '\f');

    private bool StartsName(int ahead) =>
        Peek(ahead) == '-'
            ? IsNameStart(Peek(ahead + 1)) || Peek(ahead + 1) == '-' || StartsEscape(ahead + 1)
            : IsNameStart(Peek(ahead)) || StartsEscape(ahead);

    private bool StartsNumber()
    {
        var sign = Peek(0) is '+' or '-' ? 1 : 0;
        return char.IsAsciiDigit(Peek(sign)) || (Peek(sign) == '.' && char.IsAsciiDigit(Peek(sign + 1)));
    }

    private TokenKind SkipSpace()
    {
        while (IsSpace(Peek(0)))
            at++;
        return TokenKind.Space;
    }

    private TokenKind SkipComment()
    {
        var end = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
        at = end < 0 ? text.Length : end + 2;
        return TokenKind.Comment;
    }

    private TokenKind SkipString(char quote)
    {
        for (at++; at < text.Length && text[at] != quote;)
        {
            if (text[at] is '\n' or '\r' or '\f')
                return TokenKind.Bad;
            at = text[at] == '\\' ? CssText.EscapeEnd(text, at) : at + 1;
        }

        at = Math.Min(at + 1, text.Length);
        return TokenKind.String;
    }

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(Peek(0)))
            at++;
    }

    private void SkipNumber()
    {
        at += Peek(0) is '+' or '-' ? 1 : 0;
        SkipDigits();
        at += Peek(0) == '.' && char.IsAsciiDigit(Peek(1)) ? 1 : 0;
        SkipDigits();
        var exponent = Peek(1) is '+' or '-' ? 2 : 1;
        at += Peek(0) is 'e' or 'E' && char.IsAsciiDigit(Peek(exponent)) ? exponent : 0;
        SkipDigits();
    }

    private TokenKind SkipDimension()
    {
        SkipNumber();
        if (StartsName(0))
            SkipName();
        else if (Peek(0) == '%')
            at++;
        return TokenKind.Number;
    }

    private void SkipName()
    {
        while (IsName(Peek(0)) || StartsEscape(0))
            at = text[at] == '\\' ? CssText.EscapeEnd(text, at) : at + 1;
    }

    private TokenKind SkipIdentLike()
    {
        var start = at;
        SkipName();
        if (Peek(0) != '(')
            return TokenKind.Ident;

        var isUrl = CssText.Unescape(text.AsSpan(start, at - start)).Equals("url", StringComparison.OrdinalIgnoreCase);
        var inside = ++at;
        SkipSpace();
        if (isUrl && Peek(0) is not ('"' or '\''))
            return SkipUrl();
        at = inside;
        return TokenKind.Function;
    }

    private TokenKind SkipUrl()
    {
        // An unquoted URL is invalid if it holds a quote, a bracket or a broken escape, or goes on after white space.
        var (bad, spaced) = (false, false);
        while (at < text.Length && text[at] != ')')
        {
            var letter = text[at];
            bad |= !IsSpace(letter) && (spaced || letter is '"' or '\'' or '(' || (letter == '\\' && !StartsEscape(0)));
            spaced |= IsSpace(letter);
            at = StartsEscape(0) ? CssText.EscapeEnd(text, at) : at + 1;
        }

        at = Math.Min(at + 1, text.Length);
        return bad ? TokenKind.Bad : TokenKind.Url;
    }
}
