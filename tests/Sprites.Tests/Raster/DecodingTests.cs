using SkiaSharp;
using static Sprites.Tests.Support.ImageFiles;

namespace Sprites.Tests.Raster;

public class DecodingTests
{
    [Test]
    public async Task Every_kind_of_file_has_the_pixels_that_the_browser_shows()
    {
        var art = Picture.Marked(1, 24, 16);
        var files = new Dictionary<string, byte[]>
        {
            ["grey-key"] = Png(0, 8, ("tRNS", [0, 0])),
            ["colour-key"] = Png(2, 8, ("tRNS", new byte[6])),
            ["palette-alpha"] = Png(3, 2, ("tRNS", [0, 80, 160])),
            ["usual-gamma"] = Png(2, 8, ("gAMA", Big(45455))),
            ["linear-gamma"] = Png(2, 8, ("gAMA", Big(100000))),
            ["primaries"] = Png(
                2,
                8,
                ("gAMA", Big(45455)),
                ("cHRM", Big(31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000))
            ),
            ["primaries-alone"] = Png(2, 8, ("cHRM", Big(31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000))),
            ["grey-profile-jpeg"] = GreyJpeg(art),
            ["srgb-beats-gamma"] = Png(2, 8, ("sRGB", [0]), ("gAMA", Big(100000))),
            ["turned-png"] = Png(2, 8, ("eXIf", Exif(6))),
            ["profile-png"] = WideGamut(art, SKEncodedImageFormat.Png),
            ["profile-jpeg"] = WideGamut(art, SKEncodedImageFormat.Jpeg),
            ["profile-webp"] = WideGamut(art, SKEncodedImageFormat.Webp),
            ["lossy-webp"] = art.Encode(SKEncodedImageFormat.Webp, 80),
            ["alpha-webp"] = Picture.Noise(1, 16, 16).Encode(SKEncodedImageFormat.Webp),
            ["turned-webp"] = TurnedWebp(art, 6),
            ["gif"] = Gif((art, 0)),
            ["bmp"] = Bmp(Picture.Marked(2, 15, 9)),
            ["ico"] = Ico(Picture.Marked(3), Picture.Marked(4, 32)),
        };
        foreach (
            var (type, depths) in new[] { (0, "1 2 4 8 16"), (2, "8 16"), (3, "1 2 4 8"), (4, "8 16"), (6, "8 16") }
        )
        {
            depths
                .Split(' ')
                .ToList()
                .ForEach(depth => files[$"type{type}-{depth}"] = Png(type, Convert.ToInt32(depth, null)));
        }

        for (var orientation = 1; orientation <= 8; orientation++)
            files[$"exif{orientation}"] = TurnedJpeg(art, orientation);

        // All are saved as .png, whatever they are.
        var site = new Site().Images("wwwroot/img/*.png");
        files.ToList().ForEach(file => site.Write($"wwwroot/img/{file.Key}.png", file.Value));
        site.Built();

        var expected = await site.Show(
            Cells(name => $"<img src='img/{name}.png' style='display:block'>"),
            width: 400,
            height: 240
        );
        var actual = await site.Show(
            Cells(name => $"<div class='icons-{name}' style='display:block'></div>"),
            "sprites/icons.css",
            1,
            400,
            240
        );
        using (Assert.EnterMultipleScope())
        {
            foreach (var (i, name) in files.Keys.Index())
            {
                new Likeness(0, 3).Check(
                    expected.Crop(i % 10 * 40, i / 10 * 40, 40, 40),
                    actual.Crop(i % 10 * 40, i / 10 * 40, 40, 40),
                    name
                );
            }
        }

        string Cells(Func<string, string> content) =>
            string.Concat(
                files.Keys.Select(name =>
                    $"<div style='float:left;width:40px;height:40px;background:#58a'>{content(name)}</div>"
                )
            );
    }

    [Test]
    public void Half_transparent_pixels_are_kept_exactly()
    {
        var picture = Picture.Noise(5, 30, 20);
        var site = new Site().Images("a.png");
        site.Write("a.png", picture);

        Assert.That(site.Built().Sheet().Colours, Is.EqualTo(picture.Colours));
    }

    [Test]
    public void Identical_images_are_stored_once_whatever_their_format()
    {
        var site = new Site().Images("Icons/*");
        site.Write("Icons/a.png", Picture.Marked(1));
        site.Write("Icons/b.bmp", Bmp(Picture.Marked(1)));

        Assert.That(site.Built().Sheet().Colours, Has.Length.EqualTo(16 * 16));
        Assert.That(site.Css(), Does.Contain(".icons-a").And.Contain(".icons-b"));
    }

    [Test]
    public void An_animated_image_is_not_frozen_silently()
    {
        var site = new Site().Images("Icons/*");
        site.Write("Icons/a.gif", Gif((Picture.Marked(1), 5), (Picture.Marked(2), 5)));
        site.Write("Icons/b.png", Png(2, 8, ("acTL", Big(2, 0))));

        Assert.That(site.Build().Codes, Is.EqualTo(new[] { "SPR2005", "SPR2005" }));
    }

    private static IEnumerable<TestCaseData> BadFiles() =>
        [
            new TestCaseData(Picture.Noise(1, 40, 40).Png()[..900], "SPR2004", "cut off").SetArgDisplayNames(
                "half a PNG"
            ),
            new TestCaseData(
                Picture.Noise(1, 40, 40).Encode(SKEncodedImageFormat.Jpeg)[..1500],
                "SPR2004",
                "damaged"
            ).SetArgDisplayNames("half a JPEG"),
            new TestCaseData(Picture.Marked(1).Png()[..12], "SPR2004", "header").SetArgDisplayNames(
                "a signature alone"
            ),
            new TestCaseData(Array.Empty<byte>(), "SPR2003", "empty").SetArgDisplayNames("empty"),
            new TestCaseData("hello"u8.ToArray(), "SPR2003", "not a PNG").SetArgDisplayNames("text"),
            new TestCaseData(
                "version https://git-lfs.github.com/spec/v1\n"u8.ToArray(),
                "SPR2003",
                "Git LFS"
            ).SetArgDisplayNames("LFS"),
            new TestCaseData(
                (byte[])[.. Png(6, 8)[..8], .. Big(4), .. "CgBI"u8, .. new byte[8], .. Png(6, 8)[8..]],
                "SPR2003",
                "Apple's own PNG"
            ).SetArgDisplayNames("CgBI"),
            new TestCaseData(
                "\0\0\0\x1c"u8.ToArray().Concat("ftypavif\0\0\0\0"u8.ToArray()).ToArray(),
                "SPR2003",
                "AVIF"
            ).SetArgDisplayNames("AVIF"),
            new TestCaseData(
                Chunks(("IHDR", [.. Big(16000, 16000), 8, 6, 0, 0, 0]), ("IDAT", Deflate([0])), ("IEND", [])),
                "SPR1007",
                "pixels"
            ).SetArgDisplayNames("a bomb"),
        ];

    [TestCaseSource(nameof(BadFiles))]
    public void A_bad_file_is_named_for_what_it_is(byte[] content, string code, string words)
    {
        var site = new Site().Images("bad.png");
        site.Write("bad.png", content);

        Assert.That(site.Build().Only(code).Message, Does.Contain("bad.png").And.Contain(words));
        Assert.That(site.Outputs(), Is.Empty);
    }
}
