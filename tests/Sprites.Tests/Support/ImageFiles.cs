using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using SkiaSharp;

namespace Sprites.Tests.Support;

/// <summary>Writes the kinds of image file that Skia cannot.</summary>
internal static class ImageFiles
{
    public static byte[] Big(params int[] numbers) =>
        [.. numbers.SelectMany(n => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(n)))];

    /// <summary>A PNG of random samples.</summary>
    public static byte[] Png(int colourType, int depth, params (string Type, byte[] Data)[] chunks)
    {
        const int size = 16;
        var random = new Random((colourType * 100) + depth);
        var rowBytes =
            size
            * depth
            * (
                colourType switch
                {
                    2 => 3,
                    4 => 2,
                    6 => 4,
                    _ => 1,
                }
            )
            / 8;
        var rows = Enumerable
            .Range(0, size)
            .SelectMany(y => (byte[])[0, .. y == 0 ? new byte[rowBytes] : RandomBytes(rowBytes)]);
        (string, byte[])[] palette = colourType == 3 ? [("PLTE", RandomBytes(3 << depth))] : [];
        var early = chunks.Where(chunk => chunk.Type != "tRNS");
        return Chunks([
            ("IHDR", [.. Big(size, size), (byte)depth, (byte)colourType, 0, 0, 0]),
            .. early,
            .. palette,
            .. chunks.Except(early),
            ("IDAT", Deflate([.. rows])),
            ("IEND", []),
        ]);

        byte[] RandomBytes(int count) => [.. Enumerable.Range(0, count).Select(_ => (byte)random.Next(256))];
    }

    public static byte[] Chunks(params (string Type, byte[] Data)[] chunks) =>
        [
            0x89,
            .. "PNG\r\n\x1a\n"u8,
            .. chunks
                .Select(chunk => (byte[])[.. Encoding.ASCII.GetBytes(chunk.Type), .. chunk.Data])
                .SelectMany(body => (byte[])[.. Big(body.Length - 4), .. body, .. Big((int)Crc32.HashToUInt32(body))]),
        ];

    public static byte[] Deflate(byte[] data)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            zlib.Write(data);
        return packed.ToArray();
    }

    public static byte[] Exif(int orientation) =>
        [.. "MM\0*"u8, .. Big(8), 0, 1, 1, 0x12, 0, 3, .. Big(1, orientation << 16, 0)];

    public static byte[] TurnedJpeg(Picture picture, int orientation)
    {
        var jpeg = picture.Encode(SKEncodedImageFormat.Jpeg);
        byte[] segment = [.. "Exif\0\0"u8, .. Exif(orientation)];
        return [.. jpeg[..2], 0xFF, 0xE1, 0, (byte)(segment.Length + 2), .. segment, .. jpeg[2..]];
    }

    /// <summary>With a profile that says its values are linear.</summary>
    public static byte[] GreyJpeg(Picture picture)
    {
        using var bitmap = new SKBitmap(new SKImageInfo(picture.Width, picture.Height, SKColorType.Gray8));
        picture.Colours.Select(colour => colour.Green).ToArray().CopyTo(bitmap.GetPixelSpan());
        var jpeg = bitmap.Encode(SKEncodedImageFormat.Jpeg, 100).ToArray();
        byte[] header =
        [
            .. Big(156, 0, 0x02100000),
            .. "mntrGRAYXYZ "u8,
            .. new byte[12],
            .. "acsp"u8,
            .. new byte[28],
        ];
        byte[] curve = [.. Big(1), .. "kTRC"u8, .. Big(144, 12), .. "curv"u8, .. Big(0, 0)];
        byte[] segment =
        [
            .. "ICC_PROFILE\0"u8,
            1,
            1,
            .. header,
            .. Big(0xF6D6, 0x10000, 0xD32D),
            .. new byte[48],
            .. curve,
        ];
        return [.. jpeg[..2], 0xFF, 0xE2, 0, (byte)(segment.Length + 2), .. segment, .. jpeg[2..]];
    }

    public static byte[] TurnedWebp(Picture picture, int orientation)
    {
        var size = (byte[])[.. Little(picture.Width - 1)[..3], .. Little(picture.Height - 1)[..3]];
        byte[] body =
        [
            .. "WEBPVP8X"u8,
            .. Little(10, 8),
            .. size,
            .. picture.Encode(SKEncodedImageFormat.Webp)[12..],
            .. "EXIF"u8,
            .. Little(Exif(orientation).Length),
            .. Exif(orientation),
        ];
        return [.. "RIFF"u8, .. Little(body.Length), .. body];
    }

    public static byte[] AnimatedWebp(params (Picture Picture, int Hundredths)[] frames)
    {
        var size = (byte[])[.. Little(frames[0].Picture.Width - 1)[..3], .. Little(frames[0].Picture.Height - 1)[..3]];
        var images = frames
            .Select(frame =>
                (byte[])
                    [
                        .. new byte[6],
                        .. size,
                        .. Little(frame.Hundredths * 10),
                        .. frame.Picture.Encode(SKEncodedImageFormat.Webp)[12..],
                    ]
            )
            .SelectMany(image => (byte[])[.. "ANMF"u8, .. Little(image.Length), .. image]);
        byte[] body =
        [
            .. "WEBPVP8X"u8,
            .. Little(10, 2),
            .. size,
            .. "ANIM"u8,
            .. Little(6),
            .. new byte[6],
            .. images,
        ];
        return [.. "RIFF"u8, .. Little(body.Length), .. body];
    }

    public static byte[] WideGamut(Picture picture, SKEncodedImageFormat format)
    {
        using var space = SKColorSpace.CreateRgb(SKColorSpaceTransferFn.TwoDotTwo, SKColorSpaceXyz.AdobeRgb);
        using var bitmap = new SKBitmap(
            new SKImageInfo(picture.Width, picture.Height, SKColorType.Bgra8888, SKAlphaType.Unpremul, space)
        );
        System.Runtime.InteropServices.MemoryMarshal.AsBytes(picture.Colours.AsSpan()).CopyTo(bitmap.GetPixelSpan());
        return bitmap.Encode(format, 100).ToArray();
    }

    public static byte[] Bmp(Picture picture)
    {
        var rows = Enumerable
            .Range(0, picture.Height)
            .Reverse()
            .SelectMany(y =>
                Enumerable
                    .Range(0, picture.Width)
                    .SelectMany(x => new[] { picture[x, y].Blue, picture[x, y].Green, picture[x, y].Red })
                    .Concat(new byte[picture.Width % 4])
            );
        return
        [
            .. "BM"u8,
            .. Little(54 + rows.Count(), 0, 54, 40, picture.Width, picture.Height, 0x180001, 0, 0, 0, 0, 0, 0),
            .. rows,
        ];
    }

    public static byte[] Ico(params Picture[] pictures)
    {
        var images = pictures.Select(picture => picture.Png()).ToList();
        var entries = pictures.SelectMany(
            (picture, i) =>
                (byte[])
                    [
                        (byte)picture.Width,
                        (byte)picture.Height,
                        0,
                        0,
                        1,
                        0,
                        32,
                        0,
                        .. Little(
                            images[i].Length,
                            6 + (16 * pictures.Length) + images.Take(i).Sum(image => image.Length)
                        ),
                    ]
        );
        return [0, 0, 1, 0, (byte)pictures.Length, 0, .. entries, .. images.SelectMany(image => image)];
    }

    /// <summary>Frames of at most 128 colours. Codes of one byte, cleared often, need no compressor.</summary>
    public static byte[] Gif(params (Picture Picture, int Hundredths)[] frames)
    {
        var colours = frames.SelectMany(frame => frame.Picture.Colours).Distinct().ToList();
        var size = Little(frames[0].Picture.Width | (frames[0].Picture.Height << 16));
        var palette = colours
            .Concat(new SKColor[128 - colours.Count])
            .SelectMany(colour => new[] { colour.Red, colour.Green, colour.Blue });
        var images = frames.SelectMany(frame =>
            (byte[])
                [
                    0x21,
                    0xF9,
                    4,
                    0,
                    (byte)frame.Hundredths,
                    0,
                    0,
                    0,
                    0x2C,
                    0,
                    0,
                    0,
                    0,
                    .. size,
                    0,
                    7,
                    .. frame
                        .Picture.Colours.Chunk(100)
                        .SelectMany(run =>
                            (byte[])
                                [(byte)(run.Length + 1), 128, .. run.Select(colour => (byte)colours.IndexOf(colour))]
                        ),
                    1,
                    129,
                    0,
                ]
        );
        return [.. "GIF89a"u8, .. size, 0xF6, 0, 0, .. palette, .. images, 0x3B];
    }

    public static byte[] Little(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];
}
