using System.IO.Compression;

namespace Sprites.Engine.Fonts;

/// <summary>Unpacks WOFF 1.0, in which each table is deflated by itself: https://www.w3.org/TR/WOFF/.</summary>
internal static class WoffReader
{
    public const long Signature = 0x774F4646;

    private const int HeaderBytes = 44;
    private const int EntryBytes = 20;
    private const int UnpackedLengthOffset = 12;

    public static FontTables Read(byte[] file)
    {
        var header = new FontCursor(file, "header").At(4);
        var tables = new FontTables(header.UInt32());
        if (header.UInt32() > file.Length)
            throw FontException.CutOff("end");
        var count = header.UInt16();
        var entries = new FontCursor(file, "header").At(HeaderBytes);

        long total = Sfnt.HeaderBytes;
        for (var i = 0; i < count; i++)
            total += Sfnt.Room(entries.At(i * EntryBytes + UnpackedLengthOffset).UInt32());
        if (total > FontTables.MaxBytes)
            throw FontException.TooLarge();

        for (var i = 0; i < count; i++)
        {
            var tag = entries.Tag();
            var part = FontTables.Part(tag);
            var offset = entries.UInt32();
            var packed = new FontCursor(file, part).At(offset).Bytes(entries.UInt32());
            var length = (int)entries.UInt32();
            entries.Skip(Sfnt.ChecksumBytes);
            if (packed.Length > length)
                throw FontException.Damaged(part);
            tables.Add(tag, packed.Length == length ? packed.ToArray() : Inflate(packed.ToArray(), length, part));
        }

        return tables;
    }

    private static byte[] Inflate(byte[] packed, int length, string part)
    {
        try
        {
            var table = new byte[length];
            using var stream = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
            stream.ReadExactly(table);

            // Reading on makes zlib compare its checksum.
            return stream.ReadByte() < 0 ? table : throw FontException.Damaged(part);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw FontException.Damaged(part);
        }
    }
}
