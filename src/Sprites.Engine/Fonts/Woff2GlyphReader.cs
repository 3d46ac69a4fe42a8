namespace Sprites.Engine.Fonts;

/// <summary>Restores 'glyf' and 'loca' from the seven streams into which WOFF2 sorts the parts of all glyphs.</summary>
internal ref struct Woff2GlyphReader
{
    private const int LastShortOffset = ushort.MaxValue * 2;

    private readonly int count;
    private readonly ReadOnlySpan<byte> hasBounds;
    private readonly ReadOnlySpan<byte> overlaps;
    private FontCursor contourCounts;
    private FontCursor pointCounts;
    private FontCursor flags;
    private FontCursor steps;
    private FontCursor components;
    private FontCursor bounds;
    private FontCursor instructions;

    private Woff2GlyphReader(FontTables tables)
    {
        var header = tables.Read("glyf");
        header.Skip(2);
        var hasOverlaps = (header.UInt16() & 1) != 0;
        count = header.UInt16();
        if (count != tables.GlyphCount || (header.UInt16() != 0) != tables.HasLongOffsets)
            throw header.Damaged();

        // The streams follow their seven lengths.
        var data = header.At(header.Position + 7 * sizeof(uint));
        contourCounts = data.Take(header.UInt32());
        pointCounts = data.Take(header.UInt32());
        flags = data.Take(header.UInt32());
        steps = data.Take(header.UInt32());
        components = data.Take(header.UInt32());
        bounds = data.Take(header.UInt32());
        instructions = data.Take(header.UInt32());
        hasBounds = bounds.Bytes(Woff2Format.BoundsBitmapBytes(count));
        overlaps = hasOverlaps ? data.Bytes(Woff2Format.OverlapBitmapBytes(count)) : [];
    }

    /// <summary>Replaces the transformed 'glyf' with the plain one, and sets 'loca' to match.</summary>
    public static void Restore(FontTables tables)
    {
        var reader = new Woff2GlyphReader(tables);
        var glyph = new Glyph();
        var data = new FontBuffer(Math.Min(tables["glyf"].Length * 3 / 2, FontTables.MaxBytes));
        var offsets = new int[reader.count + 1];
        for (var i = 0; i < reader.count; i++)
        {
            reader.Read(i, glyph);
            glyph.Write(data);
            data.PadToFour();
            offsets[i + 1] = data.Length;
        }

        var isLong = tables.HasLongOffsets || data.Length > LastShortOffset;
        var loca = new FontBuffer();
        foreach (var offset in offsets)
        {
            if (isLong)
                loca.Int32(offset);
            else
                loca.Int16(offset / 2);
        }

        tables.HasLongOffsets = isLong;
        tables["glyf"] = data.ToArray();
        tables["loca"] = loca.ToArray();
    }

    private void Read(int index, Glyph glyph)
    {
        glyph.Begin(contourCounts.Int16());
        var statesBounds = Woff2Format.HasBit(hasBounds, index);

        // A glyph made of others must state its bounds, and a blank one must not.
        if (glyph.ContourCount < -1 || (glyph.ContourCount <= 0 && statesBounds != (glyph.ContourCount < 0)))
            throw bounds.Damaged();
        if (glyph.ContourCount == 0)
            return;

        if (glyph.ContourCount > 0)
        {
            for (var i = 0; i < glyph.ContourCount; i++)
                glyph.Contours[i] = pointCounts.ShortNumber();
            glyph.BeginPoints();
            ReadPoints(glyph);
            glyph.Overlaps = !overlaps.IsEmpty && Woff2Format.HasBit(overlaps, index);
        }

        if (glyph.ContourCount > 0 || glyph.ReadComponents(ref components, count))
            glyph.Instructions = instructions.Bytes(steps.ShortNumber()).ToArray();
        if (statesBounds)
            glyph.ReadBounds(ref bounds);
        else
            glyph.Measure(glyph.Bounds);
    }

    /// <summary>A point's flag picks a row of the specification's table "Triplet Encoding".</summary>
    private void ReadPoints(Glyph glyph)
    {
        var rows = flags.Bytes(glyph.PointCount);
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i] & 0x7F;
            var first = steps.Byte();
            int x = 0, y = 0;
            if (row < 10)
            {
                y = (row >> 1 << 8) + first;
            }
            else if (row < 20)
            {
                x = ((row - 10) >> 1 << 8) + first;
            }
            else if (row < 84)
            {
                x = 1 + ((row - 20) & 0x30) + (first >> 4);
                y = 1 + (((row - 20) & 0x0C) << 2) + (first & 0x0F);
            }
            else if (row < 120)
            {
                x = 1 + ((row - 84) / 12 << 8) + first;
                y = 1 + ((row - 84) % 12 >> 2 << 8) + steps.Byte();
            }
            else if (row < 124)
            {
                var rest = steps.UInt16();
                x = (first << 4) + (rest >> 12);
                y = rest & 0xFFF;
            }
            else
            {
                x = (first << 8) + steps.Byte();
                y = steps.UInt16();
            }

            glyph.StepsX[i] = (row & 1) != 0 ? x : -x;
            glyph.StepsY[i] = (row & (row < 10 ? 1 : 2)) != 0 ? y : -y;
            glyph.IsOnCurve[i] = rows[i] < 0x80;
        }
    }
}
