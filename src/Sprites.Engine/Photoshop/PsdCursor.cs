using System.Text;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Photoshop;

/// <summary>Reads big-endian values from a part of a file, and never past its end.</summary>
internal sealed class PsdCursor(ReadOnlyMemory<byte> bytes, string path, bool isLarge = false)
{
    // Sums and differences of such coordinates cannot overflow.
    private const int FarthestCoordinate = 1 << 28;

    // A signature, a key and a length.
    private const int BlockHeaderBytes = 12;

    // In a PSB file, the blocks with these keys have a length of eight bytes.
    private static readonly string[] LongBlocks =
        ["LMsk", "Lr16", "Lr32", "Layr", "Mt16", "Mt32", "Mtrn", "Alph", "FMsk", "lnk2", "FEid", "FXid", "PxSD"];

    private ReadOnlyMemory<byte> rest = bytes;

    /// <summary>A PSB file has eight bytes for some lengths.</summary>
    public bool IsLarge { get; set; } = isLarge;

    public int Remaining => rest.Length;

    public ProblemException Damaged(string reason) => Problems.DamagedImage(path, reason).Exception();

    public ReadOnlyMemory<byte> Take(long count)
    {
        if (count < 0 || count > rest.Length)
            throw Damaged("it is cut off");
        var taken = rest[..(int)count];
        rest = rest[(int)count..];
        return taken;
    }

    public long Number(int size)
    {
        var value = 0L;
        foreach (var each in Take(size).Span)
            value = (value << 8) | each;
        return value;
    }

    public byte Byte() => (byte)Number(1);

    public short Int16() => (short)Number(2);

    public int Int32() => (int)Number(4);

    public string Key() => Encoding.Latin1.GetString(Take(4).Span);

    public long LongLength() => Number(IsLarge ? 8 : 4);

    public PsdCursor Part(long length) => new(Take(length), path, IsLarge);

    /// <summary>Text after a byte with its length, padded to a multiple.</summary>
    public string PascalString(int multiple)
    {
        var length = Byte();
        var text = Encoding.Latin1.GetString(Take(length).Span);
        Take(Math.Min(Remaining, (multiple - ((length + 1) % multiple)) % multiple));
        return text;
    }

    public PsdRectangle Rectangle()
    {
        var (top, left, bottom, right) = (Int32(), Int32(), Int32(), Int32());
        return IsNear(top) && IsNear(left) && IsNear(bottom) && IsNear(right)
            ? new PsdRectangle(left, top, Math.Max(0, right - left), Math.Max(0, bottom - top))
            : throw Damaged("a layer lies impossibly far out");

        static bool IsNear(long coordinate) => Math.Abs(coordinate) < FarthestCoordinate;
    }

    /// <summary>
    /// Reads the tagged blocks from here to the end, by key. Programs pad them differently, so each is found by its
    /// signature.
    /// </summary>
    public Dictionary<string, PsdCursor> TaggedBlocks()
    {
        var blocks = new Dictionary<string, PsdCursor>();
        while (Remaining >= BlockHeaderBytes)
        {
            if (!rest.Span.StartsWith("8BIM"u8) && !rest.Span.StartsWith("8B64"u8))
            {
                Take(1);
                continue;
            }

            var (signature, key) = (Key(), Key());
            var isLong = signature == "8B64" || LongBlocks.Contains(key);
            blocks[key] = Part(isLong ? LongLength() : Number(4));
        }

        return blocks;
    }

    public PsdCursor Copy() => new(rest, path, IsLarge);
}
