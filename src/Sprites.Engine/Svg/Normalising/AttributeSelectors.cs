using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Replaces each attribute selector by a class, which has the same specificity, and gives that class to the elements
/// that match now. Later stages rename ids, shorten values and move the root's attributes, after which the selector
/// itself might no longer match.
/// </summary>
internal static class AttributeSelectors
{
    private const int MostTests = 2000;

    public static void ReplaceWithClasses(List<SvgNode> elements)
    {
        var marks = new List<List<SvgNode>>();
        foreach (var sheet in elements.Where(element => element.Name == "style" && element.InnerText.Contains('[')))
        {
            var css = sheet.InnerText;
            var edits = new TextEdits(css);
            var tests = Rule.Flatten(Parser.Stylesheet(css))
                .OfType<Rule>()
                .Where(rule => rule.AtName is null)
                .SelectMany(rule => CssValue.Flatten(new CssSource(css, rule.PreludeSpan).Values()))
                .Where(value => value.Kind == TokenKind.OpenBracket);
            foreach (var test in tests)
            {
                if (marks.Count < MostTests && Matcher(test.Children) is { } matches)
                {
                    edits.Replace(test.Start, test.End, $".sprite-has-{marks.Count}");
                    marks.Add(elements.FindAll(matches));
                }
            }

            sheet.Children[0].Text = edits.Apply();
        }

        foreach (var (number, matched) in marks.Index())
            matched.ForEach(element => element["class"] = $"{element["class"]} sprite-has-{number}".TrimStart());
    }

    /// <summary>Returns null for an invalid test. That stays as it is, so browsers go on ignoring its rule.</summary>
    private static Predicate<SvgNode>? Matcher(CssValue[] test)
    {
        // No namespace is left in the tree.
        if (test is [_, { Text: "|" }, { Kind: TokenKind.Ident }, ..])
            test = test[2..];
        if (test is not [{ Kind: TokenKind.Ident, Text: var name }, .. var rest])
            return null;
        if (rest.Length == 0)
            return element => element[name] is not null;

        var sign = string.Concat(rest.TakeWhile(value => value.Kind == TokenKind.Delim).Select(value => value.Text));
        if (rest[sign.Length..] is not [{ Kind: TokenKind.Ident or TokenKind.String, Text: var wanted }, .. var flags])
            return null;

        var rule = flags is [{ Keyword: "i" }] ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        Func<string, bool>? holds = sign switch
        {
            "=" => value => value.Equals(wanted, rule),
            "|=" => value => (value + "-").StartsWith(wanted + "-", rule),
            "~=" or "^=" or "$=" or "*=" when wanted.Length == 0 => _ => false,
            "~=" => value => value.Split((char[]?)null).Any(word => word.Equals(wanted, rule)),
            "^=" => value => value.StartsWith(wanted, rule),
            "$=" => value => value.EndsWith(wanted, rule),
            "*=" => value => value.Contains(wanted, rule),
            _ => null,
        };
        return holds is null ? null : element => element[name] is { } value && holds(value);
    }
}
