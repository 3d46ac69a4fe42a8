using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Packing;

namespace Sprites.Engine.Sheets;

internal sealed record PlacedSlot(Slot Slot, int X, int Y);

/// <summary>
/// A packed bin with the slots in it. The suffix is added to the names of its files, as in icons-2.png.
/// </summary>
internal sealed record SheetLayout(Bin Bin, List<Slot> Slots, string Suffix)
{
    public List<PlacedSlot> In(Resolution resolution)
    {
        var members = new List<PlacedSlot>();
        for (var i = 0; i < Slots.Count; i++)
        {
            if (Array.IndexOf(Slots[i].Resolutions, resolution) >= 0)
                members.Add(new PlacedSlot(Slots[i], Bin.Places[i].X, Bin.Places[i].Y));
        }

        return members;
    }

    public SourceTotals SourcesOf(Resolution resolution) =>
        SourceTotals.Of(In(resolution).SelectMany(member => member.Slot.Sprites), resolution.Density);
}

/// <summary>The source files that a sheet replaces: how many they are, and how large together.</summary>
internal sealed record SourceTotals(int Count, long Bytes, bool HasPhotos)
{
    public static SourceTotals Of(IEnumerable<Sprite> sprites, double density)
    {
        var (paths, bytes, hasPhotos) = (new HashSet<string>(), 0L, false);
        foreach (var sprite in sprites)
        {
            var file = sprite.Files.FirstOrDefault(each => each.Density >= density) ?? sprite.Files[^1];
            bytes += paths.Add(file.Path) ? file.Bytes : 0;
            hasPhotos |= file.Format.MayBeLossy;
        }

        return new SourceTotals(paths.Count, bytes, hasPhotos);
    }

    /// <summary>The line for the build log.</summary>
    public string Summary(string shape, long bytes) =>
        $"{Count} image{(Count == 1 ? "" : "s")}, {shape}, {Bytes:N0} -> {bytes:N0} bytes";
}
