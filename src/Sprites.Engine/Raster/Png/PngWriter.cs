using System.Buffers.Binary;
using System.IO.Hashing;

namespace Sprites.Engine.Raster.Png;

/// <summary>Writes a PNG in the smallest colour type, which Skia's encoder cannot.</summary>
internal static class PngWriter
{
    // Up to the first size every colour type is tried, since a palette can cost more than it saves. Up to the second,
    // the best compression also tries every filter. For such small images that is quick.
    private const int TinyPixels = 64 * 64;
    private const int SmallPixels = 256 * 256;

    public static byte[] Write(TiledImage image, Compression compression)
    {
        var pixels = (long)image.Width * image.Height;
        var isBest = compression == Compression.Best;
        var types = ColourType.For(image);

        // Null stands for the filters that FilterChooser picks.
        FilterType?[] filters = isBest && pixels <= SmallPixels ? [null, .. Enum.GetValues<FilterType>()] : [null];

        byte[]? best = null;
        foreach (var type in isBest || pixels <= TinyPixels ? types : types[..1])
        {
            var rows = new FilteredRows(image, type);
            foreach (var filter in filters)
            {
                var filterOf = filter is { } only ? _ => only : new FilterChooser(rows, compression).Choose();
                var file = File(image, type, new Scanlines(rows, compression, filterOf).Compress());
                best = best is null || file.Length < best.Length ? file : best;
            }
        }

        return best!;
    }

    public static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private static byte[] File(TiledImage image, ColourType type, List<byte[]> data)
    {
        var file = new List<byte[]>();
        file.Add([0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A]);
        Chunk(
            file,
            "IHDR"u8,
            [BigEndian((uint)image.Width), BigEndian((uint)image.Height), [(byte)type.Depth, type.Code, 0, 0, 0]]
        );
        if (type.Palette?.Colours is { } colours)
        {
            Chunk(file, "PLTE"u8, [.. Array.ConvertAll(colours, colour => BitConverter.GetBytes(colour)[..3])]);
            if (colours[0] < 0xFF000000)
            {
                Chunk(
                    file,
                    "tRNS"u8,
                    [
                        Array.ConvertAll(Array.FindAll(colours, colour => colour < 0xFF000000), colour =>
                            (byte)(colour >> 24)
                        ),
                    ]
                );
            }
        }

        if (type.Key is { } key)
        {
            Chunk(
                file,
                "tRNS"u8,
                [
                    type.Code == ColourType.Grey
                        ? [0, (byte)key]
                        : [0, (byte)key, 0, (byte)(key >> 8), 0, (byte)(key >> 16)],
                ]
            );
        }

        Chunk(file, "IDAT"u8, data);
        Chunk(file, "IEND"u8, []);
        var bytes = new MemoryStream(file.Sum(part => part.Length));
        file.ForEach(part => bytes.Write(part));
        return bytes.GetBuffer();
    }

    private static void Chunk(List<byte[]> file, ReadOnlySpan<byte> type, List<byte[]> parts)
    {
        var check = new Crc32();
        check.Append(type);
        foreach (var part in parts)
            check.Append(part);
        file.AddRange([
            BigEndian((uint)parts.Sum(part => part.Length)),
            type.ToArray(),
            .. parts,
            BigEndian(check.GetCurrentHashAsUInt32()),
        ]);
    }
}
