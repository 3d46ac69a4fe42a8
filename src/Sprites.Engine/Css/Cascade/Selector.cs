using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Cascade;

/// <summary>
/// A complex selector as the facts that it demands of an element, such as ".x", ":hover" or "^.nav" for an
/// ancestor's class. One selector implies another if it demands all of the other's facts.
/// </summary>
internal sealed record Selector(int Specificity, string PseudoElement, string[] Facts)
{
    private const int Id = 1 << 20;
    private const int Class = 1 << 10;

    public static bool IsAboutOthers(string fact) => fact[0] is '^' or '>' or '~';

    public static bool IsName(string fact) => fact[0] is '.' or '#';

    public static bool IsList(string fact) =>
        fact.StartsWith(":is(", StringComparison.Ordinal) || fact.StartsWith(":where(", StringComparison.Ordinal);

    /// <summary>Whether the fact says what the element is, as a tag or a state does not.</summary>
    public static bool IsLabel(string fact) => IsName(fact) || fact[0] == '[' || IsList(fact);

    /// <summary>The facts of each selector within :is() or :where(). Any other fact has none.</summary>
    public static IEnumerable<string[]> ChoicesOf(string fact) =>
        IsList(fact) ? Split(fact[(fact.IndexOf('(') + 1)..^1]).Select(choice => Parse(choice).Facts) : [];

    /// <summary>The selectors of a list, each on one line.</summary>
    public static List<string> Split(string list)
    {
        var source = new CssSource(list);
        var parts = new List<string>();
        for (int start = 0, at = 0; start <= source.Tokens.Count;)
        {
            if (at < source.Tokens.Count && source.Tokens[at].Kind != TokenKind.Comma)
            {
                at = source.Closer(at) + 1;
                continue;
            }

            parts.Add(source.Compact(start, at));
            start = ++at;
        }

        return parts;
    }

    /// <summary>A nested selector, written out for one selector of its parent.</summary>
    public static string Nest(string parent, string nested)
    {
        var tokens = Tokenizer.Split(nested, ..);
        return tokens.Exists(IsAmpersand)
            ? string.Concat(tokens.Select(token => IsAmpersand(token) ? parent : nested[token.Start..token.End]))
            : parent + " " + nested;

        bool IsAmpersand(Token token) => token.Kind == TokenKind.Delim && nested[token.Start] == '&';
    }

    public static Selector Parse(string text)
    {
        var source = new CssSource(text);
        var (facts, compound) = (new HashSet<string>(), new List<string>());
        var (specificity, pseudoElement, combinator) = (0, "", '\0');
        for (var at = 0; at < source.Tokens.Count; at = source.Closer(at) + 1)
        {
            var letter = text[source.Tokens[at].Start];
            if (source.Tokens[at].IsBlank || letter is '>' or '+' or '~')
            {
                combinator = source.Tokens[at].IsBlank && combinator != '\0' ? combinator : letter;
                continue;
            }

            if (combinator != '\0')
                AddRelative(facts, compound, combinator);
            combinator = '\0';

            var (fact, weight) = Simple(source, ref at);
            specificity += weight;
            if (fact.StartsWith("::", StringComparison.Ordinal) && fact != "::deep")
                pseudoElement += fact;
            else if (fact != "*")
                compound.Add(fact);

            // An attribute that has a value is there.
            if (fact[0] == '[' && fact.IndexOf('=') is > 1 and var sign)
                compound.Add(fact[..sign].TrimEnd('^', '$', '*', '~', '|') + "]");
        }

        facts.UnionWith(compound);
        return new Selector(specificity, pseudoElement, [.. facts]);
    }

    private static void AddRelative(HashSet<string> facts, List<string> compound, char combinator)
    {
        var role = combinator is '+' or '~' ? "~" : "^";
        foreach (var simple in compound)
        {
            // Every element that is drawn has these ancestors.
            if (simple is not ("html" or "body" or ":root"))
                facts.Add(role + simple);
            if (combinator is '>' or '+')
                facts.Add($">{combinator}{simple}");
            foreach (var other in compound.Take(8).Where(other => string.CompareOrdinal(simple, other) < 0))
                facts.Add($"{role}{simple} {other}");
        }

        compound.Clear();
    }

    private static (string Fact, int Weight) Simple(CssSource source, ref int at)
    {
        var value = source.Value(at);
        var next = at + 1 < source.Tokens.Count ? source.Tokens[at + 1].Kind : TokenKind.Space;
        if (value.IsDelim('.') && next == TokenKind.Ident)
            return ("." + source.Value(++at).Text, Class);
        if (value.Kind == TokenKind.Hash)
            return ("#" + value.Text, Id);
        if (value.Kind == TokenKind.OpenBracket)
            return ("[" + string.Concat(value.Children.Select(child => child.Text)) + "]", Class);
        if (value.Kind != TokenKind.Colon || next == TokenKind.Space)
            return value.Keyword is { } type ? (type, 1) : (source.Slice(value), 0);

        var isElement = next == TokenKind.Colon && at + 2 < source.Tokens.Count;
        at += isElement ? 2 : 1;
        var name = source.Value(at).Text.ToLowerInvariant();
        var argument = source.Closer(at) > at ? source.Compact(at + 1, source.Closer(at)) : null;
        var fact = argument is null ? name : $"{name}({argument})";
        if (isElement || name is "before" or "after" or "first-line" or "first-letter")
            return ("::" + fact, 1);
        return (
            ":" + fact,
            name switch
            {
                "where" => 0,
                "is" or "not" or "has" when argument is not null => Split(argument)
                    .Max(part => Parse(part).Specificity),
                _ => Class,
            }
        );
    }
}
