using System.IO.Compression;
using CsCheck;
using SkiaSharp;
using Sprites.Engine.Raster.Deflate;

namespace Sprites.Tests.Raster;

public class EncodingTests
{
    private static readonly Dictionary<string, Func<int, int, SKColor>> Kinds = new()
    {
        ["0 1"] = (x, y) => (x * y % 7) < 3 ? SKColors.Black : SKColors.White,
        ["3 2"] = (x, y) => x * y % 7 < 2 ? new SKColor(0) : Picture.Tone((x + (y * y)) % 3),
        ["3 8"] = (x, y) => Picture.Tone(x * y % 199).WithAlpha((byte)(50 + (x * y % 199))),
        ["0 8"] = (x, y) => x == y ? new SKColor(0) : new SKColor((byte)(x + y), (byte)(x + y), (byte)(x + y)),
        ["4 8"] = (x, y) => new SKColor((byte)x, (byte)x, (byte)x, (byte)(y + 1)),
        ["2 8"] = (x, y) => x == y ? new SKColor(0) : new SKColor((byte)x, (byte)y, (byte)(x * y / 90)),
        ["6 8"] = (x, y) => new SKColor((byte)x, (byte)y, (byte)(x ^ y), (byte)(255 - (x / 2))),
    };

    [Test]
    public void A_png_has_the_same_pixels_in_the_smallest_type(
        [ValueSource(nameof(KindNames))] string kind,
        [Values("balanced", "best")] string compression
    )
    {
        var picture = Picture.Of(101, 93, Kinds[kind]);
        var site = Built(picture, $"Compression={compression}");

        Assert.That(site.Sheet().Colours, Is.EqualTo(picture.Colours));
        if (compression == "balanced")
        {
            Assert.That(
                $"{site.Bytes("wwwroot/sprites/icons.png")[25]} {site.Bytes("wwwroot/sprites/icons.png")[24]}",
                Is.EqualTo(kind)
            );
        }
    }

    [Test]
    public void A_sheet_of_several_bands_is_whole([Values("balanced", "best")] string compression)
    {
        var noise = Picture.Noise(1, 700, 100);
        var picture = Picture.Of(700, 900, (x, y) => y < 100 ? noise[x, y]
            : y < 500 ? Kinds["6 8"](x % 256, y)
            : Picture.Tone(x / 9 * (y / 7)));
        var file = Built(picture, $"Compression={compression}").Bytes("wwwroot/sprites/icons.png");

        Assert.That(Picture.Decode(file).Colours.SequenceEqual(picture.Colours));

        // Skia does not insist on the checksum, but zlib does.
        using var rows = new ZLibStream(new MemoryStream(file[41..^16]), CompressionMode.Decompress);
        var unpacked = new MemoryStream();
        rows.CopyTo(unpacked);
        Assert.That(unpacked.Length, Is.EqualTo(900 * ((700 * 4) + 1)));
    }

    [Test]
    public void Zlib_reads_back_whatever_our_deflater_writes()
    {
        var run = Gen.Select(Gen.Byte[0, 255].Array[1, 9], Gen.Frequency((5, Gen.Int[1, 4]), (1, Gen.Int[1, 9000])));
        Seeded.Check(Gen.Select(run.Array[1, 40], Gen.Int[1, 500], Gen.Int[1, 4], Gen.Double[0, 1]), 150, input =>
        {
            byte[] bytes =
            [
                0,
                0,
                .. input.Item1.SelectMany(each => Enumerable.Repeat(each.Item1, each.Item2).SelectMany(part => part)),
            ];
            byte[] data = [.. bytes, .. new byte[Deflater.SpareBytes]];
            var cut = 1 + (int)(input.Item4 * (bytes.Length - 2));
            byte[] stream =
            [
                .. new Deflater(data, input.Item2, input.Item3).Compress(0, cut, isLast: false),
                .. new Deflater(data, input.Item2, input.Item3).Compress(cut, bytes.Length, isLast: true),
            ];

            var unpacked = new MemoryStream();
            new DeflateStream(new MemoryStream(stream), CompressionMode.Decompress).CopyTo(unpacked);
            Assert.That(unpacked.ToArray().SequenceEqual(bytes));
        });
    }

    [Test]
    public void Auto_is_the_smaller_of_lossless_png_and_webp([Values("0 1", "6 8")] string kind)
    {
        var picture = Picture.Of(120, 120, Kinds[kind]);
        var sizes = new[] { "png", "webp", "auto" }
            .Select(format => Built(picture, $"Format={format}"))
            .Select(site => site.Bytes("wwwroot/sprites/" + site.Outputs()[1]))
            .ToList();

        Assert.That(sizes[2], Has.Length.EqualTo(Math.Min(sizes[0].Length, sizes[1].Length)));
        Assert.That(Picture.Decode(sizes[2]).Colours, Is.EqualTo(picture.Colours));
    }

    [Test]
    public void Fewer_colours_stay_close_and_keep_clear_and_opaque_pixels_so()
    {
        var picture = Picture.Of(128, 128, (x, y) =>
            x < 9 ? new SKColor(0) : new SKColor((byte)(2 * x), (byte)(2 * y), 90, (byte)(y < 20 ? 128 : 255))
        );
        var sheet = Built(picture, "Colors=256").Sheet();

        Assert.That(sheet.Colours.Distinct().Count(), Is.InRange(200, 256));
        Assert.That(
            sheet.Colours.Select(colour => colour.Alpha),
            Is.EqualTo(picture.Colours.Select(colour => colour.Alpha))
        );
        Assert.That(
            sheet
                .Colours.Zip(picture.Colours, (a, b) => Math.Abs(a.Red - b.Red) + Math.Abs(a.Green - b.Green))
                .Average(),
            Is.LessThan(9)
        );
    }

    private static IEnumerable<string> KindNames() => Kinds.Keys;

    private static Site Built(Picture picture, string setting)
    {
        var site = new Site().Images("a.png", setting);
        site.Write("a.png", picture);
        return site.Built();
    }
}
