namespace Sprites.Engine.Fonts;

/// <summary>The characters to which the table 'cmap' gives a glyph other than .notdef, in ascending order.</summary>
internal sealed class CharacterMap
{
    private const int LastCodePoint = 0x10FFFF;

    private readonly int glyphCount;

    public CharacterMap(FontTables tables)
    {
        glyphCount = tables.GlyphCount;
        var cmap = tables.Read("cmap");
        cmap.Skip(2);
        var bestRank = 0;
        var best = cmap;
        for (var count = cmap.UInt16(); count > 0; count--)
        {
            var rank = Rank(platform: cmap.UInt16(), encoding: cmap.UInt16());
            var subtable = cmap.At(cmap.UInt32());
            if (rank > bestRank && subtable.At(0).UInt16() is 4 or 12)
            {
                bestRank = rank;
                best = subtable;
            }
        }

        if (bestRank == 0)
            return;
        if (best.UInt16() == 4)
            ReadSegments(best);
        else
            ReadGroups(best);
    }

    public List<int> Characters { get; } = [];

    /// <summary>The glyph of each of <see cref="Characters"/>.</summary>
    public List<int> Glyphs { get; } = [];

    /// <returns>The character's glyph, or 0 if it has none.</returns>
    public int GlyphOf(int character) => Characters.BinarySearch(character) is >= 0 and var index ? Glyphs[index] : 0;

    /// <summary>Of the subtables for Unicode, browsers prefer those that reach past U+FFFF, and Windows' own.</summary>
    private static int Rank(int platform, int encoding) =>
        platform switch
        {
            3 when encoding == 10 => 7,
            0 when encoding == 4 => 6,
            3 when encoding == 1 => 5,
            0 when encoding <= 3 => 1 + encoding,
            _ => 0,
        };

    private void ReadSegments(FontCursor subtable)
    {
        var arrayBytes = subtable.At(6).UInt16() & ~1;
        var next = 0;
        for (var i = 0; i < arrayBytes; i += 2)
        {
            // Every subtable closes with U+FFFF, which is no character, and often has no valid place for its glyph.
            var last = Math.Min(subtable.At(14 + i).UInt16(), 0xFFFE);
            var first = subtable.At(16 + arrayBytes + i).UInt16();
            if (first == 0xFFFF)
                continue;
            if (first < next || last < first)
                throw subtable.Damaged();
            next = last + 1;

            var delta = subtable.At(16 + 2 * arrayBytes + i).UInt16();
            var place = subtable.At(16 + 3 * arrayBytes + i);
            var offset = place.UInt16();
            var listed = place.At(offset);
            for (var character = first; character <= last; character++)
            {
                var glyph = offset == 0 ? character : listed.UInt16();
                if (offset == 0 || glyph != 0)
                    Add(character, (glyph + delta) & 0xFFFF);
            }
        }
    }

    private void ReadGroups(FontCursor subtable)
    {
        subtable.Skip(10);
        long next = 0;
        for (var count = subtable.UInt32(); count > 0; count--)
        {
            var first = subtable.UInt32();
            var last = subtable.UInt32();
            var glyph = subtable.UInt32();
            if (first < next || last < first || last > LastCodePoint)
                throw subtable.Damaged();
            next = last + 1;
            for (var character = first; character <= last; character++)
                Add((int)character, glyph++);
        }
    }

    private void Add(int character, long glyph)
    {
        if (glyph >= glyphCount)
            throw new FontException($"its table 'cmap' gives U+{character:X4} a glyph that does not exist");
        if (glyph == 0)
            return;
        Characters.Add(character);
        Glyphs.Add((int)glyph);
    }
}
