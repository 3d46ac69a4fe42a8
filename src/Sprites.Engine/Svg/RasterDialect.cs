using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg;

/// <summary>Copies an icon using only what Svg.Skia can read, and warns of what cannot be said that way.</summary>
internal sealed class RasterDialect(Action<string> warn)
{
    /// <summary>Text is left out, since it would be drawn in the machine's fonts and two builds could differ.</summary>
    public SvgNode Copy(SvgNode node)
    {
        var copy = new SvgNode(node.Name) { Text = node.Text };
        foreach (var attribute in node.Attributes)
        {
            copy[attribute.Name] =
                attribute.Name == "style" ? Css(attribute.Value, Parser.Declarations(attribute.Value))
                : attribute.Name is "d" or "id" or "class" or "href" ? attribute.Value
                : Value(attribute.Name, attribute.Value);
        }

        if (SvgNames.IsAnimation(node.Name))
            warn("its animation");
        if (node.Name == "style")
            return copy.AddText(Css(node.InnerText, Parser.Stylesheet(node.InnerText)));
        foreach (var child in node.Children.Where(child => child.Name != "text"))
            copy.Add(Copy(child));
        return copy;
    }

    private string Css(string css, IEnumerable<CssNode> nodes)
    {
        var edits = new TextEdits(css);
        foreach (var node in Rule.Flatten(nodes))
        {
            if (node is Rule { AtName: { } kind } rule && (kind, rule.Prelude) is not ("media", "screen" or "all"))
                warn($"its @{kind} rule");
            if (node is not Declaration { IsCustom: false, Values: [var first, ..] values } declaration)
                continue;

            if (!IsDrawn(declaration.Name))
                warn($"its {declaration.Name} in CSS");
            else if (Validity.IsColour(declaration.Name))
                edits.Replace(first.Start, values[^1].End, Value(declaration.Name, declaration.ValueText));
        }

        return edits.Apply();
    }

    private static bool IsDrawn(string property) =>
        SvgNames.Inherited.Contains(property)
        || SvgNames.NotInherited.Contains(property)
        || property.Split('-')[0] is "" or "font" or "text" or "line" or "white" or "transition" or "cursor"
            or "isolation" or "mix" or "enable" or "marker";

    private string Value(string name, string text)
    {
        if (name == "transform-origin")
            warn("its transform-origin");
        if (!text.Contains('(') || SvgNames.IsPlainReference(text))
            return Validity.IsColour(name) && text is ['#', ..] and { Length: 5 or 9 } ? Plain(text) ?? text : text;
        if (name is "filter" or "clip-path" or "mask" && CssSource.ValuesOf(text) is not [{ Kind: TokenKind.Url }])
            warn($"the function in its {name}");
        if (!Validity.IsColour(name))
            return text;

        switch (CssSource.ValuesOf(text))
        {
            case [{ Function: "light-dark", Children: [var light, ..] }]:
                return Value(name, text[light.Start..light.End]);
            case [{ Kind: TokenKind.Function, Function: not "var" }] when Plain(text) is { } plain:
                return plain;
            case [{ Kind: TokenKind.Function, Function: not "var" }]:
                warn($"the colour {text}");
                return text;
            default:
                return text;
        }
    }

    private static string? Plain(string text) =>
        Colour.Parse(text) is not { } colour ? null
        : colour.Alpha == 255 ? colour.Hex
        : $"rgba({colour.Red},{colour.Green},{colour.Blue},{Numbers.Format(colour.Alpha / 255.0, 3)})";
}
