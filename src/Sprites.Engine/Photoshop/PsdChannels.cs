using System.IO.Compression;

namespace Sprites.Engine.Photoshop;

/// <summary>Unpacks channels to one byte a sample.</summary>
internal static class PsdChannels
{
    private const int Raw = 0;
    private const int PackBits = 1;
    private const int Zip = 2;
    private const int ZipWithPrediction = 3;

    // Neither method can shrink data by more than this. Shorter data is cut off, and no memory is spent on it.
    private const int BestPackBitsRatio = 128;
    private const int BestZipRatio = 1032;

    /// <param name="data">Starts with the kind of compression.</param>
    /// <param name="width">Samples in a row.</param>
    /// <param name="rows">How many rows to unpack. The rows of several channels simply follow each other.</param>
    /// <param name="storedRows">How many rows the data has in all.</param>
    /// <param name="depth">Bits a sample: 8 or 16.</param>
    public static byte[] Read(PsdCursor data, int width, int rows, int storedRows, int depth)
    {
        var compression = data.Int16();
        var rowBytes = width * depth / 8;
        var bestRatio = compression switch
        {
            Raw => 1,
            PackBits => BestPackBitsRatio,
            _ => BestZipRatio,
        };
        if ((long)rowBytes * rows > (data.Remaining + 1L) * bestRatio)
            throw data.Damaged("it is cut off");

        var samples = new byte[rowBytes * rows];
        switch (compression)
        {
            case Raw:
                data.Take(samples.Length).CopyTo(samples);
                break;
            case PackBits:
                var lengths = data.Part((long)storedRows * (data.IsLarge ? 4 : 2));
                for (var row = 0; row < rows; row++)
                {
                    var packed = data.Part(lengths.Number(data.IsLarge ? 4 : 2));
                    UnpackBits(packed, samples.AsSpan(row * rowBytes, rowBytes));
                }

                break;
            case Zip or ZipWithPrediction:
                Inflate(data, samples);
                for (var row = 0; row < rows && compression == ZipWithPrediction; row++)
                    UndoPrediction(samples.AsSpan(row * rowBytes, rowBytes), depth / 8);
                break;
            default:
                throw data.Damaged("its compression is unknown");
        }

        return depth == 8 ? samples : ToEightBits(samples);
    }

    private static void UnpackBits(PsdCursor packed, Span<byte> row)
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
    private static void UndoPrediction(Span<byte> row, int size)
    {
        for (var at = size; at < row.Length; at += size)
        {
            var low = row[at + size - 1] + row[at - 1];
            row[at + size - 1] = (byte)low;
            if (size == 2)
                row[at] += (byte)(row[at - 2] + (low >> 8));
        }
    }

    private static byte[] ToEightBits(byte[] wide)
    {
        var samples = new byte[wide.Length / 2];
        for (var i = 0; i < samples.Length; i++)
            samples[i] = (byte)((((wide[2 * i] << 8) | wide[(2 * i) + 1]) + 128) / 257);
        return samples;
    }
}
