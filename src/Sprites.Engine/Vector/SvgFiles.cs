using System.Text;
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

    public string Prefix(int index) => $"{groupPrefix}{Isolation.Base36(index)}_";

    /// <summary>
    /// For symbol, defs, stack and single. An inlined sprite is hidden by its size: display:none would hide its
    /// gradients.
    /// </summary>
    public byte[] Collection(VectorMode mode, List<Sprite> icons)
    {
        var element = mode is VectorMode.Symbol or VectorMode.Single ? "symbol" : "svg";
        var text = Open(
            mode == VectorMode.Stack
                ? new SvgNode("svg")
                : SvgNode.Of("svg", "width", "0", "height", "0", "display", "block")
        );
        text.Add(
            mode switch
            {
                VectorMode.Defs => "<defs>",
                VectorMode.Stack => "<style>:root>svg:not(:target){display:none}</style>",
                _ => "",
            }
        );
        for (var i = 0; i < icons.Count; i++)
            text.AddRange(icons[i].Icon!.Parts(element, Prefix(i), Id(icons[i])));
        text.Add(mode == VectorMode.Defs ? "</defs>" : "");
        return Close(text);
    }

    /// <summary>For css and view. Views take their size from the element that shows them.</summary>
    public byte[] LaidOut(SheetLayout layout, bool withViews)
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
        var text = Open(root);
        foreach (var (index, (slot, x, y)) in layout.In(Rendition.Vector).Index())
        {
            var box = new Rectangle(x, y, slot.Sprite.Width, slot.Sprite.Height);
            foreach (var sprite in slot.Sprites.Where(sprite => withViews && sprite.Name is not null))
                text.Add($"<view{Id(sprite)} viewBox=\"{box}\"/>");
            text.AddRange(
                slot.Sprite.Icon!.Parts("svg", Prefix(index), $" x=\"{x}\" y=\"{y}\"{Icon.Size(box.Width, box.Height)}")
            );
        }

        return Close(text);
    }

    private static string Id(Sprite sprite) => $" id=\"{Markup.Escape(sprite.Id)}\"";

    private static byte[] Close(List<string> parts)
    {
        parts.Add("</svg>\n");
        var (bytes, at) = (GC.AllocateUninitializedArray<byte>(parts.Sum(Encoding.UTF8.GetByteCount)), 0);
        foreach (var part in parts)
            at += Encoding.UTF8.GetBytes(part, bytes.AsSpan(at));
        return bytes;
    }

    private List<string> Open(SvgNode root)
    {
        foreach (var (name, value) in group.Settings.Get(Settings.RootAttributes) ?? [])
            root[name] = value;
        return [$"<svg xmlns=\"{SvgNames.Namespace}\"{SvgWriter.Attributes(root)}>"];
    }
}
