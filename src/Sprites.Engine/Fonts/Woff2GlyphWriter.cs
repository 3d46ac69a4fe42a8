namespace Sprites.Engine.Fonts;

/// <summary>Sorts the parts of all glyphs into the seven streams of WOFF2, which Brotli packs better.</summary>
internal sealed class Woff2GlyphWriter
{
    /// <summary>The byte of the result that says whether 'loca' is to have long offsets.</summary>
    public const int OffsetFormatByte = 7;

    private readonly FontBuffer contourCounts = new();
    private readonly FontBuffer pointCounts = new();
    private readonly FontBuffer flags = new();
    private readonly FontBuffer steps = new();
    private readonly FontBuffer components = new();
    private readonly FontBuffer bounds = new();
    private readonly FontBuffer instructions = new();
    private readonly int[] measured = new int[4];

    public static byte[] Transform(FontTables tables)
    {
        var glyphs = new GlyphTable(tables);
        var glyph = new Glyph();
        var writer = new Woff2GlyphWriter();
        var overlaps = new byte[Woff2Format.OverlapBitmapBytes(glyphs.Count)];
        var hasOverlaps = false;
        writer.bounds.Bytes(new byte[Woff2Format.BoundsBitmapBytes(glyphs.Count)]);
        for (var i = 0; i < glyphs.Count; i++)
        {
            glyphs.Read(i, glyph);
            writer.Write(i, glyph);
            hasOverlaps |= glyph.Overlaps;
            if (glyph.Overlaps)
                Woff2Format.SetBit(overlaps, i);
        }

        var data = new FontBuffer();
        data.Int16(0);
        data.Int16(hasOverlaps ? 1 : 0);
        data.Int16(glyphs.Count);
        data.Int16(tables.HasLongOffsets ? 1 : 0);
        foreach (var stream in writer.Streams())
            data.Int32(stream.Length);
        foreach (var stream in writer.Streams())
            data.Bytes(stream.Written);
        if (hasOverlaps)
            data.Bytes(overlaps);
        return data.ToArray();
    }

    private FontBuffer[] Streams() => [contourCounts, pointCounts, flags, steps, components, bounds, instructions];

    private void Write(int index, Glyph glyph)
    {
        contourCounts.Int16(glyph.ContourCount);
        if (glyph.ContourCount == 0)
            return;

        if (glyph.ContourCount < 0)
            components.Bytes(glyph.Components);
        for (var i = 0; i < glyph.ContourCount; i++)
            pointCounts.ShortNumber(glyph.Contours[i]);
        for (var i = 0; i < glyph.PointCount; i++)
            flags.Byte(WriteStep(glyph.StepsX[i], glyph.StepsY[i]) | (glyph.IsOnCurve[i] ? 0 : 0x80));
        if (glyph.Instructions is not null)
        {
            steps.ShortNumber(glyph.Instructions.Length);
            instructions.Bytes(glyph.Instructions);
        }

        glyph.Measure(measured);
        if (glyph.ContourCount < 0 || !measured.AsSpan().SequenceEqual(glyph.Bounds))
        {
            Woff2Format.SetBit(bounds.Written, index);
            glyph.WriteBounds(bounds);
        }
    }

    /// <returns>The row of the specification's table "Triplet Encoding" that takes the fewest bytes.</returns>
    private int WriteStep(int stepX, int stepY)
    {
        int x = Math.Abs(stepX), y = Math.Abs(stepY);
        int signX = stepX < 0 ? 0 : 1, signY = stepY < 0 ? 0 : 1;
        var signs = signX + 2 * signY;
        if (x == 0 && y < 1280)
        {
            steps.Byte(y);
            return (y >> 8 << 1) + signY;
        }

        if (y == 0 && x < 1280)
        {
            steps.Byte(x);
            return 10 + (x >> 8 << 1) + signX;
        }

        if (x <= 64 && y <= 64)
        {
            steps.Byte(((x - 1) << 4) | ((y - 1) & 0x0F));
            return 20 + ((x - 1) & 0x30) + (((y - 1) & 0x30) >> 2) + signs;
        }

        if (x <= 768 && y <= 768)
        {
            steps.Byte(x - 1);
            steps.Byte(y - 1);
            return 84 + 12 * ((x - 1) >> 8) + 4 * ((y - 1) >> 8) + signs;
        }

        if (x < 4096 && y < 4096)
        {
            steps.Byte(x >> 4);
            steps.Int16((x << 12) | y);
            return 120 + signs;
        }

        steps.Int16(x);
        steps.Int16(y);
        return 124 + signs;
    }
}
