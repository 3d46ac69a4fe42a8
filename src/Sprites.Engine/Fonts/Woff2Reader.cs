using System.IO.Compression;

namespace Sprites.Engine.Fonts;

/// <summary>Unpacks WOFF2: one Brotli stream with all tables, of which three may be in a form of their own.</summary>
internal static class Woff2Reader
{
    public static FontTables Read(byte[] file)
    {
        var header = new FontCursor(file, "header");
        header.Skip(4);
        var tables = new FontTables(header.UInt32());
        if (header.UInt32() > file.Length)
            throw FontException.CutOff("end");
        var entries = new Entry[header.UInt16()];
        header.Skip(6);
        var packedLength = header.UInt32();
        header.Skip(Woff2Format.HeaderBytes - header.Position);

        long unpackedLength = Sfnt.HeaderBytes;
        long storedLength = 0;
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = ReadEntry(ref header);
            unpackedLength += Sfnt.Room(entries[i].Length);
            storedLength += entries[i].StoredLength;
        }

        if (Math.Max(unpackedLength, storedLength) > FontTables.MaxBytes)
            throw FontException.TooLarge();

        var packed = new FontCursor(file, "packed data").At(header.Position).Take(packedLength);
        var stored = new byte[storedLength];
        if (!BrotliDecoder.TryDecompress(packed.Bytes(packedLength), stored, out var length) || length != stored.Length)
            throw packed.Damaged();

        var data = new FontCursor(stored, "packed data");
        foreach (var entry in entries)
            tables.Add(entry.Tag, data.Bytes(entry.StoredLength).ToArray());

        bool IsTransformed(string tag) => Array.Exists(entries, entry => entry.Tag == tag && entry.IsTransformed);
        if (IsTransformed("glyf") != IsTransformed("loca") || (IsTransformed("loca") && tables.Has("loca")))
            throw FontException.Damaged(FontTables.Part("loca"));
        if (IsTransformed("glyf"))
            Woff2GlyphReader.Restore(tables);
        if (IsTransformed("hmtx"))
            RestoreMetrics(tables);
        return tables;
    }

    private static Entry ReadEntry(ref FontCursor header)
    {
        // The low six bits name the table, and the high two its transform.
        var flags = header.Byte();
        var index = flags & 0x3F;
        var tag = index == Woff2Format.OtherTag ? header.Tag() : Woff2Format.KnownTags[index];
        var transform = flags >> 6;
        var length = header.Base128();
        if (transform == Woff2Format.NoTransform(tag))
            return new Entry(tag, length, length, IsTransformed: false);

        var isKnown = tag is "glyf" or "loca" ? transform == 0 : tag == "hmtx" && transform == 1;
        return isKnown ? new Entry(tag, length, header.Base128(), IsTransformed: true) : throw header.Damaged();
    }

    /// <summary>The transform of 'hmtx' leaves out side bearings that equal the left edges of their glyphs.</summary>
    private static void RestoreMetrics(FontTables tables)
    {
        var data = tables.Read("hmtx");
        var flags = data.Byte();
        var advanceCount = tables.AdvanceCount;
        var advances = data.Take(advanceCount * 2);
        var glyphs = new GlyphTable(tables);
        var metrics = new FontBuffer();
        for (var i = 0; i < glyphs.Count; i++)
        {
            if (i < advanceCount)
                metrics.Int16(advances.UInt16());

            // The first flag is for the glyphs that have an advance of their own, and the second for the rest.
            var isLeftOut = (flags & (i < advanceCount ? 1 : 2)) != 0;
            metrics.Int16(isLeftOut ? glyphs.LeftEdge(i) : data.Int16());
        }

        tables["hmtx"] = metrics.ToArray();
    }

    private sealed record Entry(string Tag, long Length, long StoredLength, bool IsTransformed);
}
