using System.Security.Cryptography;
using System.Text;
using Sprites.Engine.Fonts;
using static Sprites.Tests.Fonts.TestFonts;

namespace Sprites.Tests.Fonts;

[Parallelizable(ParallelScope.All)]
public class FontCutterTests
{
    // Gives the characters whose pixels, advance or line box differ between the two fonts, or that show nothing.
    private const string CompareInBrowser = """
        async (name, characters) => {
          const looks = [];
          for (const family of ["whole" + name, "small" + name]) {
            document.fonts.add(await new FontFace(family, `url(${family}.ttf)`).load());
            const pen = new OffscreenCanvas(500, 500).getContext("2d", { willReadFrequently: true });
            pen.font = "300px " + family;
            looks.push(characters.map(character => {
              const text = String.fromCodePoint(character), size = pen.measureText(text);
              pen.clearRect(0, 0, 500, 500);
              pen.fillText(text, 50, 380);
              const box = [size.width, size.fontBoundingBoxAscent, size.fontBoundingBoxDescent].join();
              return { box, pixels: pen.getImageData(0, 0, 500, 500).data };
            }));
          }
          return characters.filter((_, i) => {
            const [whole, small] = [looks[0][i], looks[1][i]];
            return whole.box != small.box || !small.pixels.includes(255)
              || whole.pixels.some((value, j) => value != small.pixels[j]);
          });
        }
        """;

    [Test]
    public void The_small_font_has_the_characters_that_were_asked_for_and_their_outlines()
    {
        var whole = TrueType([' ', 'a', .. Icons(100), 0xF0001]);
        var file = FontCutter.Cut(FontFile.Read(whole), [0xF0001, 0xE007, ' ', 'z', 0xE007]);
        var small = FontFile.Read(file);

        var expected = Tables([' ', 0xE007, 0xF0001]);
        SetGlyphs(expected, [Star(-1), [], Star(0xE007), Star(0xF0001)]);
        Assert.That(file[..4], Is.EqualTo("wOF2"u8.ToArray()));
        Assert.That(file, Has.Length.LessThan(Woff2(whole).Length / 8));
        Assert.That(small.Characters, Is.EqualTo(new[] { ' ', 0xE007, 0xF0001 }));
        Assert.That(small.Tables["glyf"], Is.EqualTo(expected["glyf"]));
    }

    [Test]
    public void A_character_brings_its_mirror_image_for_text_that_runs_from_the_right() =>
        Assert.That(Cut(Tables(['‹', '›', 'a']), '‹').Characters, Is.EqualTo(new int[] { '‹', '›' }));

    [Test]
    public void A_character_brings_the_glyphs_of_its_variation_sequences()
    {
        // U+E000 U+FE0F gives glyph 3, which has no character of its own.
        byte[] sequences = [.. Words(14, 0, 30, 0, 1), 0, .. Words(0xFE0F), .. Longs(0, 21, 1), 0, .. Words(0xE000, 3)];
        var tables = Tables(Icons(2));
        tables["cmap"] = [.. Words(0, 2, 0, 5, 0, 20, 3, 10, 0, 50), .. sequences, .. tables["cmap"][12..]];

        Assert.That(Cut(tables, 0xE000).Tables.GlyphCount, Is.EqualTo(3));
        Assert.That(Cut(tables, 0xE001).Tables.GlyphCount, Is.EqualTo(2));
    }

    [Test]
    public void Features_that_css_may_turn_on_are_kept([Values("dlig", "ss07")] string feature)
    {
        var tables = Tables(Icons(3));
        tables["GSUB"] = Substitutions(feature, (4, Ligature(4, 1, 2)));
        var small = Cut(tables, 0xE000, 0xE001).Tables;

        Assert.That(Encoding.Latin1.GetString(small["GSUB"]), Does.Contain(feature));
        Assert.That(small.GlyphCount, Is.EqualTo(4));
    }

    [Test]
    public void Copyright_and_licence_are_kept_in_any_encoding([Values(1, 3)] int platform)
    {
        var tables = Tables(Icons(3));
        tables["name"] = Names(platform);
        var names = Encoding.Latin1.GetString(Cut(tables, 0xE000).Tables["name"]).Replace("\0", "");

        foreach (var text in new[] { Copyright, Trademark, Licence, LicenceUrl })
            Assert.That(names, Does.Contain(text));
        Assert.That(names, Does.Not.Contain("description"));
    }

    [Test]
    public void Hinting_is_kept()
    {
        var whole = FontFile.Read(File.ReadAllBytes(Path.Combine(Kits.OpenIconic, "font/fonts/open-iconic.woff")));
        var small = Cut(whole.Tables, whole.Characters[5]);

        foreach (var tag in new[] { "fpgm", "prep", "cvt ", "gasp" })
            Assert.That(small.Tables[tag], Is.EqualTo(whole.Tables[tag]), tag);
        Assert.That(Instructions(small), Is.EqualTo(Instructions(whole)).And.Not.Empty);

        byte[] Instructions(FontFile font)
        {
            var glyph = new Glyph();
            new GlyphTable(font.Tables).Read(font.Map.GlyphOf(whole.Characters[5]), glyph);
            return glyph.Instructions;
        }
    }

    [Test]
    public void Threads_and_orders_give_the_same_bytes()
    {
        var font = FontFile.Read(TrueType(Icons(200)));
        var hashes = Enumerable.Range(0, 32)
            .AsParallel()
            .Select(i => FontCutter.Cut(font, [.. Icons(40).OrderBy(character => character * (i + 1) % 41)]))
            .Select(file => Convert.ToHexString(SHA256.HashData(file)));

        Assert.That(hashes.Distinct().Count(), Is.EqualTo(1));
    }

    [Test]
    public void A_cut_that_would_look_different_is_refused()
    {
        var kerned = Tables(Icons(2));
        kerned["kern"] = Words(0, 1, 0, 20, 1, 1, 6, 0, 0, 1, 2, -50);

        Assert.That(Reason(kerned, 0xE000, 0xE001), Is.EqualTo("cutting would lose its table 'kern'"));
        Assert.That(Reason(Tables(Icons(1)), 'a'), Is.EqualTo("it has none of the characters to keep"));
    }

    [Test]
    public void Damaged_postscript_outlines_are_refused()
    {
        var font = FontFile.Read(File.ReadAllBytes(Path.Combine(Kits.OpenIconic, "font/fonts/open-iconic.otf")));
        var (broken, cutOff) = (font.Tables.Copy(), font.Tables.Copy());

        // The byte 10 calls a subroutine, whose number is then missing.
        broken["CFF "] = [.. font.Tables["CFF "].Select((value, i) => i is > 10_000 and < 10_500 ? (byte)10 : value)];
        cutOff["CFF "] = font.Tables["CFF "][..10_000];

        Assert.That(Reason(broken, [.. font.Characters]), Is.EqualTo("cutting would lose its table 'CFF '"));
        Assert.That(Reason(cutOff, font.Characters[0]), Does.StartWith("HarfBuzz cannot cut it"));
    }

    [Test]
    public void The_check_finds_a_glyph_that_is_blank_moved_or_missing()
    {
        var whole = FontFile.Read(TrueType(Icons(2)));
        var (blank, wider) = (Tables(Icons(2)), Tables(Icons(2)));
        SetGlyphs(blank, [Star(-1), Star(0xE000), [], Star(-2)]);
        wider["hmtx"][5]++;

        Assert.That(Fault(Tables(Icons(2))), Is.Null);
        Assert.That(Fault(blank), Is.EqualTo("cutting would change its glyph 2"));
        Assert.That(Fault(wider), Is.EqualTo("cutting would change its glyph 1"));
        Assert.That(Fault(Tables(Icons(1))), Is.EqualTo("cutting would lose its character U+E001"));

        string Fault(FontTables small)
        {
            var face = HarfBuzz.OpenFace(whole.Tables);
            try
            {
                CutCheck.Glyphs(whole, face, FontFile.Read(Sfnt.Write(small)), [.. Icons(2)], [0, 1, 2, 3]);
                return null;
            }
            catch (FontException error)
            {
                return error.Message;
            }
            finally
            {
                HarfBuzz.hb_face_destroy(face);
            }
        }
    }

    [Test]
    public async Task A_browser_draws_the_small_fonts_like_the_whole_ones()
    {
        var plain = TrueType(Icons(20));
        (string Name, byte[] Bytes)[] fonts =
        [
            .. Kits.FontFiles(Kits.Cuttable).Select(file => (file, File.ReadAllBytes(file))),
            ("plain", plain),
            ("woff", Woff(plain)),
            ("woff2", Woff2(plain)),
            ("ligature", TrueType(Icons(20), ligature: true)),
            ("variable", TrueType(Icons(20), variable: true)),
            ("colour", TrueType(Icons(20), colour: true)),
        ];
        var folder = new Folder();
        folder.Write("index.html", "<!doctype html>");
        await using var server = new FileServer(folder.Root);
        await using var page = await Browser.Open(server.Url + "/index.html");

        foreach (var (i, (name, bytes)) in fonts.Index())
        {
            var font = FontFile.Read(bytes);
            int[] icons = [.. font.Characters.Where(it => it is >= 0xE000 and < 0xF400 or >= 0xF0000 and < 0xF1000)];
            int[] kept = [.. Enumerable.Range(0, 4).Select(quarter => icons[icons.Length * quarter / 4])];
            folder.Write($"whole{i}.ttf", bytes);
            folder.Write($"small{i}.ttf", FontCutter.Cut(font, [.. Enumerable.Range(' ', 95), .. kept]));

            Assert.That(await page.EvaluateFunctionAsync<int[]>(CompareInBrowser, i, kept), Is.Empty, name);
        }
    }

    private static FontFile Cut(FontTables tables, params int[] characters) =>
        FontFile.Read(FontCutter.Cut(FontFile.Read(Sfnt.Write(tables)), characters));

    private static string Reason(FontTables tables, params int[] characters) =>
        Assert.Throws<FontException>(() => Cut(tables, characters)).Message;
}
