namespace Sprites.Engine.Fonts;

/// <summary>The characters to which the table 'cmap' gives a glyph other than .notdef, in ascending order.</summary>
internal sealed class CharacterMap
{
    private const int LastCodePoint = 0x10FFFF;
    private const int UnicodePlatform = 0;
    private const int WindowsPlatform = 3;

    // These are the two formats of subtable that we read. Only the second reaches past U+FFFF.
    private const int SegmentFormat = 4;
    private const int GroupFormat = 12;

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
            if (rank > bestRank && subtable.At(0).UInt16() is SegmentFormat or GroupFormat)
            {
                bestRank = rank;
                best = subtable;
            }
        }

        if (bestRank == 0)
            return;
        if (best.UInt16() == SegmentFormat)
            ReadSegments(best);
        else
            ReadGroups(best);
    }

    public List<int> Characters { get; } = [];

    /// <summary>The glyph of each of <see cref="Characters"/>.</summary>
    public List<int> Glyphs { get; } = [];

    /// <returns>The character's glyph, or 0 if it has none.</returns>
    public int GlyphOf(int character) => Characters.BinarySearch(character) is >= 0 and var index ? Glyphs[index] : 0;

    /// <summary>
    /// Ranks a subtable as browsers do: first those that reach past U+FFFF, and of two alike the one for Windows. A
    /// subtable that is not for Unicode gets zero.
    /// </summary>
    private static int Rank(int platform, int encoding)
    {
        const int windowsBasicPlane = 1, windowsAllPlanes = 10, unicodeBasicPlane = 3, unicodeAllPlanes = 4;
        return (platform, encoding) switch
        {
            (WindowsPlatform, windowsAllPlanes) => 7,
            (UnicodePlatform, unicodeAllPlanes) => 6,
            (WindowsPlatform, windowsBasicPlane) => 5,
            (UnicodePlatform, <= unicodeBasicPlane) => 1 + encoding,
            _ => 0,
        };
    }

    private void ReadSegments(FontCursor subtable)
    {
        // Four arrays have an entry for each segment. Two bytes of padding follow the first.
        var arrayBytes = subtable.At(6).UInt16() & ~1;
        const int endCodes = 14;
        var startCodes = endCodes + arrayBytes + 2;
        var deltas = startCodes + arrayBytes;
        var rangeOffsets = deltas + arrayBytes;
        var next = 0;
        for (var i = 0; i < arrayBytes; i += 2)
        {
            // Every subtable closes with U+FFFF, which is no character, and often has no valid place for its glyph.
            var last = Math.Min(subtable.At(endCodes + i).UInt16(), 0xFFFE);
            var first = subtable.At(startCodes + i).UInt16();
            if (first == 0xFFFF)
                continue;
            if (first < next || last < first)
                throw subtable.Damaged();
            next = last + 1;

            var delta = subtable.At(deltas + i).UInt16();
            var place = subtable.At(rangeOffsets + i);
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
        // The padding, the length and the language are of no use here.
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
