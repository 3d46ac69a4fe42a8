using System.IO.Compression;
using CsCheck;
using Sprites.Engine.Fonts;
using static Sprites.Tests.Fonts.FontComparison;
using static Sprites.Tests.Fonts.TestFonts;

namespace Sprites.Tests.Fonts;

/// <summary>WOFF and WOFF2, read and written.</summary>
[Parallelizable(ParallelScope.All)]
public class ContainerTests
{
    // Each size is the last that one of the ways to pack a point can hold.
    private static readonly Gen<int> Step = Gen.Select(
        Seeded.OneOf(0, 16, 64, 255, 768, 1279, 4095),
        Gen.Int[0, 2],
        Gen.Double.Unit,
        Seeded.OneOf(1, -1),
        (edge, kind, share, sign) => sign * (kind == 2 ? (int)(edge * share) : edge + kind)
    );

    private static readonly Gen<byte[]> Instructions = Seeded.OneOf(0, 0, 0, 1, 252, 253, 505, 506, 761, 762)
        .Select(length => new byte[length]);

    private static readonly Gen<byte[]> SimpleGlyph = Gen.Select(
        Gen.Select(Step, Step, Gen.Bool, Seeded.OneOf(1, 1, 1, 1, 1, 2, 3, 300)).Array[1, 6].Array[1, 3],
        Instructions,
        Gen.Bool,
        Outline
    );

    private static readonly Gen<byte[]> CompositeGlyph = Gen.Select(
        Seeded.OneOf((0x02, 1), (0x03, 2), (0x0A, 2), (0x42, 3), (0x83, 6)).Array[1, 3],
        Instructions,
        Composite
    );

    private static readonly Gen<FontTables> Fonts = Gen.Select(
        Gen.Frequency((5, SimpleGlyph), (2, CompositeGlyph), (1, Gen.Const(Array.Empty<byte>()))).Array[2, 35],
        Gen.Byte.Array[1, 300],
        (glyphs, extra) =>
        {
            var tables = Tables(Icons(glyphs.Length - 1));
            SetGlyphs(tables, [Star(0), .. glyphs]);
            tables["Xtra"] = extra;
            return tables;
        }
    );

    [Test]
    public void Any_font_comes_back_from_woff() =>
        Seeded.Check(Fonts, 200, font => AssertSame(FontFile.Read(Woff(Sfnt.Write(font))).Tables, font));

    [Test]
    public void Any_font_comes_back_from_woff2() =>
        Seeded.Check(Fonts, 40, font => AssertSame(FontFile.Read(Woff2Writer.Write(font)).Tables, font));

    [Test]
    public void Another_implementation_reads_our_woff2_and_we_read_its()
    {
        Seeded.Check(Fonts.Array[20], 1, fonts =>
        {
            var unpacked = ConvertElsewhere([.. fonts.Select(Woff2Writer.Write)], "sfnt");
            var packed = ConvertElsewhere([.. fonts.Select(Sfnt.Write)], "woff2");
            foreach (var (i, font) in fonts.Index())
            {
                AssertSame(Sfnt.Read(unpacked[i]), font);
                AssertSame(FontFile.Read(packed[i]).Tables, font);
            }
        });
    }

    [Test]
    public void Every_font_of_the_kits_unpacks_as_in_another_implementation()
    {
        var files = Kits.FontFiles([.. Kits.Cuttable, Kits.MaterialIcons]);
        var expected = ConvertElsewhere([.. files.Select(File.ReadAllBytes)], "sfnt");

        Assert.That(files, Has.Length.GreaterThan(30));
        foreach (var (i, file) in files.Index())
            AssertSame(FontFile.Read(File.ReadAllBytes(file)).Tables, Sfnt.Read(expected[i]), file);
    }

    [Test]
    public void Numbers_of_varying_length_come_back()
    {
        Seeded.Check(Gen.Select(Gen.Int[0, 800], Gen.Int[0, 65535], Gen.Int[0, 30]), 3000, numbers =>
        {
            var (small, large, bits) = numbers;
            var data = new FontBuffer();
            data.ShortNumber(small);
            data.ShortNumber(large);
            data.Base128((1 << bits) - small % 2);
            var cursor = new FontCursor(data.Written, "");
            Assert.That(
                (cursor.ShortNumber(), cursor.ShortNumber(), cursor.Base128(), cursor.Remaining),
                Is.EqualTo((small, large, (1L << bits) - small % 2, 0))
            );
        });
    }

    [Test]
    public void The_flag_for_overlapping_contours_is_kept()
    {
        const int firstFlag = 14;
        var font = Tables(Icons(1));
        var overlapping = Star(1);
        overlapping[firstFlag] |= 0x40;
        SetGlyphs(font, [Star(0), overlapping, Star(2)]);

        AssertSame(FontFile.Read(Woff2Writer.Write(font)).Tables, font);
    }

    [Test]
    public void Glyphs_that_outgrow_short_offsets_when_padded_get_long_ones()
    {
        // This glyph takes 18 bytes, and 20 when unpacked.
        byte[] dot = [.. Words(1, 1, 1, 1, 1, 0, 0), 0x37, 1, 1, 0];
        const int count = 7000;
        var font = Tables(Icons(count - 2));
        font["glyf"] = [.. Enumerable.Repeat(dot, count).SelectMany(bytes => bytes)];
        font["loca"] = Words([.. Enumerable.Range(0, count + 1).Select(i => i * dot.Length / 2)]);
        font.HasLongOffsets = false;

        // Random bytes keep the file from packing so well that the other implementation takes it for a bomb.
        font["Xtra"] = Gen.Byte.Array[4000].Generate(new PCG(1, 1), null, out _);
        var unpacked = FontFile.Read(ConvertElsewhere([Woff2Writer.Write(font)], "sfnt")[0]).Tables;

        Assert.That(unpacked.HasLongOffsets, Is.True);
        Assert.That(unpacked["loca"][^4..], Is.EqualTo(Longs(count * 20)));
    }

    [Test]
    public void Side_bearings_that_were_left_out_are_restored([Values(1, 2, 3)] int flags)
    {
        const int advances = 2;
        var font = Tables(Icons(3));
        var bearings = font["hmtx"].Chunk(4).Select(metric => metric[2..]).ToArray();
        font["hhea"] = [.. font["hhea"][..^2], .. Words(advances)];
        byte[] expected = [.. font["hmtx"][..(advances * 4)], .. bearings[advances..].SelectMany(bytes => bytes)];
        var stored = bearings.Where((_, i) => (flags & (i < advances ? 1 : 2)) == 0).SelectMany(bytes => bytes);
        font["hmtx"] = [(byte)flags, .. Words(1000, 1000), .. stored];

        Assert.That(FontFile.Read(StoredWoff2(font, "hmtx")).Tables["hmtx"], Is.EqualTo(expected));
    }

    [Test]
    public void A_font_that_claims_too_much_is_refused_before_it_is_unpacked()
    {
        var woff = Woff(TrueType(Icons(1)));
        Longs(FontFile.MaxUnpackedBytes).CopyTo(woff, 44 + 12);
        byte[] woff2 = [.. "wOF2"u8, .. Longs(0x10000, 53, 1 << 16), .. new byte[32], 0, 0x90, 0x80, 0x80, 0];

        // All tables of this one are the same megabyte.
        var entries = Enumerable.Range(0, 40).SelectMany(i => Longs(0x41414141 + i, 0, 0, 1 << 20));
        byte[] plain = [.. Longs(0x10000, 40 << 16, 0), .. entries, .. new byte[1 << 20]];

        foreach (var file in new[] { woff, woff2, plain })
        {
            Assert.That(
                Assert.Throws<FontException>(() => FontFile.Read(file)).Message,
                Is.EqualTo("it takes more than 32 MB when unpacked")
            );
        }
    }

    /// <summary>A WOFF2 file of the tables as they are, which says that the named ones are transformed.</summary>
    internal static byte[] StoredWoff2(FontTables font, params string[] transformed)
    {
        var rest = new FontBuffer();
        foreach (var tag in font.Tags)
        {
            var transform = !transformed.Contains(tag) ? Woff2Format.NoTransform(tag) : tag == "hmtx" ? 1 : 0;
            rest.Byte((transform << 6) | Woff2Format.OtherTag);
            rest.Tag(tag);
            rest.Base128(font[tag].Length);
            if (transformed.Contains(tag))
                rest.Base128(font[tag].Length);
        }

        var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            brotli.Write([.. font.Tags.SelectMany(tag => font[tag])]);
        rest.Bytes(packed.ToArray());
        var header = Longs(font.Flavour, 48 + rest.Length, font.Tags.Length << 16, 0, packed.Length);
        return [.. "wOF2"u8, .. header, .. new byte[24], .. rest.Written];
    }

    private static byte[] Outline((int X, int Y, bool On, int Times)[][] contours, byte[] instructions, bool isTight)
    {
        var glyph = new Glyph();
        glyph.Begin(contours.Length);
        foreach (var (i, contour) in contours.Index())
            glyph.Contours[i] = contour.Sum(run => run.Times);
        glyph.BeginPoints();

        // A long run takes short steps, so that its points stay within what a font can hold.
        var points = contours.SelectMany(runs => runs).SelectMany(run => Enumerable.Repeat(run, run.Times));
        foreach (var (i, (x, y, on, times)) in points.Index())
            (glyph.StepsX[i], glyph.StepsY[i], glyph.IsOnCurve[i]) = (x / times, y / times, on);
        glyph.Instructions = instructions;
        glyph.Measure(glyph.Bounds);
        glyph.Bounds[2] += isTight ? 0 : 7;
        var data = new FontBuffer();
        glyph.Write(data);
        return data.ToArray();
    }

    private static byte[] Composite((int Kind, int Words)[] parts, byte[] instructions)
    {
        var glyph = Words(-1, 0, 0, 500, 500).ToList();
        foreach (var (i, (kind, words)) in parts.Index())
        {
            var follows = i < parts.Length - 1 ? 0x20 : instructions.Length > 0 ? 0x100 : 0;
            glyph.AddRange(Words([kind | follows, 0, .. Enumerable.Repeat(0x2010, words)]));
        }

        return instructions is [] ? [.. glyph] : [.. glyph, .. Words(instructions.Length), .. instructions];
    }
}
