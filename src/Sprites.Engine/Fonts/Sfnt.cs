using System.Numerics;

namespace Sprites.Engine.Fonts;

/// <summary>The plain container of TTF and OTF files.</summary>
internal static class Sfnt
{
    public const int HeaderBytes = 12;
    public const int ChecksumBytes = 4;
    private const int EntryBytes = 16;

    /// <summary>What a table adds to the file, with its entry and padding.</summary>
    public static long Room(long tableLength) => EntryBytes + ((tableLength + 3) & ~3L);

    public static int Length(FontTables tables)
    {
        long length = HeaderBytes;
        foreach (var tag in tables.Tags)
            length += Room(tables[tag].Length);
        return length <= FontTables.MaxBytes ? (int)length : throw FontException.TooLarge();
    }

    public static FontTables Read(ReadOnlySpan<byte> file)
    {
        var header = new FontCursor(file, "header");
        var tables = new FontTables(header.UInt32());
        var count = header.UInt16();

        // The next three numbers only speed up a binary search of the entries.
        header.Skip(6);

        // Tables may overlap, so the length of the file does not limit their sum.
        long total = HeaderBytes;
        for (var i = 0; i < count; i++)
        {
            var tag = header.Tag();
            header.Skip(ChecksumBytes);
            var offset = header.UInt32();
            var table = new FontCursor(file, FontTables.Part(tag)).At(offset).Bytes(header.UInt32());
            total += Room(table.Length);
            if (total > FontTables.MaxBytes)
                throw FontException.TooLarge();
            tables.Add(tag, table.ToArray());
        }

        return tables;
    }

    /// <summary>The file is for HarfBuzz, which reads no checksums, so they are left zero.</summary>
    public static byte[] Write(FontTables tables)
    {
        var tags = tables.Tags;
        var file = new FontBuffer(Length(tables));
        var power = BitOperations.Log2((uint)tags.Length);
        file.Int32(tables.Flavour);
        file.Int16(tags.Length);
        file.Int16(EntryBytes << power);
        file.Int16(power);
        file.Int16(tags.Length * EntryBytes - (EntryBytes << power));

        long offset = HeaderBytes + tags.Length * EntryBytes;
        foreach (var tag in tags)
        {
            file.Tag(tag);
            file.Int32(0);
            file.Int32(offset);
            file.Int32(tables[tag].Length);
            offset += Room(tables[tag].Length) - EntryBytes;
        }

        foreach (var tag in tags)
        {
            file.Bytes(tables[tag]);
            file.PadToFour();
        }

        return file.ToArray();
    }
}
