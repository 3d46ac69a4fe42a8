namespace Sprites.Engine.Css.Syntax;

internal enum TokenKind : byte
{
    Space,
    Comment,
    Ident,
    Function,
    AtKeyword,
    Hash,
    String,
    Url,
    Bad,
    Number,
    Delim,
    Colon,
    Semicolon,
    Comma,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
}

/// <summary>A span of the source. A number includes its unit or percent sign.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int End)
{
    public bool IsBlank => Kind is TokenKind.Space or TokenKind.Comment;

    public TokenKind? Closer =>
        Kind switch
        {
            TokenKind.Function or TokenKind.OpenParen => TokenKind.CloseParen,
            TokenKind.OpenBracket => TokenKind.CloseBracket,
            TokenKind.OpenBrace => TokenKind.CloseBrace,
            _ => null,
        };
}
