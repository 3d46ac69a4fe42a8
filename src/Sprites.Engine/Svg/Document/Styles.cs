using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Svg.Document;

/// <summary>The properties of an element, wherever they are written.</summary>
internal static class Styles
{
    public static List<Declaration> Of(SvgNode node) =>
        node["style"] is { } style ? [.. Parser.Declarations(style).OfType<Declaration>()] : [];

    public static void Write(SvgNode node, IEnumerable<string> declarations) =>
        node["style"] = string.Join(';', declarations) is { Length: > 0 } style ? style : null;

    public static string Text(Declaration declaration) =>
        $"{declaration.Name}:{declaration.ValueText}{(declaration.Important ? "!important" : "")}";

    public static string? Own(SvgNode node, string property) =>
        Of(node).FindLast(declaration => declaration.Name == property)?.ValueText ?? node[property]?.Trim();

    public static string? Inherited(SvgNode node, string property) =>
        node.SelfAndAncestors()
            .Select(each => Own(each, property))
            .FirstOrDefault(value => value is not (null or "inherit"));

    /// <summary>
    /// Sets a property so that it takes effect. If the icon has a stylesheet, that takes an important declaration,
    /// since any rule would win over an attribute.
    /// </summary>
    public static void Set(SvgNode node, string property, string value, bool againstStylesheet)
    {
        var others = Of(node).Where(declaration => declaration.Name != property).Select(Text);
        Write(node, againstStylesheet ? others.Append($"{property}:{value}!important") : others);
        node[property] = againstStylesheet ? null : value;
    }
}
