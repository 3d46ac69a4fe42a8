using CsCheck;
using SkiaSharp;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Photoshop;
using static Sprites.Tests.Support.ImageFiles;

namespace Sprites.Tests.Photoshop;

public class PsdTests
{
    private static readonly Lazy<Folder> Documents = new(() =>
    {
        var folder = new Folder();
        Npm.Node(folder.Root, "../Sprites.Tests/Photoshop/write-psd.js");
        return folder;
    });

    [Test]
    public void Visible_layers_that_match_become_sprites([Values("rle.psd", "zip.psd", "large.psb")] string file)
    {
        var site = With(Documents.Value.Bytes(file), "Layers=icon*").Built();
        var sprites = site.Manifest()["sprites"].AsArray().ToDictionary(sprite => (string)sprite["name"]);

        Assert.That(sprites.Keys, Is.EquivalentTo(new[] { "icon-home", "icon-größe-日", "icon-masked" }));
        Assert.That(
            sprites["icon-home"]["layer"].ToJsonString(),
            Is.EqualTo("""{"name":"icon home","x":-3,"y":4,"width":12,"height":10}""")
        );
        Assert.That(sprites["icon-home"]["document"].ToJsonString(), Is.EqualTo("""{"width":40,"height":30}"""));
        Assert.That(Of("icon-home", 12, 10).Colours, Is.EqualTo(Layer(12, 10, 20).Colours));
        Assert.That(Of("icon-größe-日", 7, 6)[3, 3], Is.EqualTo(new SKColor(50, 27, 200, 102)));
        Assert.That(
            Of("icon-masked", 8, 1).Colours.Select(colour => colour.Alpha),
            Is.EqualTo(new[] { 0, 0, 255, 255, 51, 51, 0, 0 })
        );

        Picture Of(string name, int width, int height) =>
            site.Sheet().Crop((int)sprites[name]["x"], (int)sprites[name]["y"], width, height);
    }

    [Test]
    public void The_first_group_of_a_name_becomes_frames_bottom_first_in_their_common_bounds()
    {
        var frames = Animations.AnimationTests.Cells(With(Documents.Value.Bytes("rle.psd"), "Layers=walk/").Built());

        Assert.That(
            frames,
            Is.EqualTo(
                new[]
                {
                    Picture.Of(6, 6, (x, y) => x < 4 && y >= 2 ? Layer(4, 4, 70)[x, y - 2] : default).Colours,
                    Picture.Of(6, 6, (x, y) => x >= 2 && y < 4 ? Layer(4, 4, 80)[x - 2, y] : default).Colours,
                }
            )
        );
    }

    [Test]
    public void Without_layers_the_file_is_its_saved_picture_or_else_its_layers_together()
    {
        Assert.That(
            With(Documents.Value.Bytes("large.psb")).Built().Sheet()[9, 5],
            Is.EqualTo(new SKColor(54, 40, 77))
        );

        var composed = With(Documents.Value.Bytes("unmerged.psd")).Built().Sheet();
        Assert.That(
            new[] { composed[8, 12].Red, composed[39, 29].Red, composed[22, 12].Red },
            Is.EqualTo(new[] { 20, 10, 26 })
        );
    }

    [Test]
    public void What_is_not_rendered_is_named()
    {
        var warnings = With(Documents.Value.Bytes("effects.psd"), "Layers=shiny").Build().Diagnostics;

        Assert.That(warnings.Select(each => each.Code), Is.EqualTo(new[] { "SPR6003", "SPR6003" }));
        Assert.That(
            warnings.Select(each => each.Message),
            Has.One.Match("'shiny'.*effects").And.One.Match("'darker'.*adjustment")
        );
        Assert.That(
            With(Documents.Value.Bytes("rle.psd"), "Layers=none*").Build().Only("SPR6004").Message,
            Does.Contain("walk/")
        );
        Assert.That(
            With(Flat(mode: 4, depth: 8, compression: 0)).Build().Only("SPR6002").Message,
            Does.Contain("CMYK")
        );
    }

    // ag-psd writes only RGB with 8 bits, so these files follow the specification directly.
    [Test]
    public void Grey_and_16_bits_are_read_raw_and_zipped(
        [Values(1, 3)] int mode,
        [Values(8, 16)] int depth,
        [Values(0, 2, 3)] int compression
    )
    {
        var expected = Picture.Of(5, 3, (x, y) =>
            new SKColor(Sample(0, x, y), Sample(mode / 2, x, y), Sample(mode / 3 * 2, x, y))
        );

        Assert.That(With(Flat(mode, depth, compression)).Built().Sheet().Colours, Is.EqualTo(expected.Colours));
        Assert.That(
            With(Flat(mode, depth, compression), "Layers=L").Built().Sheet().Colours,
            Is.EqualTo(expected.Colours)
        );
    }

    [Test]
    public void A_fourth_channel_of_a_flattened_file_is_a_saved_selection_and_no_transparency()
    {
        byte[] file = [.. "8BPS"u8, 0, 1, .. new byte[7], 4, .. Big(1, 1, (8 << 16) | 3, 0, 0, 0), 0, 0, 9, 8, 7, 0];

        Assert.That(With(file).Built().Sheet().Colours, Is.EqualTo(new[] { new SKColor(9, 8, 7) }));
    }

    [Test]
    public void A_damaged_file_gets_a_coded_error_or_still_reads()
    {
        byte[][] seeds =
        [
            Documents.Value.Bytes("rle.psd"),
            Documents.Value.Bytes("zip.psd"),
            Documents.Value.Bytes("large.psb"),
            Flat(3, 16, 3),
        ];
        var damage = Gen.Select(
            Gen.Double[0, 0.999].Select(place => place * place),
            Gen.Frequency((2, Gen.Byte), (1, Gen.Const((byte)255)))
        );
        var refused = 0;
        Seeded.Check(Gen.Select(Gen.Int[0, 3], damage.Array[1, 4], Gen.Int[0, 5]), 1500, input =>
        {
            var file = seeds[input.Item1].ToArray();
            foreach (var (place, value) in input.Item2)
                file[(int)(place * file.Length)] = value;
            var before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                var cut = input.Item3 == 0 ? file[..(int)(input.Item2[0].Item1 * file.Length)] : file;
                new PsdImages(new PsdFile("a.psd", cut), _ => { }).Of(
                    input.Item3 < 3 ? null
                    : input.Item3 < 5 ? "*"
                    : "walk/"
                );
            }
            catch (ProblemException)
            {
                refused++;
            }

            Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(200_000_000));
        });
        Assert.That(refused, Is.GreaterThan(100));
    }

    private static Picture Layer(int width, int height, byte red) =>
        Picture.Of(width, height, (x, y) => new SKColor(red, (byte)(x * 9), (byte)(y < 2 ? 0 : 200)));

    private static byte Sample(int channel, int x, int y) => (byte)((channel * 70) + (x * x * 41) + (y * 23));

    /// <summary>Five by three pixels, as the merged picture and as one layer.</summary>
    private static byte[] Flat(int mode, int depth, int compression)
    {
        var channels = Enumerable.Range(0, mode == 1 ? 1 : 3).ToArray();
        byte[] record =
        [
            .. Big(0, 0, 3, 5),
            0,
            (byte)channels.Length,
            .. channels.SelectMany(id => (byte[])[0, (byte)id, .. Big(Packed([id]).Length)]),
            .. "8BIMnorm"u8,
            255,
            0,
            0,
            0,
            .. Big(12, 0, 0),
            1,
            (byte)'L',
            0,
            0,
        ];
        byte[] layers = [0, 1, .. record, .. channels.SelectMany(id => Packed([id]))];
        byte[] section =
            depth == 8
                ? [.. Big(layers.Length), .. layers]
                : [.. Big(0, 0), .. "8BIMLr16"u8, .. Big(layers.Length), .. layers];
        return
        [
            .. "8BPS"u8,
            0,
            1,
            .. new byte[7],
            (byte)channels.Length,
            .. Big(3, 5, (depth << 16) | mode, 0, 0, section.Length),
            .. section,
            .. Packed(channels),
        ];

        byte[] Packed(int[] ids)
        {
            var samples = ids.SelectMany(id =>
                Enumerable
                    .Range(0, 15)
                    .Select(i =>
                        (
                            Sample(id, i % 5, i / 5)
                            - (compression == 3 && i % 5 > 0 ? Sample(id, (i % 5) - 1, i / 5) : 0)
                        ) * (depth == 16 ? 257 : 1)
                    )
            );
            byte[] bytes = [.. samples.SelectMany(sample => Big(sample)[(4 - (depth / 8))..])];
            return [0, (byte)compression, .. compression == 0 ? bytes : Deflate(bytes)];
        }
    }

    private static Site With(byte[] document, params string[] settings)
    {
        var site = new Site().Images("ui.psd", ["Outputs=json", .. settings]);
        site.Write("ui.psd", document);
        return site;
    }
}
