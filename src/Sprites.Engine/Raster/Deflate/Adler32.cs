using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>
/// The checksum of RFC 1950 for one part of a stream. It leaves out the initial 1, so that parts can be summed on
/// different cores and then joined with <see cref="Then"/>.
/// </summary>
internal readonly record struct Adler32(long Sum, long SumOfSums, long Length)
{
    private const int Modulus = 65521;

    public static Adler32 Initial => new(1, 0, 0);

    public uint Value => (uint)((SumOfSums << 16) | Sum);

    public static Adler32 Of(ReadOnlySpan<byte> bytes)
    {
        var (sum, sums, at) = (0L, 0L, 0);

        // Each lane of the vectors sums every sixteenth byte. A block has 256 bytes, because after more than sixteen
        // rounds the sums of sums would overflow 16 bits.
        for (; at + 256 <= bytes.Length; at += 256)
        {
            Vector128<ushort> low = default,
                high = default,
                lowSums = default,
                highSums = default;
            for (var round = 0; round < 256; round += 16)
            {
                var next = Vector128.Create(bytes.Slice(at + round, 16));
                low += Vector128.WidenLower(next);
                lowSums += low;
                high += Vector128.WidenUpper(next);
                highSums += high;
            }

            // The lanes count each byte as if it came first in its round. This is what they have counted too much.
            var excess =
                Total(low * Vector128<ushort>.Indices)
                + Total(high * (Vector128<ushort>.Indices + Vector128.Create((ushort)8)));
            sums += (256 * sum) + (16 * (Total(lowSums) + Total(highSums))) - excess;
            sum += Total(low + high);
        }

        foreach (var value in bytes[at..])
        {
            sum += value;
            sums += sum;
        }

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
