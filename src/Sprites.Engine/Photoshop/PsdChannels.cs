using System.IO.Compression;

namespace Sprites.Engine.Photoshop;

/// <summary>Unpacks channels to one byte a sample.</summary>
internal static class PsdChannels
{
    // Deflate packs no tighter, so data shorter than this share cannot be whole.
    private const int TightestRatio = 1032;

    /// <param name="data">Starts with the kind of compression.</param>
    /// <param name="width">Samples in a row.</param>
    /// <param name="rows">Those to unpack. Several channels together are as one that is that many times as
    /// high.</param>
    /// <param name="storedRows">Those that the data has.</param>
    /// <param name="depth">8 or 16.</param>
    public static byte[] Read(PsdCursor data, int width, int rows, int storedRows, int depth)
    {
        var compression = data.Int16();
        var rowBytes = width * depth / 8;
        if (
            (long)rowBytes * rows
            > (data.Remaining + 1L)
                * (
                    compression == 0 ? 1
                    : compression == 1 ? 128
                    : TightestRatio
                )
        )
        {
            throw data.Damaged("it is cut off");
        }

        var samples = new byte[rowBytes * rows];
        switch (compression)
        {
            case 0:
                data.Take(samples.Length).CopyTo(samples);
                break;
            case 1:
                var lengths = data.Part((long)storedRows * (data.IsLarge ? 4 : 2));
                for (var row = 0; row < rows; row++)
                    Unpack(data.Part(lengths.Number(data.IsLarge ? 4 : 2)), samples.AsSpan(row * rowBytes, rowBytes));
                break;
            case 2 or 3:
                Inflate(data, samples);
                for (var row = 0; row < rows && compression == 3; row++)
                    AddUp(samples.AsSpan(row * rowBytes, rowBytes), depth / 8);
                break;
            default:
                throw data.Damaged("its compression is unknown");
        }

        return depth == 8 ? samples : Narrow(samples);
    }

    // PackBits.
    private static void Unpack(PsdCursor packed, Span<byte> row)
    {
        while (!row.IsEmpty)
        {
            var header = (sbyte)packed.Byte();
            var count = Math.Min(row.Length, header == -128 ? 0 : Math.Abs(header) + 1);
            if (header >= 0)
                packed.Take(count).Span.CopyTo(row);
            else if (count > 0)
                row[..count].Fill(packed.Byte());
            row = row[count..];
        }
    }

    private static void Inflate(PsdCursor data, byte[] samples)
    {
        try
        {
            using var stream = new ZLibStream(
                new MemoryStream(data.Take(data.Remaining).ToArray()),
                CompressionMode.Decompress
            );
            stream.ReadExactly(samples);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw data.Damaged("its ZIP data is not valid");
        }
    }

    // With prediction, each sample is the difference from the one before.
    private static void AddUp(Span<byte> row, int size)
    {
        for (var at = size; at < row.Length; at += size)
        {
            var low = row[at + size - 1] + row[at - 1];
            row[at + size - 1] = (byte)low;
            if (size == 2)
                row[at] += (byte)(row[at - 2] + (low >> 8));
        }
    }

    private static byte[] Narrow(byte[] wide)
    {
        var samples = new byte[wide.Length / 2];
        for (var i = 0; i < samples.Length; i++)
            samples[i] = (byte)((((wide[2 * i] << 8) | wide[(2 * i) + 1]) + 128) / 257);
        return samples;
    }
}
