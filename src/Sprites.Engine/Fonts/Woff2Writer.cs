using System.IO.Compression;

namespace Sprites.Engine.Fonts;

/// <summary>Packs tables as WOFF2.</summary>
internal static class Woff2Writer
{
    private const int BestQuality = 11;
    private const int QuickQuality = 5;
    private const int WindowBits = 22;

    // The best quality takes seconds for each megabyte. No whole font of the common kits reaches this size.
    private const int MostBytesAtBest = 2 * 1024 * 1024;

    public static byte[] Write(FontTables source)
    {
        var tables = source.Copy();
        var glyphs = tables.Has("glyf") ? TransformGlyphs(tables) : null;
        tables["head"] = MarkAsRepacked(tables.Read("head"));

        // The format wants 'loca' directly after 'glyf'.
        var tags = tables.Tags.OrderBy(tag => tag == "loca" ? "glyf+" : tag, StringComparer.Ordinal).ToArray();
        var directory = new FontBuffer();
        var data = new FontBuffer();
        foreach (var tag in tags)
        {
            var transformed = glyphs is null ? null : tag switch { "glyf" => glyphs, "loca" => [], _ => null };
            var index = Array.IndexOf(Woff2Format.KnownTags, tag);
            var transform = transformed is null ? Woff2Format.NoTransform(tag) : 0;
            directory.Byte((transform << 6) | (index < 0 ? Woff2Format.OtherTag : index));
            if (index < 0)
                directory.Tag(tag);
            directory.Base128(tables[tag].Length);
            if (transformed is not null)
                directory.Base128(transformed.Length);
            data.Bytes(transformed ?? tables[tag]);
        }

        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(data.Length)];
        var quality = data.Length <= MostBytesAtBest ? BestQuality : QuickQuality;
        if (!BrotliEncoder.TryCompress(data.Written, packed, out var packedLength, quality, WindowBits))
            throw new FontException("Brotli could not pack it");

        var file = new FontBuffer();
        file.Int32(Woff2Format.Signature);
        file.Int32(tables.Flavour);
        file.Int32((Woff2Format.HeaderBytes + directory.Length + packedLength + 3) & ~3);
        file.Int16(tags.Length);
        file.Int16(0);
        file.Int32(Sfnt.Length(tables));
        file.Int32(packedLength);

        // The rest of the header is a version and the places of metadata and private data, all of which are optional.
        file.Bytes(new byte[Woff2Format.HeaderBytes - file.Length]);
        file.Bytes(directory.Written);
        file.Bytes(packed.AsSpan(0, packedLength));
        file.PadToFour();
        return file.ToArray();
    }

    /// <summary>
    /// Gives the transformed 'glyf', and changes the tables to what a browser restores from it. The file states their
    /// lengths, and a browser pads each glyph, after which short offsets may no longer reach the last.
    /// </summary>
    private static byte[]? TransformGlyphs(FontTables tables)
    {
        var original = tables.Copy();
        tables["glyf"] = Woff2GlyphWriter.Transform(original);
        var transformed = tables["glyf"];
        Woff2GlyphReader.Restore(tables);
        if (tables.Has("glyf"))
        {
            transformed[Woff2GlyphWriter.OffsetFormatByte] = (byte)(tables.HasLongOffsets ? 1 : 0);
            return transformed;
        }

        // Blank glyphs alone would be restored to an empty table, which counts as missing.
        tables["glyf"] = original["glyf"];
        tables["loca"] = original["loca"];
        return null;
    }

    /// <summary>Clears the file's checksum, which no longer holds, and sets the flag that WOFF2 asks for.</summary>
    private static byte[] MarkAsRepacked(FontCursor head)
    {
        const int checksumOffset = 8, flagsOffset = 16, losslesslyTransformed = 0x08;
        var marked = head.Bytes(FontTables.HeadBytes).ToArray();
        marked.AsSpan(checksumOffset, Sfnt.ChecksumBytes).Clear();
        marked[flagsOffset] |= losslesslyTransformed;
        return marked;
    }
}
