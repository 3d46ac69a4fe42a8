using System.Buffers.Binary;

namespace Sprites.Engine.Raster.Codecs;

/// <summary>
/// Facts from the chunks before a PNG's pixels, which Skia either does not report or reads differently from Chromium.
/// </summary>
internal readonly record struct PngChunks(bool IsAnimated, bool HasColourSpace, int Orientation)
{
    private const int SignatureBytes = 8;

    // Beside its data, a chunk has a length, a type and a checksum.
    private const int ChunkFrameBytes = 12;

    private const int ExifOrientationTag = 0x112;

    public static PngChunks Read(ReadOnlySpan<byte> png)
    {
        var (animated, coloured, orientation) = (false, false, 1);
        var (hasGamma, hasPrimaries) = (false, false);
        for (
            long at = SignatureBytes;
            at + ChunkFrameBytes <= png.Length;
            at += ChunkFrameBytes + BinaryPrimitives.ReadUInt32BigEndian(png[(int)at..])
        )
        {
            var type = png.Slice((int)at + 4, 4);
            var first = BinaryPrimitives.ReadUInt32BigEndian(png[((int)at + 8)..]);
            if (type.SequenceEqual("IDAT"u8))
                break;
            animated |= type.SequenceEqual("acTL"u8) && first > 1;
            if (type.SequenceEqual("eXIf"u8))
                orientation = ExifOrientation(png[((int)at + 8)..]);

            // Chromium treats a gamma near 1/2.2, which is stored as 45455, as plain sRGB.
            coloured |=
                type.SequenceEqual("iCCP"u8)

                || type.SequenceEqual("cICP"u8)
                || (type.SequenceEqual("gAMA"u8) && first is not (>= 43300 and <= 47700));
            hasGamma |= type.SequenceEqual("gAMA"u8);
            hasPrimaries |= type.SequenceEqual("cHRM"u8);
        }

        // Chromium ignores primaries that come without a gamma.
        return new PngChunks(animated, coloured || (hasGamma && hasPrimaries), orientation);
    }

    // Exif is a TIFF file, whose first directory has entries of twelve bytes: tag, type, count and value.
    private static int ExifOrientation(ReadOnlySpan<byte> exif)
    {
        var directory = Number(exif, 4, 4);
        for (var entry = 0; entry < Number(exif, directory, 2); entry++)
        {
            var at = directory + 2 + (entry * 12);
            var (tag, value) = (Number(exif, at, 2), Number(exif, at + 8, 2));
            if (tag == ExifOrientationTag && value is >= 1 and <= 8)
                return (int)value;
        }

        return 1;
    }

    private static long Number(ReadOnlySpan<byte> exif, long at, int length)
    {
        var value = 0L;
        for (var i = 0; i < length && at + length <= exif.Length; i++)
            value = (value << 8) | exif[(int)at + (exif[0] == 'M' ? i : length - 1 - i)];
        return value;
    }
}
