using System.Runtime.InteropServices;

namespace Sprites.Engine.Raster.Png;

/// <summary>A way for PNG to hold an image's pixels without loss.</summary>
/// <param name="Code">PNG's colour type.</param>
/// <param name="Depth">Bits per sample.</param>
/// <param name="Palette">The colours of the indexed type.</param>
/// <param name="Key">The colour that stands for transparent, in a type without alpha.</param>
internal sealed record ColourType(byte Code, int Depth, ColourIndex? Palette = null, uint? Key = null)
{
    public const byte Grey = 0;
    public const byte Rgb = 2;
    public const byte Indexed = 3;
    public const byte GreyAlpha = 4;
    public const byte Rgba = 6;

    public int PixelBytes =>
        Code switch
        {
            Rgb => 3,
            GreyAlpha => 2,
            Rgba => 4,
            _ => 1,
        };

    /// <summary>The types that can hold the image, the one with the fewest bits a pixel first.</summary>
    public static List<ColourType> For(TiledImage image)
    {
        List<Pixels> colours = [.. image.Tiles.Select(tile => tile.Pixels)];
        var types = new List<ColourType>();
        if (image.ShowsGround)
            colours.Add(new Pixels(1, 1));
        var palette = ColourIndex.Of(colours);
        if (palette is not null)
        {
            colours =
            [
                new Pixels(palette.Colours.Length, 1, MemoryMarshal.AsBytes(palette.Colours.AsSpan()).ToArray()),
            ];
        }

        var (isGrey, hasClear, hasTranslucent) = Survey(colours);
        var isOpaque = !hasClear && !hasTranslucent;
        var key = isOpaque || hasTranslucent ? null : UnusedColour(colours, isGrey);
        var direct =
            isOpaque || key is not null
                ? new ColourType(isGrey ? Grey : Rgb, 8, Key: key)
                : new ColourType(isGrey ? GreyAlpha : Rgba, 8);

        if (palette is not null)
        {
            var depth = palette.Colours.Length switch
            {
                <= 2 => 1,
                <= 4 => 2,
                <= 16 => 4,
                _ => 8,
            };
            if (
                isGrey
                && isOpaque
                && depth < 8
                && palette.Colours.All(grey => (grey & 255) % (255 / ((1 << depth) - 1)) == 0)
            )
            {
                types.Add(new ColourType(Grey, depth));
            }

            types.Add(new ColourType(Indexed, depth, palette));
            if (depth < 8)
                types.Add(new ColourType(Indexed, 8, palette));
        }

        // Eight bits of grey are as few as a palette's, and need no palette.
        types.Insert(direct.Code == Grey && types is not [{ Depth: < 8 }, ..] ? 0 : types.Count, direct);
        return types;
    }

    public int RowBytes(int width) => ((width * PixelBytes * Depth) + 7) / 8;

    public void Convert(ReadOnlySpan<uint> row, Span<byte> target)
    {
        if (Code == Rgba)
        {
            MemoryMarshal.AsBytes(row).CopyTo(target);
            return;
        }

        target.Clear();
        var (key, depth, code, palette) = (Key ?? 0, Depth, Code, Palette);
        for (var x = 0; x < row.Length; x++)
        {
            var colour = row[x] == 0 ? key : row[x];
            if (code == Rgb)
            {
                (target[3 * x], target[(3 * x) + 1], target[(3 * x) + 2]) = (
                    (byte)colour,
                    (byte)(colour >> 8),
                    (byte)(colour >> 16)
                );
            }
            else if (code == GreyAlpha)
            {
                (target[2 * x], target[(2 * x) + 1]) = ((byte)colour, (byte)(colour >> 24));
            }
            else
            {
                target[x * depth >> 3] |= (byte)(
                    (palette?.NumberOf(colour) ?? (byte)colour >> (8 - depth)) << (8 - depth - (x * depth & 7))
                );
            }
        }
    }

    private static (bool IsGrey, bool HasClear, bool HasTranslucent) Survey(List<Pixels> images)
    {
        var (isGrey, hasClear, hasTranslucent) = (true, false, false);
        for (var i = 0; i < images.Count && (isGrey || !hasTranslucent); i++)
        {
            foreach (var colour in images[i].Values)
            {
                isGrey &= (ushort)colour == (ushort)(colour >> 8);
                hasClear |= colour == 0;
                hasTranslucent |= colour is > 0 and < 0xFF000000;
            }
        }

        return (isGrey, hasClear, hasTranslucent);
    }

    /// <summary>
    /// Looks among a few candidates for a colour that no pixel has, which can then stand for transparent.
    /// </summary>
    private static uint? UnusedColour(List<Pixels> images, bool isGrey)
    {
        for (var level = 0u; level < (isGrey ? 256 : 16); level++)
        {
            var candidate = isGrey ? level * 0x010101 : level;
            if (!images.Exists(image => image.Values.IndexOf(candidate | 0xFF000000) >= 0))
                return candidate;
        }

        return null;
    }
}
