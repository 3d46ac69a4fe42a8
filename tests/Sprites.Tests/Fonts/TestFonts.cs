using System.IO.Compression;
using System.Text;
using Sprites.Engine.Fonts;

namespace Sprites.Tests.Fonts;

/// <summary>Small TrueType fonts that browsers accept. A character has the same outline in all of them.</summary>
internal static class TestFonts
{
    public const string Copyright = "Copyright the tests";
    public const string Trademark = "Test is no trademark";
    public const string Licence = "Free for any use";
    public const string LicenceUrl = "https://example.com/licence";

    private const int Em = 1000;
    private const int Corners = 60;

    /// <summary>A plain TTF file, in which each icon takes about 200 bytes, and about 130 as WOFF2.</summary>
    /// <param name="characters">The code points, in any order.</param>
    /// <param name="fsType">The embedding rights, such as 0x100 for "no subsetting".</param>
    /// <param name="ligature">Whether the two lowest characters join to a further glyph under 'liga'.</param>
    /// <param name="variable">Whether it has an axis of weight, along which nothing changes.</param>
    /// <param name="colour">Whether the lowest character is red by the table 'COLR'.</param>
    public static byte[] TrueType(
        IEnumerable<int> characters,
        int fsType = 0,
        bool ligature = false,
        bool variable = false,
        bool colour = false
    ) => Sfnt.Write(Tables(characters, fsType, ligature, variable, colour));

    /// <summary>The code points from U+E000 on.</summary>
    public static int[] Icons(int count) => [.. Enumerable.Range(0xE000, count)];

    public static byte[] Woff2(byte[] font) => Woff2Writer.Write(Sfnt.Read(font));

    public static byte[] Woff(byte[] font)
    {
        var tables = Sfnt.Read(font);
        var start = 44 + 20 * tables.Tags.Length;
        var directory = new List<byte>();
        var data = new FontBuffer();
        foreach (var tag in tables.Tags)
        {
            var packed = new MemoryStream();
            using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
                zlib.Write(tables[tag]);
            var stored = packed.Length < tables[tag].Length ? packed.ToArray() : tables[tag];
            directory.AddRange([.. Tag(tag), .. Longs(start + data.Length, stored.Length, tables[tag].Length, 0)]);
            data.Bytes(stored);
            data.PadToFour();
        }

        return
        [
            .. "wOFF"u8,
            .. Longs(tables.Flavour, start + data.Length, tables.Tags.Length << 16, Sfnt.Length(tables)),
            .. new byte[24],
            .. directory,
            .. data.Written,
        ];
    }

    /// <summary>
    /// The tables of <see cref="TrueType"/>. Glyph 0 is .notdef, the characters follow in ascending order, and the last
    /// glyph has no character.
    /// </summary>
    public static FontTables Tables(
        IEnumerable<int> characters,
        int fsType = 0,
        bool ligature = false,
        bool variable = false,
        bool colour = false
    )
    {
        int[] sorted = [.. characters.Distinct().Order()];
        var count = sorted.Length + 2;
        var tables = new FontTables(FontTables.TrueType)
        {
            ["head"] =
            [
                .. Longs(0x10000, 0x10000, 0, 0x5F0F3CF5),
                .. Words(3, Em, 0, 0, 0, 0, 0, 0, 0, 0, 0, -100, Em, 900, 0, 8, 2, 1, 0),
            ],
            ["hhea"] = Words(1, 0, 900, -100, 0, Em, 0, 0, Em, 1, 0, 0, 0, 0, 0, 0, 0, count),
            ["maxp"] = Words(1, 0, count, Corners, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0),
            ["post"] = [.. Words(3), .. new byte[30]],
            ["cmap"] = CharacterMap(sorted),
            ["name"] = Names(platform: 3),
            ["OS/2"] =
            [
                .. Words(4, Em, 400, 5, fsType, 650, 600, 0, 75, 650, 600, 0, 350, 50, 300, 0),
                .. new byte[26],
                .. "TEST"u8,
                .. Words(0x40, 0x20, 0xFFFF, 900, -100, 0, 900, 100, 0, 1, 0, 0, 500, 700, 0, 0x20, 2),
            ],
        };
        SetGlyphs(tables, [Star(-1), .. sorted.Select(each => each == ' ' ? [] : Star(each)), Star(-2)]);
        if (ligature)
            tables["GSUB"] = Substitutions("liga", (4, Ligature(count - 1, 1, 2)));
        if (variable)
        {
            var weights = Longs(100 << 16, 400 << 16, 900 << 16);
            tables["fvar"] = [.. Words(1, 0, 16, 2, 1, 20, 0, 8), .. "wght"u8, .. weights, .. Words(0, 2)];
            var end = 20 + 2 * (count + 1);
            tables["gvar"] = [.. Words(1, 0, 1, 0, 0, end, count, 0, 0, end), .. new byte[end - 20]];
        }

        if (colour)
        {
            tables["COLR"] = Words(0, 1, 0, 14, 0, 20, 1, 1, 0, 1, count - 1, 0);
            tables["CPAL"] = [.. Words(0, 1, 1, 1, 0, 14, 0), 0, 0, 255, 255];
        }

        return tables;
    }

    /// <summary>Replaces all glyphs with as many others, each in its form for the table 'glyf'.</summary>
    public static void SetGlyphs(FontTables tables, byte[][] glyphs)
    {
        var data = new FontBuffer();
        var offsets = new FontBuffer();
        offsets.Int32(0);
        foreach (var glyph in glyphs)
        {
            data.Bytes(glyph);
            data.PadToFour();
            offsets.Int32(data.Length);
        }

        tables["glyf"] = data.ToArray();
        tables["loca"] = offsets.ToArray();
        tables["hmtx"] = [.. glyphs.SelectMany(glyph => (byte[])[.. Words(Em), .. glyph is [] ? [0, 0] : glyph[2..4]])];
    }

    /// <summary>A table 'GSUB' with one feature, whose lookups have one subtable each.</summary>
    public static byte[] Substitutions(string feature, params (int Kind, byte[] Subtable)[] lookups)
    {
        byte[] scripts = [.. Words(1), .. "DFLT"u8, .. Words(8, 4, 0, 0, 0xFFFF, 1, 0)];
        var indexes = Words([.. Enumerable.Range(0, lookups.Length)]);
        byte[] features = [.. Words(1), .. Tag(feature), .. Words(8, 0, lookups.Length), .. indexes];
        var offsets = lookups.Select((_, i) => 2 + 2 * lookups.Length + lookups[..i].Sum(it => 8 + it.Subtable.Length));
        return
        [
            .. Words(1, 0, 10, 10 + scripts.Length, 10 + scripts.Length + features.Length),
            .. scripts,
            .. features,
            .. Words([lookups.Length, .. offsets]),
            .. lookups.SelectMany(lookup => Words(lookup.Kind, 0, 1, 8).Concat(lookup.Subtable)),
        ];
    }

    /// <summary>A subtable for a lookup of kind 4 that joins two glyphs.</summary>
    public static byte[] Ligature(int result, int first, int second) =>
        Words(1, 8, 1, 14, 1, 1, first, 1, 4, result, 2, second);

    /// <summary>A table 'name' for Windows (platform 3) or the old Mac OS (platform 1).</summary>
    public static byte[] Names(int platform)
    {
        (int Id, string Text)[] names =
        [
            (0, Copyright), (1, "Test"), (2, "Regular"), (4, "Test"), (5, "Version 1.0"), (6, "Test"),
            (7, Trademark), (10, "A description"), (13, Licence), (14, LicenceUrl),
        ];
        var table = Words(0, names.Length, 6 + 12 * names.Length).ToList();
        var texts = new List<byte>();
        foreach (var (id, text) in names)
        {
            var bytes = (platform == 3 ? Encoding.BigEndianUnicode : Encoding.ASCII).GetBytes(text);
            table.AddRange(platform == 3 ? Words(3, 1, 0x409) : Words(1, 0, 0));
            table.AddRange(Words(id, bytes.Length, texts.Count));
            texts.AddRange(bytes);
        }

        return [.. table, .. texts];
    }

    public static byte[] Words(params int[] values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    public static byte[] Longs(params long[] values) =>
        [.. values.SelectMany(value => Words((int)(value >> 16), (int)value))];

    /// <summary>A jagged star, of a shape that only this seed gives.</summary>
    public static byte[] Star(int seed)
    {
        var state = (uint)seed;
        var glyph = new Glyph();
        glyph.Begin(1);
        glyph.Contours[0] = Corners;
        glyph.BeginPoints();
        glyph.Instructions = [];
        var (lastX, lastY) = (0, 0);
        for (var i = 0; i < Corners; i++)
        {
            state = (state ^ (state >> 15)) * 2654435761 + 12345;
            var radius = 120 + (state >> 8) % 360;
            var (sin, cos) = Math.SinCos(-2 * Math.PI * i / Corners);
            var (x, y) = (500 + (int)Math.Round(radius * cos), 400 + (int)Math.Round(radius * sin));
            (glyph.StepsX[i], glyph.StepsY[i], glyph.IsOnCurve[i]) = (x - lastX, y - lastY, true);
            (lastX, lastY) = (x, y);
        }

        glyph.Measure(glyph.Bounds);
        var data = new FontBuffer();
        glyph.Write(data);
        return data.ToArray();
    }

    private static byte[] Tag(string tag) => Encoding.ASCII.GetBytes(tag);

    private static byte[] CharacterMap(int[] sorted) =>
        [
            .. Words(0, 1, 3, 10, 0, 12, 12, 0),
            .. Longs(16 + 12 * sorted.Length, 0, sorted.Length),
            .. sorted.SelectMany((character, i) => Longs(character, character, i + 1)),
        ];
}
