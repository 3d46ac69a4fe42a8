using System.Text;

namespace Sprites.Engine.Photoshop;

/// <summary>Outside its rectangle, a mask has the value <c>Outside</c>.</summary>
internal sealed record PsdMask(PsdRectangle Bounds, byte Outside, short Channel);

/// <summary>A layer record of Adobe's Photoshop File Formats Specification, or a group with its layers.</summary>
internal sealed class PsdLayer
{
    public const short AlphaChannel = -1;

    private static readonly string[] Adjustments =
    [
        "brit",
        "levl",
        "curv",
        "expA",
        "vibA",
        "hue ",
        "hue2",
        "blnc",
        "blwh",
        "phfl",
        "mixr",
        "clrL",
        "nvrt",
        "post",
        "thrs",
        "grdm",
        "selc",
    ];

    private readonly List<(short Id, long Length)> channelLengths = [];
    private readonly Dictionary<string, PsdCursor> blocks;

    public PsdLayer(PsdCursor record)
    {
        Bounds = record.Rectangle();
        for (int i = 0, count = record.Int16(); i < count; i++)
            channelLengths.Add((record.Int16(), record.LongLength()));
        if (record.Key() != "8BIM")
            throw record.Damaged("a layer's record is not valid");

        BlendMode = record.Key();
        var opacity = record.Byte();
        IsClipped = record.Byte() != 0;
        IsVisible = (record.Byte() & 2) == 0;
        record.Byte();

        var extra = record.Part(record.Number(4));
        Mask = ReadMask(extra.Part(extra.Number(4)));
        extra.Take(extra.Number(4));
        var oldName = extra.PascalString(4);
        blocks = extra.TaggedBlocks();
        Name = Block("luni") is { } name
            ? Encoding.BigEndianUnicode.GetString(name.Take(2 * name.Number(4)).Span).TrimEnd('\0')
            : oldName;
        Opacity = opacity / 255f * (Block("iOpa")?.Byte() ?? 255) / 255f;
        Section = (Block("lsct") ?? Block("lsdk"))?.Int32() ?? 0;
    }

    public string Name { get; }

    public PsdRectangle Bounds { get; }

    public string BlendMode { get; }

    public float Opacity { get; }

    public bool IsVisible { get; }

    /// <summary>Whether it shows only where the layer below does.</summary>
    public bool IsClipped { get; }

    public PsdMask? Mask { get; }

    /// <summary>3 below a group's layers, 1 or 2 for the group itself above them, else 0.</summary>
    public int Section { get; }

    public bool IsGroup => Section is 1 or 2;

    public bool IsAdjustment => Adjustments.Any(blocks.ContainsKey);

    public Dictionary<short, PsdCursor> Channels { get; } = [];

    /// <summary>Bottom first.</summary>
    public List<PsdLayer> Children { get; } = [];

    public PsdLayer? Parent { get; set; }

    /// <summary>
    /// What Photoshop adds to its pixels and we do not, or null. A shape's pixels already have its outline.
    /// </summary>
    public string? Unrendered =>
        IsAdjustment ? "an adjustment"
        : blocks.ContainsKey("lfx2")
        || blocks.ContainsKey("lrFX")
        || blocks.ContainsKey("lmfx")
        || blocks.ContainsKey("lfxs")
            ? "effects"
        : IsFill && Bounds.IsEmpty ? "a fill without pixels"
        : !IsFill && (blocks.ContainsKey("vmsk") || blocks.ContainsKey("vsms")) ? "a vector mask"
        : null;

    private bool IsFill =>
        blocks.ContainsKey("SoCo")
        || blocks.ContainsKey("GdFl")
        || blocks.ContainsKey("PtFl")
        || blocks.ContainsKey("vscg");

    /// <summary>The data of all layers' channels follows their records, in the same order.</summary>
    public void TakeChannels(PsdCursor data)
    {
        foreach (var (id, length) in channelLengths)
            Channels[id] = data.Part(length);
    }

    private PsdCursor? Block(string key) => blocks.GetValueOrDefault(key)?.Copy();

    // Beside a vector mask, the first rectangle is of the two together, which is what shows.
    private static PsdMask? ReadMask(PsdCursor mask)
    {
        if (mask.Remaining < 18)
            return null;
        var (bounds, outside, flags) = (mask.Rectangle(), mask.Byte(), mask.Byte());
        return (flags & 2) == 0 ? new PsdMask(bounds, outside, -2) : null;
    }
}
