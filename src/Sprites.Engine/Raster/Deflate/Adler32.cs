using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>The checksum of RFC 1950 for one part of a stream, without the initial 1.</summary>
internal readonly record struct Adler32(long Sum, long SumOfSums, long Length)
{
    private const int Modulus = 65521;

    public static Adler32 Initial => new(1, 0, 0);

    public uint Value => (uint)((SumOfSums << 16) | Sum);

    public static Adler32 Of(ReadOnlySpan<byte> bytes)
    {
        var (sum, sums, at) = (0L, 0L, 0);

        // Each lane sums every sixteenth byte. Sixteen rounds keep the sums of sums within 16 bits.
        for (; at + 256 <= bytes.Length; at += 256)
        {
            Vector128<ushort> low = default,
                high = default,
                lows = default,
                highs = default;
            for (var round = 0; round < 256; round += 16)
            {
                var next = Vector128.Create(bytes.Slice(at + round, 16));
                lows += low += Vector128.WidenLower(next);
                highs += high += Vector128.WidenUpper(next);
            }

            var lateness =
                Total(low * Vector128<ushort>.Indices)
                + Total(high * (Vector128<ushort>.Indices + Vector128.Create((ushort)8)));
            sums += (256 * sum) + (16 * (Total(lows) + Total(highs))) - lateness;
            sum += Total(low + high);
        }

        foreach (var value in bytes[at..])
            sums += sum += value;
        return new Adler32(sum % Modulus, sums % Modulus, bytes.Length);
    }

    public Adler32 Then(Adler32 next) =>
        new(
            (Sum + next.Sum) % Modulus,
            (SumOfSums + next.SumOfSums + (Sum * next.Length)) % Modulus,
            Length + next.Length
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Total(Vector128<ushort> lanes) =>
        Vector128.Sum(Vector128.WidenLower(lanes) + Vector128.WidenUpper(lanes));
}
