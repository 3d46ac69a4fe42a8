using SkiaSharp;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Png;
using Sprites.Engine.Storage;

namespace Sprites.Tests.Storage;

/// <summary>A changed sheet is made in part from the last one, which must not show in its bytes.</summary>
public class ReuseTests
{
    private const int Count = 150;
    private const int Side = 64;

    private static readonly Dictionary<string, Func<int, int, int, SKColor>> Kinds = new()
    {
        ["rgba"] = (seed, x, y) => new SKColor((byte)(x * y), (byte)(seed + (x * x)), (byte)(y * y), (byte)(99 + x)),
        ["rgb"] = (seed, x, y) => new SKColor((byte)(x * y), (byte)(seed + (x * x)), (byte)(y * y)),
        ["palette"] = (seed, x, y) => Picture.Tone(((x * x * y) + (seed * y * y)) % 211),
    };

    [TestCase("rgba")]
    [TestCase("rgb")]
    [TestCase("palette")]
    [TestCase("rgba", "Background=#fff")]
    [TestCase("rgba", "Format=webp", "Quality=80")]
    public void After_each_change_the_outputs_are_those_of_a_first_build(string kind, params string[] settings)
    {
        var site = new Site().Images("Icons/*.png", settings);
        for (var i = 0; i < Count; i++)
            site.Write($"Icons/{i}.png", Image(i));
        site.Built();

        After(() => site.Write("Icons/70.png", Image(200)));
        After(() => site.Write("Icons/71.png", Image(3)));
        After(() => site.Write("Icons/140.png", Picture.Noise(1, Side, Side)));
        After(() => site.Write("Icons/5.png", Picture.Marked(1, 20, 90)));
        After(() => site.Delete("Icons/100.png"));

        Picture Image(int seed) => Picture.Of(Side, Side, (x, y) => Kinds[kind](seed, x, y));

        void After(Action change)
        {
            change();
            var rebuilt = Hashes(site.Built());
            site.Delete("obj");
            Assert.That(rebuilt, Is.EqualTo(Hashes(site.Built())));
        }
    }

    [Test]
    public void A_warning_about_an_unchanged_image_is_given_again()
    {
        var site = new Site().Images("Icons/*");
        for (var i = 0; i < Count; i++)
            site.Write($"Icons/{i}.png", Picture.Marked(i));
        site.Write("Icons/moving.gif", ImageFiles.Gif((Picture.Marked(1, Side), 10), (Picture.Marked(2, Side), 10)));
        var first = site.Build().Diagnostics;

        site.Write("Icons/0.png", Picture.Marked(200));
        Assert.That(site.Build().Diagnostics, Is.EqualTo(first).And.Length.EqualTo(1));
    }

    [Test]
    public void Only_the_images_beside_a_changed_one_are_decoded()
    {
        var file = new Folder().At("memo.bin");
        Assert.That(Encode(file, lastSeed: 1).Decoded, Is.EqualTo(Count * 4));

        var (bytes, decoded) = Encode(file, lastSeed: 2);
        Assert.That(decoded, Is.InRange(1, Count));
        Assert.That(bytes.SequenceEqual(Encode(file + ".new", lastSeed: 2).Bytes));
    }

    [Test]
    public void A_damaged_memo_holds_nothing()
    {
        var file = new Folder().At("memo.bin");
        var memo = new Memo(file);
        memo.Get("key", () => new Yield([1, 2, 3], [7]));
        memo.Save();
        var whole = File.ReadAllBytes(file);
        Assert.That(Remembered(whole), Is.EqualTo(7));

        for (var i = 0; i < whole.Length; i++)
        {
            Assert.That(Remembered(whole[..i]), Is.Zero);
            Assert.That(Remembered([.. whole[..i], (byte)(whole[i] ^ 0x40), .. whole[(i + 1)..]]), Is.Zero);
        }

        int Remembered(byte[] bytes)
        {
            File.WriteAllBytes(file, bytes);
            return new Memo(file).Get("key", () => new Yield([], [0])).Numbers[0];
        }
    }

    private static string[] Hashes(Site site) =>
        [.. site.Outputs().Select(name => $"{name} {ContentHash.Of(site.Bytes($"wwwroot/sprites/{name}"))}")];

    private static (byte[] Bytes, int Decoded) Encode(string memoFile, int lastSeed)
    {
        var (memo, decoded) = (new Memo(memoFile), 0);
        var tiles = Enumerable
            .Range(0, Count * 4)
            .Select(i => new Tile(Deferred(i == (Count * 4) - 1 ? lastSeed : i), i % 4 * Side, i / 4 * Side));
        var content = PngWriter.Write(new Mosaic(4 * Side, Count * Side, [.. tiles]), Compression.Balanced, memo);
        memo.Save();
        return (content.ToArray(), decoded);

        Pixels Deferred(int seed)
        {
            var pixels = new Pixels(Side, Side);
            for (var i = 0; i < Side * Side; i++)
                pixels.Values[i] = 0x80000000 + (uint)((seed << 12) + i);
            return new Pixels(Side, Side, pixels.Hash, () =>
            {
                Interlocked.Increment(ref decoded);
                return pixels;
            });
        }
    }
}
