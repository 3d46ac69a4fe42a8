namespace Sprites.Engine.Fonts;

/// <summary>
/// Compares a finished small font with the whole one. HarfBuzz passes over much damage in silence, and a browser does
/// not fall back to the whole font for a glyph that is there but blank.
/// </summary>
internal static class CutCheck
{
    // Each of these changes how glyphs look or where they stand. HarfBuzz also drops 'GSUB', 'GPOS' and 'GDEF', but
    // only when nothing in them concerns the kept glyphs.
    private static readonly string[] NeededTables = (
        "glyf,loca,CFF ,CFF2,cmap,head,hhea,hmtx,maxp,OS/2,name,post,cvt ,fpgm,prep,gasp,VDMX,vhea,vmtx,VORG,"
        + "fvar,avar,gvar,cvar,HVAR,VVAR,MVAR,COLR,SVG ,sbix,CBDT,EBDT,kern,kerx,morx,mort,trak,Silf"
    ).Split(',');

    /// <param name="whole">The font that was cut.</param>
    /// <param name="wholeFace">The same font in HarfBuzz.</param>
    /// <param name="small">The result, read back from its file.</param>
    /// <param name="characters">What it must have.</param>
    /// <param name="newGlyphs">For each glyph of the whole font, its number in the small one, or -1.</param>
    public static void Glyphs(FontFile whole, nint wholeFace, FontFile small, List<int> characters, int[] newGlyphs)
    {
        // A browser tries the small font first, so any further character that it has must have the right glyph too.
        foreach (var character in characters.Concat(small.Map.Characters))
        {
            if (small.Map.GlyphOf(character) != newGlyphs[whole.Map.GlyphOf(character)])
                throw new FontException($"cutting would lose its character U+{character:X4}");
        }

        var smallFace = HarfBuzz.OpenFace(small.Tables);
        try
        {
            using var before = new Outlines(wholeFace);
            using var after = new Outlines(smallFace);
            for (var glyph = 0; glyph < newGlyphs.Length; glyph++)
            {
                if (newGlyphs[glyph] >= 0 && before.Fingerprint(glyph) != after.Fingerprint(newGlyphs[glyph]))
                    throw new FontException($"cutting would change its glyph {glyph}");
            }
        }
        finally
        {
            HarfBuzz.hb_face_destroy(smallFace);
        }
    }

    public static void Tables(FontTables whole, FontTables small)
    {
        // A table 'kern' of this length has only its headers, so nothing is lost with it.
        const int kerningWithoutPairs = 18;
        foreach (var tag in NeededTables)
        {
            if (whole.Has(tag) && !small.Has(tag) && (tag != "kern" || whole[tag].Length > kerningWithoutPairs))
                throw new FontException($"cutting would lose its table '{tag}'");
        }

        if (LegalNames.Present(whole, onlyUnicode: false) != LegalNames.Present(small, onlyUnicode: false))
            throw new FontException("cutting would lose its copyright or licence");

        // These are the size of the em, and the two sets of ascent, descent and line gap.
        if (Differ("head", 18, 2) || Differ("hhea", 4, 6) || (whole.Has("OS/2") && Differ("OS/2", 68, 10)))
            throw new FontException("cutting would change its line height");

        bool Differ(string tag, int offset, int length) =>
            !whole.Read(tag).At(offset).Bytes(length).SequenceEqual(small.Read(tag).At(offset).Bytes(length));
    }
}
