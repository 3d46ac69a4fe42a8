using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace Sprites.Engine.Raster.Png;

internal static class PngWriter
{
    public static byte[] Write(Pixels image)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            for (var y = 0; y < image.Height; y++)
            {
                zlib.WriteByte(0);
                zlib.Write(image.Bytes, y * image.Width * 4, image.Width * 4);
            }
        }

        var file = new MemoryStream();
        file.Write([0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A]);
        Chunk(file, "IHDR"u8, [.. Number((uint)image.Width), .. Number((uint)image.Height), 8, 6, 0, 0, 0]);
        Chunk(file, "IDAT"u8, packed.ToArray());
        Chunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static void Chunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        var check = new Crc32();
        check.Append(type);
        check.Append(data);
        file.Write(Number((uint)data.Length));
        file.Write(type);
        file.Write(data);
        file.Write(Number(check.GetCurrentHashAsUInt32()));
    }

    private static byte[] Number(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
