using System.Numerics;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>The alphabets of RFC 1951, section 3.2.5. In our tables the distance symbols follow the others.</summary>
internal static class Symbols
{
    public const int EndOfBlock = 256;
    public const int FirstDistance = 288;
    public const int Count = FirstDistance + 32;
    public const int ShortestMatch = 3;
    public const int LongestMatch = 258;
    public const int Window = 32768;

    public static int OfLength(int length) => length == LongestMatch ? 285 : 257 + Bucket(length - ShortestMatch, 2);

    public static int OfDistance(int distance) => FirstDistance + Bucket(distance - 1, 1);

    public static int ExtraBits(int symbol) =>
        symbol switch
        {
            >= FirstDistance => Math.Max(0, ((symbol - FirstDistance) >> 1) - 1),
            >= 265 and < 285 => (symbol - 261) >> 2,
            _ => 0,
        };

    // Each doubling of the value is cut into 2^bits buckets.
    private static int Bucket(int value, int bits)
    {
        var extra = Math.Max(0, BitOperations.Log2((uint)value) - bits);
        return (extra << bits) + (value >> extra);
    }
}

/// <summary>A literal byte, if the distance is zero, or else a copy of earlier bytes.</summary>
internal readonly record struct Step(ushort LengthOrByte, ushort Distance);
