using System.Text;

namespace Sprites.Engine.Outputs.Classes;

internal sealed record Property(string Name, string Value);

/// <summary>A rule within the given at-rules, outermost first.</summary>
internal sealed record StyleRule(IReadOnlyList<string> AtRules, string Selector, IReadOnlyList<Property> Properties)
{
    /// <summary>The rules nested in it. Only @keyframes has any.</summary>
    public IReadOnlyList<StyleRule> Rules { get; init; } = [];

    /// <summary>The same text as css.liquid gives, without the time that Fluid takes to start.</summary>
    public static IEnumerable<string> Lines(IEnumerable<StyleRule> rules)
    {
        var text = new StringBuilder();
        foreach (var rule in rules)
        {
            foreach (var atRule in rule.AtRules)
                text.Append(atRule).Append(" { ");
            rule.Open(text);
            foreach (var inner in rule.Rules)
                inner.Open(text.Append(' ')).Append(" }");
            for (var i = 0; i <= rule.AtRules.Count; i++)
                text.Append(" }");
            yield return text.Append('\n').ToString();
            text.Clear();
        }
    }

    private StringBuilder Open(StringBuilder text)
    {
        text.Append(Selector).Append(" {");
        foreach (var property in Properties)
            text.Append(' ').Append(property.Name).Append(": ").Append(property.Value).Append(';');
        return text;
    }
}
