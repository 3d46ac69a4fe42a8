using System.Buffers.Binary;

namespace Sprites.Engine.Raster;

/// <summary>What the chunks before a PNG's pixels say that Skia does not tell, or reads unlike Chromium.</summary>
internal readonly record struct PngChunks(bool IsAnimated, bool HasColourSpace)
{
    public static PngChunks Read(ReadOnlySpan<byte> png)
    {
        var (animated, coloured) = (false, false);
        for (long at = 8; at + 12 <= png.Length; at += 12 + BinaryPrimitives.ReadUInt32BigEndian(png[(int)at..]))
        {
            var type = png.Slice((int)at + 4, 4);
            var first = BinaryPrimitives.ReadUInt32BigEndian(png[((int)at + 8)..]);
            if (type.SequenceEqual("IDAT"u8))
                break;
            animated |= type.SequenceEqual("acTL"u8) && first > 1;

            // Chromium takes the usual gamma of 1/2.2 for sRGB.
            coloured |= type.SequenceEqual("iCCP"u8) || type.SequenceEqual("cHRM"u8) || type.SequenceEqual("cICP"u8)
                || (type.SequenceEqual("gAMA"u8) && first is not (>= 43300 and <= 47700));
        }

        return new PngChunks(animated, coloured);
    }
}
