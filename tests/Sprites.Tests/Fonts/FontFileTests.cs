using Sprites.Engine.Fonts;
using static Sprites.Tests.Fonts.TestFonts;

namespace Sprites.Tests.Fonts;

[Parallelizable(ParallelScope.All)]
public class FontFileTests
{
    // Glyphs 1 to 3 have characters, and glyph 4 has none.
    private static IEnumerable<TestCaseData> Layouts()
    {
        var threeToFour = Words(1, 6, 1, 1, 1, 3);
        byte[] extension = [.. Words(1, 4, 0, 8), .. Ligature(4, 1, 2)];
        yield return Case("liga", true, (4, Ligature(4, 1, 2)));
        yield return Case("rlig", true, (4, Ligature(4, 1, 2)));
        yield return Case("ccmp", true, (7, extension));
        yield return Case("calt", true, (6, Words(3, 1, 14, 1, 14, 0, 0, 1, 1, 2)));
        yield return Case("liga", true, (1, threeToFour), (4, Ligature(2, 1, 4)));
        yield return Case("dlig", false, (4, Ligature(4, 1, 2)));
        yield return Case("liga", false, (4, Ligature(2, 1, 4)));
        yield return Case("liga", false, (4, Ligature(2, 4, 1)));
        yield return Case("liga", false, (4, Words(1, 6, 0, 1, 0)));
        yield return Case("locl", false, (1, threeToFour));
        yield return Case("liga", false);

        static TestCaseData Case(string feature, bool joins, params (int, byte[])[] lookups) =>
            new TestCaseData(Substitutions(feature, lookups)).Returns(joins);
    }

    [Test]
    public void The_kind_of_file_is_told_by_its_content()
    {
        int[] characters = [' ', 'a', 0xE000, 0xF0001];
        var plain = TrueType(characters);

        foreach (var font in new[] { plain, Woff(plain), Woff2(plain) }.Select(FontFile.Read))
        {
            Assert.That(font.Characters, Is.EqualTo(characters));
            Assert.That(font.ForbidsSubsetting || font.HasLigatures || font.IsColour || font.IsVariable, Is.False);
        }
    }

    [Test]
    public void A_character_that_leads_to_notdef_does_not_count()
    {
        // The first segment adds to the character, and the second has a list of glyphs.
        var tables = Tables(Icons(3));
        tables["cmap"] =
        [
            .. Words(0, 1, 3, 1, 0, 12, 4, 46, 0, 6, 4, 1, 2),
            .. Words('b', 'z', 0xFFFF, 0, 'a', 'x', 0xFFFF, -'a', 1, 1, 0, 4, 0, 1, 0, 2),
        ];

        Assert.That(Read(tables).Characters, Is.EqualTo(new int[] { 'b', 'x', 'z' }));
    }

    [TestCase(4, 0x0, false)]
    [TestCase(4, 0x2, true)]
    [TestCase(4, 0x4, false)]
    [TestCase(4, 0x8, false)]
    [TestCase(4, 0xA, true)]
    [TestCase(4, 0x108, true)]
    [TestCase(4, 0x200, true)]
    [TestCase(2, 0x100, true)]
    [TestCase(2, 0xE, false)]
    [TestCase(1, 0x2, true)]
    [TestCase(1, 0x8, false)]
    [TestCase(1, 0x300, false)]
    public void Embedding_rights_are_judged_by_the_version_of_their_table(int version, int fsType, bool forbids)
    {
        var tables = Tables(Icons(1), fsType);
        tables["OS/2"][1] = (byte)version;

        Assert.That(Read(tables).ForbidsSubsetting, Is.EqualTo(forbids));
    }

    [Test]
    public void Variable_and_colour_fonts_are_known()
    {
        Assert.That(FontFile.Read(TrueType(Icons(2), variable: true)).IsVariable, Is.True);
        foreach (var tag in new[] { "COLR", "SVG ", "sbix", "CBDT" })
            Assert.That(With(tag, [0]).IsColour, Is.True, tag);
    }

    [TestCaseSource(nameof(Layouts))]
    public bool Only_ligatures_that_text_can_reach_by_default_count(byte[] gsub) => With("GSUB", gsub).HasLigatures;

    [TestCase(2, 1, true)]
    [TestCase(2, 2, false)]
    [TestCase(4, 1, false)]
    public void Apples_ligatures_count_when_they_are_on_by_default(int kind, int flags, bool joins) =>
        Assert.That(With("morx", Longs(0x20000, 1, 1, 28, 0, 1, 12, kind, flags)).HasLigatures, Is.EqualTo(joins));

    [Test]
    public void Of_the_kits_only_material_icons_cannot_be_cut()
    {
        foreach (var kit in Kits.Cuttable.Append(Kits.MaterialIcons))
        {
            var fonts = Kits.FontFiles(kit).Select(file => FontFile.Read(File.ReadAllBytes(file))).ToList();
            Assert.That(fonts, Is.Not.Empty, kit);
            Assert.That(fonts.Select(font => font.HasLigatures), Is.All.EqualTo(kit == Kits.MaterialIcons), kit);
            Assert.That(fonts.Select(font => font.ForbidsSubsetting || font.IsVariable), Is.All.False, kit);
            Assert.That(fonts.Select(font => font.Characters), Is.All.Ordered.And.All.Not.Empty, kit);
        }
    }

    [Test]
    public void What_is_no_single_sound_font_is_refused_with_the_reason()
    {
        var plain = TrueType(Icons(3));
        var collection = Woff2(plain);
        "ttcf"u8.CopyTo(collection.AsSpan(4));
        var eot = File.ReadAllBytes(Path.Combine(Kits.OpenIconic, "font/fonts/open-iconic.eot"));
        var glyphs = Tables(Icons(3))["glyf"];
        var circular = Tables(Icons(1));
        SetGlyphs(circular, [Star(0), Words(-1, 0, 0, 9, 9, 2, 1, 0), Star(1)]);

        Refused(() => FontFile.Read([]), "it is not a TTF, OTF, WOFF or WOFF2 font");
        Refused(() => FontFile.Read([.. "<!doctype html>"u8]), "it is not a TTF, OTF, WOFF or WOFF2 font");
        Refused(() => FontFile.Read([.. "ttcf"u8, .. plain]), "it is a collection of several fonts");
        Refused(() => FontFile.Read(collection), "it is a collection of several fonts");
        Refused(() => FontFile.Read(eot), "it is an EOT font, which only Internet Explorer reads");
        Refused(() => FontFile.Read(plain[..^8]), "its table 'post' is cut off");
        Refused(() => FontFile.Read(Woff2(plain)[..^8]), "its end is cut off");
        Refused(() => With("glyf", glyphs[..^8]), "its table 'glyf' is cut off");
        Refused(() => With("glyf", [0, 2, .. glyphs[2..]]), "its table 'glyf' is damaged");
        Refused(() => Read(circular), "its glyph 1 is made of itself, or nested too deeply");
        Refused(() => With("glyf", []), "it has no table of outlines");
        Refused(() => With("hmtx", [0, 0]), "its table 'hmtx' is cut off");
        Refused(
            () => With("cmap", Tables(Icons(9))["cmap"]),
            "its table 'cmap' gives U+E004 a glyph that does not exist"
        );
    }

    [Test]
    public void A_small_file_cannot_ask_for_endless_work()
    {
        // Each of these glyphs has 65,280 points in about 500 bytes.
        byte[] dense = [.. Words(1, 0, 0, 0, 0, 255 * 256 - 1, 0), .. Words([.. Enumerable.Repeat(0x39FF, 255)])];
        var tables = Tables(Icons(298));
        SetGlyphs(tables, [.. Enumerable.Repeat(dense, 300)]);
        Refused(() => Read(tables), "it takes more than 32 MB when unpacked");

        // All subtables of this lookup are the same one, which covers every glyph.
        const int count = 1000;
        var gsub = Substitutions("liga", (1, []))[..^8];
        var lookup = Words([1, 0, count, .. Enumerable.Repeat(6 + 2 * count, count), 1, 6, 0, 2, 1, 0, 0xFFFE, 0]);
        Refused(() => With("GSUB", [.. gsub, .. lookup]), "its table 'GSUB' has too many rules");
    }

    private static FontFile Read(FontTables tables) => FontFile.Read(Sfnt.Write(tables));

    private static FontFile With(string tag, byte[] table)
    {
        var tables = Tables(Icons(3));
        tables[tag] = table;
        return Read(tables);
    }

    private static void Refused(Func<FontFile> read, string reason) =>
        Assert.That(Assert.Throws<FontException>(() => read()).Message, Is.EqualTo(reason));
}
