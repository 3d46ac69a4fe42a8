using SkiaSharp;
using Sprites.Engine.Files;

namespace Sprites.Tests.Storage;

/// <summary>What an earlier build left must not show in the bytes of the next.</summary>
public class ReuseTests
{
    private const int Count = 20;
    private const int Side = 64;

    private static readonly Dictionary<string, Func<int, int, int, SKColor>> Kinds = new()
    {
        ["rgba"] = (seed, x, y) => new SKColor((byte)(x * y), (byte)(seed + (x * x)), (byte)(y * y), (byte)(99 + x)),
        ["palette"] = (seed, x, y) => Picture.Tone(((x * x * y) + (seed * y * y)) % 211),
    };

    [TestCase("rgba")]
    [TestCase("palette")]
    [TestCase("rgba", "Background=#fff")]
    [TestCase("rgba", "Format=webp", "Quality=80")]
    public void After_each_change_the_outputs_are_those_of_a_first_build(string kind, params string[] settings)
    {
        var site = new Site().Images("Icons/*.png", settings);
        for (var i = 0; i < Count; i++)
            site.Write($"Icons/{i}.png", Image(i));
        site.Built();

        After(() => site.Write("Icons/7.png", Image(200)));
        After(() => site.Write("Icons/8.png", Image(3)));
        After(() => site.Write("Icons/14.png", Picture.Noise(1, Side, Side)));
        After(() => site.Write("Icons/5.png", Picture.Marked(1, 20, 90)));
        After(() => site.Delete("Icons/10.png"));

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

    private static string[] Hashes(Site site) =>
        [.. site.Outputs().Select(name => $"{name} {ContentHash.Of(site.Bytes($"wwwroot/sprites/{name}"))}")];
}
