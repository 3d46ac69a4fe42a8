using Sprites.Engine.Groups;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;
using Sprites.Engine.Vector.Document;

namespace Sprites.Engine.Vector;

internal enum VectorMode
{
    Symbol,
    Defs,
    Stack,
    View,
    Css,
    DataUri,
    DataUriMask,
    Single,
}

/// <summary>Assembles a group's icons into SVG files.</summary>
internal sealed class SvgFiles(Group group)
{
    /// <summary>Entries such as class=sheet. Nothing that could run or load.</summary>
    public static readonly ValueKind<(string Name, string Value)> RootAttribute = new(
        "an attribute's name, '=' and its value, and no event handler",
        text =>
            text.Split('=', 2, StringSplitOptions.TrimEntries) is [[>= 'A', ..] name, var value]
            && (
                name is "xmlns:xlink" or "xml:lang"
                || name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
            )
            && char.IsAsciiLetter(name[0])
            && name != "xmlns"
            && !name.StartsWith("on", StringComparison.OrdinalIgnoreCase)
                ? (name, Markup.Legal(value is ['"' or '\'', .. var quoted, '"' or '\''] ? quoted : value))
                : null
    );

    // Ids must differ between the sprites of two groups that one page holds.
    private readonly string groupPrefix = "s" + ContentHash.Of(group.Name)[..3];

    public string Prefix(int index) => Prefix(groupPrefix, index);

    /// <summary>
    /// For symbol, defs, stack and single. An inlined sprite is hidden by its size: display:none would hide its
    /// gradients.
    /// </summary>
    public Content Collection(VectorMode mode, List<Sprite> icons)
    {
        var element = mode is VectorMode.Symbol or VectorMode.Single ? "symbol" : "svg";
        var root =
            mode == VectorMode.Stack
                ? new SvgNode("svg")
                : SvgNode.Of("svg", "width", "0", "height", "0", "display", "block");
        var (before, after) = mode switch
        {
            VectorMode.Defs => ("<defs>", "</defs>"),
            VectorMode.Stack => ("<style>:root>svg:not(:target){display:none}</style>", ""),
            _ => ("", ""),
        };
        var (drawings, ids) = (icons.ConvertAll(sprite => sprite.Icon!), icons.ConvertAll(sprite => sprite.Id));
        var members = drawings.Zip(ids, (icon, id) => new Member("", icon, Id(id)));
        return File(Open(root) + before, element, members, after, groupPrefix);
    }

    /// <summary>For css and view. Views take their size from the element that shows them.</summary>
    public Content LaidOut(SheetLayout layout, bool withViews)
    {
        var (width, height) = (layout.Page.Width, layout.Page.Height);
        var root = withViews
            ? SvgNode.Of("svg", "viewBox", $"0 0 {width} {height}")
            : SvgNode.Of(
                "svg",
                "width",
                $"{width}",
                "height",
                $"{height}",
                "viewBox",
                $"0 0 {width} {height}",
                "preserveAspectRatio",
                "none"
            );
        var members = new List<Member>();
        foreach (var (slot, x, y) in layout.In(Rendition.Vector))
        {
            var box = new Rectangle(x, y, slot.Sprite.Width, slot.Sprite.Height);
            var views = slot
                .Sprites.Where(sprite => withViews && sprite.Name is not null)
                .Select(sprite => $"<view{Id(sprite.Id)} viewBox=\"{box}\"/>");
            var place = $" x=\"{x}\" y=\"{y}\"{Icon.Size(box.Width, box.Height)}";
            members.Add(new Member(string.Concat(views), slot.Sprite.Icon!, place));
        }

        return File(Open(root), "svg", members, "", groupPrefix);
    }

    private static string Id(string id) => $" id=\"{Markup.Escape(id)}\"";

    private static string Prefix(string groupPrefix, int index) => $"{groupPrefix}{Isolation.Base36(index)}_";

    // It is kept until all groups are built, so it must hold no sprite: those may have pixels.
    private static Content File(
        string start,
        string element,
        IEnumerable<Member> members,
        string end,
        string groupPrefix
    ) =>
        Content.Replayed(writer =>
        {
            writer.Write(start);
            var index = 0;
            foreach (var (before, icon, attributes) in members)
                icon.WriteTo(writer.Write(before), element, Prefix(groupPrefix, index++), attributes);
            writer.Write(end).Write("</svg>\n");
        });

    private string Open(SvgNode root)
    {
        foreach (var (name, value) in group.Settings.Get(Settings.RootAttributes) ?? [])
            root[name] = value;
        return $"<svg xmlns=\"{SvgNames.Namespace}\"{SvgWriter.Attributes(root)}>";
    }

    private sealed record Member(string Before, Icon Icon, string Attributes);
}
