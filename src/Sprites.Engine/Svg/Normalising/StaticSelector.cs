using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>A selector of types, classes and ids, joined by spaces and '>': all that drawing programs write.</summary>
internal sealed class StaticSelector(List<StaticSelector.Compound> compounds, int specificity)
{
    // Matching tries every ancestor for every compound, so longer selectors could take very long.
    private const int MostCompounds = 4;

    public int Specificity => specificity;

    /// <summary>Null for a selector of any other kind.</summary>
    public static StaticSelector? Parse(string text)
    {
        var source = new CssSource(text);
        var compounds = new List<Compound>();

        // The combinator is '\0' within a compound. The prefix is a '.' or ':' that still waits for its name.
        var (combinator, prefix) = (' ', "");
        for (var i = 0; i < source.Tokens.Count; i++)
        {
            var value = source.Value(i);
            if (value.Kind == TokenKind.Space || value.IsDelim('>'))
            {
                combinator = combinator == '>' ? '>' : value.Text[0];
                continue;
            }

            if (combinator != '\0')
                compounds.Add(new Compound(combinator == '>', []));
            combinator = '\0';

            if (prefix.Length == 0 && (value.IsDelim('.') || value.Kind == TokenKind.Colon))
            {
                prefix = value.Text;
                continue;
            }

            if (value.Kind == TokenKind.Ident && (prefix != ":" || value.Keyword == "root"))
                compounds[^1].Tests.Add((prefix, value.Text));
            else if (value.Kind == TokenKind.Hash && prefix.Length == 0 && !char.IsAsciiDigit(text[value.Start + 1]))
                compounds[^1].Tests.Add(("#", value.Text));
            else if (!value.IsDelim('*') || prefix.Length > 0)
                return null;
            prefix = "";
        }

        return compounds.Count is > 0 and <= MostCompounds && combinator == '\0' && prefix.Length == 0
            ? new StaticSelector(compounds, Selector.Parse(text).Specificity)
            : null;
    }

    public bool Matches(SvgNode element, SvgNode root) => Matches(element, root, compounds.Count - 1);

    private bool Matches(SvgNode element, SvgNode root, int index)
    {
        foreach (var (kind, name) in compounds[index].Tests)
        {
            var holds = kind switch
            {
                "." => element["class"] is { } names
                    && names.Contains(name)
                    && names.Split((char[]?)null).Contains(name),
                "#" => element["id"] == name,
                ":" => element == root,
                _ => element.Name == name,
            };
            if (!holds)
                return false;
        }

        var candidates = element.SelfAndAncestors().Skip(1).Take(compounds[index].IsChild ? 1 : int.MaxValue);
        return index == 0 || candidates.Any(ancestor => Matches(ancestor, root, index - 1));
    }

    internal sealed record Compound(bool IsChild, List<(string Kind, string Name)> Tests);
}
