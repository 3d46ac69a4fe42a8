namespace Sprites.Engine.Css.Syntax;

/// <summary>A token, or a function or block with all that is in it. White space and comments are left out.</summary>
/// <param name="Kind">Both forms of url() are <see cref="TokenKind.Url"/>.</param>
/// <param name="Text">Unescaped: a name, the content of a string or URL, or the unit of a number.</param>
/// <param name="Start">Offset in the source.</param>
/// <param name="End">Offset in the source.</param>
internal sealed record CssValue(TokenKind Kind, string Text, int Start, int End)
{
    public double Number { get; init; }

    public CssValue[] Children { get; init; } = [];

    /// <summary>An identifier in lower case, or null.</summary>
    public string? Keyword => Kind == TokenKind.Ident ? Text.ToLowerInvariant() : null;

    /// <summary>A function's name in lower case, or null.</summary>
    public string? Function => Kind == TokenKind.Function ? Text.ToLowerInvariant() : null;

    public bool IsDelim(char letter) => Kind == TokenKind.Delim && Text[0] == letter;

    public static IEnumerable<CssValue> Flatten(IEnumerable<CssValue> values) =>
        values.SelectMany(value => Flatten(value.Children).Prepend(value));

    public static List<CssValue[]> SplitAtCommas(CssValue[] values)
    {
        var parts = new List<CssValue[]>();
        for (int start = 0, end = 0; end <= values.Length; end++)
        {
            if (end < values.Length && values[end].Kind != TokenKind.Comma)
                continue;
            parts.Add(values[start..end]);
            start = end + 1;
        }

        return parts;
    }
}
