using System.Text;

namespace Sprites.Engine.Photoshop;

/// <summary>Outside its rectangle, a mask has the value <c>Outside</c>.</summary>
internal sealed record PsdMask(PsdRectangle Bounds, byte Outside, short Channel);

/// <summary>A layer record of Adobe's Photoshop File Formats Specification, or a group with its layers.</summary>
internal sealed class PsdLayer
{
    public const short AlphaChannel = -1;

    private const short MaskChannel = -2;
    private const int HiddenFlag = 2;
    private const int MaskDisabledFlag = 2;

    // A rectangle, the value outside it, and the flags.
    private const int MaskRecordBytes = 18;

    // The kinds of section divider, by which the flat list of layers describes groups.
    private const int OpenFolder = 1;
    private const int ClosedFolder = 2;
    private const int BottomOfGroup = 3;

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
    private readonly int divider;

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
        IsVisible = (record.Byte() & HiddenFlag) == 0;
        record.Byte();

        var extra = record.Part(record.Number(4));
        Mask = ReadMask(extra.Part(extra.Number(4)));

        // The blending ranges are passed over.
        extra.Take(extra.Number(4));
        var oldName = extra.PascalString(4);
        blocks = extra.TaggedBlocks();
        Name = Block("luni") is { } name
            ? Encoding.BigEndianUnicode.GetString(name.Take(2 * name.Number(4)).Span).TrimEnd('\0')
            : oldName;
        Opacity = opacity / 255f * (Block("iOpa")?.Byte() ?? 255) / 255f;
        divider = (Block("lsct") ?? Block("lsdk"))?.Int32() ?? 0;
    }

    public string Name { get; }

    public PsdRectangle Bounds { get; }

    public string BlendMode { get; }

    public float Opacity { get; }

    public bool IsVisible { get; }

    /// <summary>Whether it shows only where the layer below does.</summary>
    public bool IsClipped { get; }

    public PsdMask? Mask { get; }

    /// <summary>Whether it is no layer, but the marker that comes before the layers of a group.</summary>
    public bool StartsGroup => divider == BottomOfGroup;

    public bool IsGroup => divider is OpenFolder or ClosedFolder;

    public bool IsAdjustment => HasAny(Adjustments);

    public Dictionary<short, PsdCursor> Channels { get; } = [];

    /// <summary>Bottom first.</summary>
    public List<PsdLayer> Children { get; } = [];

    public PsdLayer? Parent { get; set; }

    /// <summary>
    /// Names what Photoshop would draw for this layer and we cannot, or is null. The vector mask of a shape does not
    /// count, since the shape's pixels already have that outline.
    /// </summary>
    public string? Unrendered =>
        IsAdjustment ? "an adjustment"
        : HasAny("lfx2", "lrFX", "lmfx", "lfxs") ? "effects"
        : IsFill && Bounds.IsEmpty ? "a fill without pixels"
        : !IsFill && HasAny("vmsk", "vsms") ? "a vector mask"
        : null;

    private bool IsFill => HasAny("SoCo", "GdFl", "PtFl", "vscg");

    /// <summary>The data of all layers' channels follows their records, in the same order.</summary>
    public void TakeChannels(PsdCursor data)
    {
        foreach (var (id, length) in channelLengths)
            Channels[id] = data.Part(length);
    }

    private bool HasAny(params string[] keys) => keys.Any(blocks.ContainsKey);

    private PsdCursor? Block(string key) => blocks.GetValueOrDefault(key)?.Copy();

    // If a layer also has a vector mask, the first rectangle describes both masks combined, which is what shows.
    private static PsdMask? ReadMask(PsdCursor mask)
    {
        if (mask.Remaining < MaskRecordBytes)
            return null;
        var (bounds, outside, flags) = (mask.Rectangle(), mask.Byte(), mask.Byte());
        return (flags & MaskDisabledFlag) == 0 ? new PsdMask(bounds, outside, MaskChannel) : null;
    }
}
