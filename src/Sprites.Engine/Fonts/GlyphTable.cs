namespace Sprites.Engine.Fonts;

/// <summary>Finds the glyphs of the table 'glyf' by their offsets in 'loca'.</summary>
internal sealed class GlyphTable
{
    // A few bytes can stand for thousands of points, so the size of a font does not limit the work of reading them.
    private const int MostPoints = FontTables.MaxBytes / 2;
    private const int DeepestNesting = 64;

    private readonly byte[] data;
    private readonly int[] offsets;
    private readonly string part = FontTables.Part("glyf");

    public GlyphTable(FontTables tables)
    {
        data = tables["glyf"];
        offsets = new int[tables.GlyphCount + 1];
        var loca = tables.Read("loca");
        var isLong = tables.HasLongOffsets;
        for (var i = 0; i < offsets.Length; i++)
        {
            var offset = isLong ? loca.UInt32() : loca.UInt16() * 2;
            if (offset > data.Length)
                throw FontException.CutOff(part);
            if (i > 0 && offset < offsets[i - 1])
                throw loca.Damaged();
            offsets[i] = (int)offset;
        }
    }

    public int Count => offsets.Length - 1;

    public int LeftEdge(int index) => Data(index).Remaining == 0 ? 0 : Data(index).At(2).Int16();

    public void Read(int index, Glyph glyph) => glyph.Read(Data(index), Count);

    /// <summary>HarfBuzz takes a damaged glyph for a blank one, so we must notice it first.</summary>
    public void Validate()
    {
        var glyph = new Glyph();
        var parts = new int[]?[Count];
        var points = 0;
        for (var i = 0; i < Count; i++)
        {
            Read(i, glyph);
            points += glyph.PointCount;
            if (points > MostPoints)
                throw FontException.TooLarge();
            parts[i] = glyph.Parts.Count > 0 ? glyph.Parts.ToArray() : null;
        }

        for (var i = 0; i < Count; i++)
            RefuseCircles(parts, i, depth: 0);
    }

    /// <summary>Clears the entry of each glyph that it has checked, so that no glyph is checked twice.</summary>
    private static void RefuseCircles(int[]?[] parts, int index, int depth)
    {
        if (depth > DeepestNesting)
            throw new FontException($"its glyph {index} is made of itself, or nested too deeply");
        foreach (var part in parts[index] ?? [])
            RefuseCircles(parts, part, depth + 1);
        parts[index] = null;
    }

    private FontCursor Data(int index) => new(data.AsSpan(offsets[index], offsets[index + 1] - offsets[index]), part);
}
