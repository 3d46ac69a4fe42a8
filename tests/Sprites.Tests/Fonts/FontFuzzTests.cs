using CsCheck;
using Sprites.Engine.Fonts;
using static Sprites.Tests.Fonts.TestFonts;

namespace Sprites.Tests.Fonts;

/// <summary>Seeded, so each run is the same. Anything but a sound font or a FontException fails these tests.</summary>
[Parallelizable(ParallelScope.All)]
public class FontFuzzTests
{
    private static readonly Gen<(double Place, byte Value)[]> Changes = Gen.Select(
        Gen.Double.Unit,
        Gen.OneOf(Gen.Byte, Seeded.OneOf<byte>(0, 1, 0x7F, 0x80, 0xFF))
    ).Array[1, 4];

    [Test]
    public void A_changed_file_is_cut_or_refused([Values("ttf", "woff", "woff2")] string kind)
    {
        var plain = TrueType(['a', .. Icons(3)], ligature: true);
        var file = kind switch { "woff" => Woff(plain), "woff2" => Woff2(plain), _ => plain };

        Fuzz(500, (changes, share) => Changed(share < 0.1 ? file[..(int)(file.Length * share * 10)] : file, changes));
    }

    // Hardly any change to a WOFF2 file gets past Brotli, so these are made before packing.
    [Test]
    public void Changed_glyph_streams_are_cut_or_refused()
    {
        var font = Tables(Icons(2));
        var small = Words(1, 0, 0, 9, 9, 2, 0, 0x3337, 0x2709, 0x0505, 0x0909);
        SetGlyphs(font, [small, Words(-1, 0, 0, 9, 9, 0x102, 0, 0, 2, 0), small, []]);
        font["glyf"] = Woff2GlyphWriter.Transform(font);
        font["loca"] = [];
        font["hmtx"] = [3, .. Words(1000, 1000, 1000, 1000)];

        Fuzz(500, (changes, share) =>
        {
            var changed = WithChangedTable(font, share < 0.7 ? "glyf" : Pick(font, share), changes);
            return ContainerTests.StoredWoff2(changed, "glyf", "loca", "hmtx");
        });
    }

    [TestCase("@fortawesome/fontawesome-free/webfonts/fa-v4compatibility.woff2")]
    [TestCase("open-iconic/font/fonts/open-iconic.woff")]
    [TestCase("open-iconic/font/fonts/open-iconic.otf")]
    public void A_real_font_with_a_changed_table_is_cut_or_refused(string path)
    {
        var font = FontFile.Read(File.ReadAllBytes(Npm.At(path))).Tables;

        Fuzz(120, (changes, share) => Sfnt.Write(WithChangedTable(font, Pick(font, share), changes)));
    }

    [Test]
    public void Changed_layout_and_colour_tables_are_cut_or_refused()
    {
        var font = Tables(Icons(3), ligature: true, variable: true, colour: true);
        string[] tags = ["GSUB", "GSUB", "cmap", "name", "COLR", "fvar", "gvar"];

        Fuzz(400, (changes, share) => Sfnt.Write(WithChangedTable(font, tags[(int)(share * tags.Length)], changes)));
    }

    private static void Fuzz(int count, Func<(double, byte)[], double, byte[]> change)
    {
        var (cut, refused) = (0, 0);
        Seeded.Check(Gen.Select(Changes, Gen.Double.Unit), count, input =>
        {
            var file = change(input.Item1, input.Item2);
            int[] kept;
            byte[] small;
            try
            {
                var font = FontFile.Read(file);
                kept = [.. font.Characters.Take(4)];
                small = FontCutter.Cut(font, kept);
            }
            catch (FontException)
            {
                refused++;
                return;
            }

            Assert.That(FontFile.Read(small).Characters, Is.SupersetOf(kept));
            cut++;
        });

        Assert.That(new[] { cut, refused }, Is.All.Positive);
    }

    private static string Pick(FontTables font, double share) => font.Tags[(int)(share * 1000) % font.Tags.Length];

    private static FontTables WithChangedTable(FontTables font, string tag, (double, byte)[] changes)
    {
        var copy = font.Copy();
        copy[tag] = Changed(font[tag], changes);
        return copy;
    }

    /// <summary>Most changes fall near the start, where the counts and offsets are.</summary>
    private static byte[] Changed(byte[] original, (double Place, byte Value)[] changes)
    {
        byte[] bytes = [.. original];
        foreach (var (place, value) in bytes is [] ? [] : changes)
            bytes[(int)(place * place * bytes.Length)] = value;
        return bytes;
    }
}
