using System.IO.Compression;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>
/// Compresses one part of a deflate stream with .NET's zlib, so that parts made on different cores can be joined.
/// </summary>
internal static class Zlib
{
    /// <summary>The bytes before <paramref name="start"/> are those that went before in the stream.</summary>
    public static byte[] Compress(byte[] data, int start, int end, bool isLast, int level)
    {
        var output = new MemoryStream((end - start) / 4);
        var stream = new DeflateStream(
            output,
            new ZLibCompressionOptions { CompressionLevel = level },
            leaveOpen: true
        );

        // .NET cannot be given a preset dictionary. Compressing the preceding bytes and dropping their output has the
        // same effect.
        stream.Write(data.AsSpan(Math.Max(0, start - Symbols.Window)..start));
        stream.Flush();
        output.SetLength(0);

        // A flush ends on a whole byte, and unlike the end of the stream lets another part follow.
        stream.Write(data.AsSpan(start..end));
        if (!isLast)
            stream.Flush();
        var flushed = isLast ? null : output.ToArray();
        stream.Dispose();
        return flushed ?? output.ToArray();
    }
}
