using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>Brings a file into the one form that later stages expect: a root that works as a symbol.</summary>
internal static class Normaliser
{
    public static Viewport Run(SvgNode root, string path)
    {
        var elements = root.Elements();
        var byId = new Dictionary<string, SvgNode>();
        foreach (var element in elements)
        {
            if (element["id"] is { } id)
                byId.TryAdd(id, element);
        }

        if (elements.Exists(element => element.Name == "use"))
            new UseExpansion(byId, path).Check(root);
        StyleInliner.Run(root, elements);

        var viewport = Viewport.Of(root);
        new Percentages(byId).Resolve(root, viewport.ViewBox.Width, viewport.ViewBox.Height);
        MoveWhatASymbolIgnores(root, viewport.ViewBox, HasStylesheet(root));
        root.Attributes.RemoveAll(attribute => !BelongsOnSymbol(attribute.Name));
        viewport.WriteTo(root);
        return viewport;
    }

    public static bool HasStylesheet(SvgNode root) => root.Elements().Exists(element => element.Name == "style");

    private static bool BelongsOnSymbol(string name) =>
        SvgNames.Inherited.Contains(name)
        || name is "style" or "class" or "role" or "lang" or "xml:lang" or "xml:space"
        || name.StartsWith("aria-", StringComparison.Ordinal) && name != "aria-hidden"
        || name.StartsWith("data-", StringComparison.Ordinal);

    private static void MoveWhatASymbolIgnores(SvgNode root, Rectangle box, bool hasStylesheet)
    {
        var style = Styles.Of(root);
        var ground = style
            .FindLast(each => each.Name is "background" or "background-color")
            ?.Values.FirstOrDefault(Colour.Is);
        var groundText = ground is null ? null : root["style"]![ground.Start..ground.End];
        var turned =
            style.Exists(each => each.Name == "transform") && !style.Exists(each => each.Name == "transform-origin");
        style.RemoveAll(each =>
            each.Name.Split('-') is ["background", ..] or [.., "width" or "height"] and not ["stroke" or "line", ..]
            || each.Name is "position" or "vertical-align" or "enable-background" or "overflow" or "margin"
        );
        var own = style.Select(Styles.Text).ToList();
        var (x, y) = (Numbers.Format(box.X + (box.Width / 2)), Numbers.Format(box.Y + (box.Height / 2)));

        // A stylesheet must still find an svg with the root's id and classes. The outermost svg turns about its centre.
        var needsGroup = style.Exists(each =>
            each.Name is "transform" or "opacity" or "filter" or "mask" or "clip-path"
        );
        var wrapper = hasStylesheet
            ? SvgNode.Of("svg", "id", root["id"], "class", root["class"], Isolation.RootMark, "")
            : new SvgNode("g");
        foreach (var name in new[] { "opacity", "filter", "mask", "clip-path" })
            wrapper[name] = root[name];
        if (root["transform"] is { } transform)
            wrapper["transform"] = $"translate({x} {y}) {transform} translate({Negative(x)} {Negative(y)})";
        if (hasStylesheet)
            wrapper["overflow"] = "visible";
        Styles.Write(root, hasStylesheet || needsGroup ? [] : own);
        if (hasStylesheet || needsGroup)
            Styles.Write(wrapper, turned ? [.. own, $"transform-origin:{x}px {y}px"] : own);
        if (wrapper.Attributes.Count > 0)
            root.WrapContent(wrapper);

        // The ground fills the viewport, which may be wider or higher than the viewBox.
        var far = 20 * Math.Max(box.Width, box.Height);
        if (groundText is not null)
        {
            var d =
                $"M{Numbers.Format(box.X - far)} "
                    + $"{Numbers.Format(box.Y - far)}h{Numbers.Format(2 * far)}"
                    + $"v{Numbers.Format(2 * far)}h{Numbers.Format(-2 * far)}z";
            var first = root.Children.TakeWhile(child => !child.IsElement || child.Name is "title" or "desc").Count();
            root.Insert(first, SvgNode.Of("path", "d", d, "fill", groundText, "stroke", "none"));
        }

        if (hasStylesheet)
            root["class"] = null;
    }

    private static string Negative(string number) => number[0] == '-' ? number[1..] : "-" + number;
}

/// <summary>
/// Refuses a file whose use elements multiply, or nest, past what a browser or rasteriser could draw.
/// </summary>
internal sealed class UseExpansion(Dictionary<string, SvgNode> byId, string path)
{
    private readonly Dictionary<SvgNode, int> sizes = [];

    public int Check(SvgNode node, int depth = 0)
    {
        if (depth > 4 * Limits.Nesting)
            throw Problems.PastLimit(path, "levels of nesting through use", 4 * Limits.Nesting).Exception();

        // Until it is counted, a node counts as nothing: a browser draws nothing for a use within its own target.
        if (!sizes.TryAdd(node, 0))
            return sizes[node];

        var target = node is { Name: "use" } && node["href"] is ['#', .. var id] ? byId.GetValueOrDefault(id) : null;
        var size = target is null ? 1 : 1 + Check(target, depth + 1);
        for (var i = 0; i < node.Children.Count && size <= Limits.UseExpansion; i++)
            size += node.Children[i].IsElement ? Check(node.Children[i], depth + 1) : 0;
        return size <= Limits.UseExpansion
            ? sizes[node] = size
            : throw Problems.PastLimit(path, "elements after use is expanded", Limits.UseExpansion).Exception();
    }
}
