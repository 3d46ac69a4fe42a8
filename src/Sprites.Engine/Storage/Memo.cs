using System.Collections.Concurrent;

namespace Sprites.Engine.Storage;

/// <summary>What a piece of work gave.</summary>
internal sealed record Yield(byte[] Bytes, int[] Numbers);

/// <summary>
/// Keeps the results of costly pieces of work from one build of a bundle to the next, each under the hash of all that
/// decides it. A file that is missing or damaged holds none.
/// </summary>
internal sealed class Memo(string path)
{
    private readonly Lazy<Dictionary<string, Yield>> earlier = new(() => Read(path));
    private readonly ConcurrentDictionary<string, Yield> used = new();

    /// <summary>Any thread may call it.</summary>
    public Yield Get(string key, Func<Yield> work) =>
        used[key] = earlier.Value.TryGetValue(key, out var known) ? known : work();

    /// <summary>Keeps just what this build has asked for.</summary>
    public void Save()
    {
        if (used.IsEmpty)
        {
            Disk.Delete(path);
            return;
        }

        using var head = new MemoryStream();
        using var writer = new BinaryWriter(head);
        var chunks = new List<byte[]>();
        foreach (var key in used.Keys.Order(StringComparer.Ordinal))
        {
            var (bytes, numbers) = used[key];
            writer.Write(key);
            writer.Write(numbers.Length);
            foreach (var number in numbers)
                writer.Write(number);
            writer.Write(bytes.Length);
            writer.Write(Checksum(key, used[key]));
            chunks.AddRange([head.ToArray(), bytes]);
            head.SetLength(0);
        }

        Disk.Write(path, Content.Of(chunks));
    }

    private static string Checksum(string key, Yield entry) =>
        ContentHash.Of($"{key} {string.Join(' ', entry.Numbers)} {ContentHash.Of(entry.Bytes)}");

    private static Dictionary<string, Yield> Read(string path)
    {
        var entries = new Dictionary<string, Yield>();
        try
        {
            using var reader = new BinaryReader(File.Exists(path) ? File.OpenRead(path) : Stream.Null);
            var length = reader.BaseStream.Length;
            while (reader.BaseStream.Position < length)
            {
                var key = reader.ReadString();
                var numbers = new int[ReadCount(reader, length / sizeof(int))];
                for (var i = 0; i < numbers.Length; i++)
                    numbers[i] = reader.ReadInt32();
                var (count, checksum) = (ReadCount(reader, length), reader.ReadString());
                var entry = new Yield(reader.ReadBytes(count), numbers);
                if (Checksum(key, entry) == checksum)
                    entries[key] = entry;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException)
        {
            // The rest is worked out again.
        }

        return entries;
    }

    private static int ReadCount(BinaryReader reader, long most) =>
        reader.ReadInt32() is >= 0 and var count && count <= most ? count : throw new FormatException();
}
