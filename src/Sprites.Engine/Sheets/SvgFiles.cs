using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Svg;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Sheets;

/// <summary>Assembles a group's icons into SVG files.</summary>
internal sealed class SvgFiles(Group group)
{
    // The files of two groups may be inlined in one page, so their ids must differ.
    private readonly string groupPrefix = "s" + ContentHash.Of(group.Name)[..3];

    public string Prefix(int index) => $"{groupPrefix}{Isolation.Base36(index)}_";

    /// <summary>
    /// Writes the file of the mode symbol, defs, stack or single. A file that is inlined in a page is hidden by a size
    /// of zero, since display:none would also disable its gradients.
    /// </summary>
    public Content Collection(VectorMode mode, List<Sprite> icons)
    {
        var element = mode is VectorMode.Symbol or VectorMode.Single ? "symbol" : "svg";
        var root =
            mode == VectorMode.Stack
                ? new SvgNode("svg")
                : SvgNode.Of("svg", ("width", "0"), ("height", "0"), ("display", "block"));
        var (before, after) = mode switch
        {
            VectorMode.Defs => ("<defs>", "</defs>"),
            VectorMode.Stack => ("<style>:root>svg:not(:target){display:none}</style>", ""),
            _ => ("", ""),
        };
        var members = icons.Select((sprite, i) => IconOf(sprite).Element(element, Prefix(i), Id(sprite.Id)));
        return Content.Of([Open(root), before, .. members, after, "</svg>\n"]);

        Icon IconOf(Sprite sprite) =>
            mode != VectorMode.Stack && sprite.Icon!.OpenPaints.Length > 0
                ? sprite.Icon.WithShapesNamed(sprite.Id + CatalogSprite.ShapesSuffix)
                : sprite.Icon!;
    }

    /// <summary>
    /// Writes the file of the mode css or view. A file of views has no size, so that each takes that of its element.
    /// </summary>
    public Content LaidOut(SheetLayout layout, bool withViews)
    {
        var (width, height) = (layout.Bin.Width, layout.Bin.Height);
        var root = withViews
            ? SvgNode.Of("svg", ("viewBox", $"0 0 {width} {height}"))
            : SvgNode.Of(
                "svg",
                ("width", $"{width}"),
                ("height", $"{height}"),
                ("viewBox", $"0 0 {width} {height}"),
                ("preserveAspectRatio", "none")
            );

        // In a box of other proportions a view would also show its neighbours, so all but the target are hidden.
        var style = withViews ? "<style>:root:has(:target)>g:not(:has(:target)){display:none}</style>" : "";
        var members = new List<string>();
        foreach (var (slot, x, y) in layout.In(Resolution.Vector))
        {
            var box = new Rectangle(x, y, slot.Sprite.Width, slot.Sprite.Height);
            var fit = slot.Sprite.Icon!.AspectRatio is { } ratio
                ? $" preserveAspectRatio=\"{Markup.Escape(ratio)}\""
                : "";
            var views = slot
                .Sprites.Where(sprite => withViews && sprite.Name is not null)
                .Select(sprite => $"<view{Id(sprite.Id)} viewBox=\"{box}\"{fit}/>");
            var place = $" x=\"{x}\" y=\"{y}\"{Icon.Size(box.Width, box.Height)}";
            var element = slot.Sprite.Icon.Element("svg", Prefix(members.Count), place);
            members.Add(withViews ? $"<g>{string.Concat(views)}{element}</g>" : element);
        }

        return Content.Of([Open(root), style, .. members, "</svg>\n"]);
    }

    private static string Id(string id) => $" id=\"{Markup.Escape(id)}\"";

    private string Open(SvgNode root)
    {
        foreach (var (name, value) in group.Settings.Get(Settings.RootAttributes) ?? [])
            root[name] = value;

        // An XML comment cannot hold two hyphens in a row. Angle brackets are escaped too, since the runtime would take
        // them for tags.
        var notices = group.Notices.Select(notice =>
            $"<!-- {Markup.Escape(Markup.Legal(notice)).Replace("--", "- -").Replace("--", "- -")} -->"
        );
        return $"<svg xmlns=\"{SvgNames.Namespace}\"{SvgWriter.Attributes(root)}>{string.Concat(notices)}";
    }
}
