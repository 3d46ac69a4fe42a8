using static Sprites.Engine.Fonts.HarfBuzz;

namespace Sprites.Engine.Fonts;

/// <summary>Cuts a font down to some of its characters. Calls share nothing, so they may run at once.</summary>
internal static unsafe class FontCutter
{
    // These are members of hb_subset_sets_t.
    private const int UnicodeSet = 1;
    private const int NameIdSet = 4;
    private const int NameLanguageSet = 5;
    private const int FeatureSet = 6;

    // These are members of hb_subset_flags_t.
    private const int InlineSubroutines = 0x4;
    private const int KeepLegacyNames = 0x8;
    private const int KeepNotdefOutline = 0x40;
    private const int KeepUnicodeRanges = 0x100;

    /// <summary>
    /// Gives a WOFF2 file with those of the characters that the font has. It also keeps their mirror images for
    /// right-to-left text and their variation sequences, because a browser looks for those in the same file.
    /// </summary>
    /// <exception cref="FontException">The result would not look like the font, or HarfBuzz does not load.</exception>
    public static byte[] Cut(FontFile font, IReadOnlyCollection<int> characters)
    {
        var kept = new List<int>(characters).FindAll(character => font.Map.GlyphOf(character) != 0);
        if (kept.Count == 0)
            throw new FontException("it has none of the characters to keep");

        try
        {
            return CutAndCheck(font, kept);
        }
        catch (Exception error)
            when (error is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            var hint = OperatingSystem.IsLinux() ? " (on Linux it needs libstdc++)" : "";
            throw new FontException($"HarfBuzz, which cuts fonts, does not load on this system{hint}", error);
        }
    }

    private static byte[] CutAndCheck(FontFile font, List<int> characters)
    {
        var face = OpenFace(font.Tables);
        nint input = 0, plan = 0, subset = 0;
        try
        {
            input = Made(hb_subset_input_create_or_fail());
            Describe(input, font, face, characters);
            plan = Made(hb_subset_plan_create_or_fail(face, input));
            subset = Made(hb_subset_plan_execute_or_fail(plan));
            var tables = TablesOf(subset);
            CutCheck.Tables(font.Tables, tables);
            var file = Woff2Writer.Write(tables);
            CutCheck.Glyphs(font, face, FontFile.Read(file), characters, NewGlyphs(plan, font.Tables.GlyphCount));
            return file;
        }
        finally
        {
            hb_face_destroy(subset);
            hb_subset_plan_destroy(plan);
            hb_subset_input_destroy(input);
            hb_face_destroy(face);
        }
    }

    private static nint Made(nint handle) => handle != 0 ? handle : throw CannotCut();

    private static void Describe(nint input, FontFile font, nint face, List<int> characters)
    {
        var unicodes = hb_subset_input_set(input, UnicodeSet);
        hb_face_collect_variation_selectors(face, unicodes);
        foreach (var character in characters)
            hb_set_add(unicodes, character);
        foreach (var id in LegalNames.Ids)
            hb_set_add(hb_subset_input_set(input, NameIdSet), id);
        KeepAll(hb_subset_input_set(input, NameLanguageSet));
        KeepAll(hb_subset_input_set(input, FeatureSet));

        // Brotli packs the outlines of a CFF font better without their subroutines.
        var legacyNames = LegalNames.NeedLegacyEncodings(font.Tables) ? KeepLegacyNames : 0;
        hb_subset_input_set_flags(input, InlineSubroutines | KeepNotdefOutline | KeepUnicodeRanges | legacyNames);
    }

    private static void KeepAll(nint set)
    {
        hb_set_clear(set);
        hb_set_invert(set);
    }

    private static int[] NewGlyphs(nint plan, int glyphCount)
    {
        var glyphs = new int[glyphCount];
        Array.Fill(glyphs, -1);
        var map = hb_subset_plan_old_to_new_glyph_mapping(plan);
        int position = -1, old, cut;
        while (hb_map_next(map, &position, &old, &cut) != 0)
            glyphs[old < glyphCount ? old : throw CannotCut()] = cut;
        return glyphs;
    }
}
