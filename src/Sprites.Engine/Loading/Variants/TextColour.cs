using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading.Variants;

/// <summary>
/// Makes an icon that has only one colour take the colour of the text around it. Other icons stay as they are.
/// </summary>
internal static class TextColour
{
    private const string Current = "currentColor";
    private const string Black = "#000000";

    public static void Follow(SvgNode root)
    {
        var elements = root.Elements();
        var visible = elements.FindAll(element => !SvgNames.IsStencil(element));
        var colours = new HashSet<string>();
        foreach (var element in visible)
            Paints.Rewrite(element, (property, value) => Note(property, value, element));

        var isStyled = Normaliser.HasStylesheet(root);
        var unpainted = visible.FindAll(element => IsBlackByDefault(element, root));
        if (unpainted.Count > 0 && !(isStyled && colours.Count > 0))
            colours.Add(Black);
        if (colours.Count != 1 || visible.Exists(element => element.Name == "image"))
            return;

        // A mask would inherit the new colour too, and that would change what it lets through. So it keeps the old one.
        foreach (var mask in elements.Where(element => element.Name == "mask"))
        {
            mask["fill"] ??= Styles.Inherited(mask, "fill") ?? Black;
            mask["stroke"] ??= Styles.Inherited(mask, "stroke");
        }

        visible.ForEach(element => Paints.Rewrite(element, Followed));
        root["fill"] ??= unpainted.Count > 0 ? Current : null;
        foreach (var stop in visible.Where(each => each.Name == "stop" && Styles.Own(each, "stop-color") is null))
            stop["stop-color"] = Current;

        string? Note(string property, string value, SvgNode element)
        {
            if (ColourOf(property, value) is { } colour && IsShown(element, property))
                colours.Add(colour.Hex);
            return null;
        }
    }

    // Drawing programs often put a paint on the root or on a group, which every shape then overrides. Such a colour is
    // never seen, and must not count.
    private static bool IsShown(SvgNode element, string property) =>
        element.Name is not ("svg" or "g")
        || property is not ("fill" or "stroke")
        || element.Children.Exists(child =>
            child.IsElement
            && child.Name is not ("title" or "desc" or "defs" or "style" or "mask" or "clipPath")
            && Styles.Own(child, property) is null or "inherit"
            && IsShown(child, property)
        );

    private static bool IsBlackByDefault(SvgNode element, SvgNode root) =>
        element.Name == "stop"
            ? Styles.Own(element, "stop-color") is null
            : SvgNames.IsShape(element.Name)
                && element.Name != "line"
                && Styles.Inherited(element, "fill") is null
                && !IsPaintedByUse(element, root);

    private static bool IsPaintedByUse(SvgNode shape, SvgNode root) =>
        shape.SelfAndAncestors().Any(each => each.Name is "defs" or "symbol")
        && root.Elements().TrueForAll(use => use.Name != "use" || Styles.Inherited(use, "fill") is not null);

    private static Colour? ColourOf(string property, string value) =>
        Paints.IsPaint(property) && Colour.Parse(value) is { Alpha: > 0 } colour ? colour : null;

    private static string? Followed(string property, string value) =>
        ColourOf(property, value) switch
        {
            null => null,
            { Alpha: 255 } => Current,
            var faint => $"color-mix(in srgb,{Current} {Numbers.Format(faint.Alpha / 2.55, 1)}%,transparent)",
        };
}
