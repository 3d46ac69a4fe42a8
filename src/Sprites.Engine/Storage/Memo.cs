using System.Collections.Concurrent;
using System.Text;

namespace Sprites.Engine.Storage;

/// <summary>What a piece of work gave.</summary>
internal sealed record Yield(byte[] Bytes, int[] Numbers);

/// <summary>
/// Keeps the results of costly pieces of work from one build of a bundle to the next, each under the hash of all that
/// decides it. A file that is missing or damaged holds none.
/// </summary>
/// <remarks>The file has a checksum, the count, each entry's key, numbers and length, and then their bytes.</remarks>
internal sealed class Memo(string path)
{
    private const int ChecksumLength = 32;

    private readonly Lazy<Dictionary<string, Yield>> earlier = new(() => Parse(ReadOrEmpty(path)));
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

        using var table = new MemoryStream();
        using var writer = new BinaryWriter(table);
        var keys = used.Keys.Order(StringComparer.Ordinal).ToList();
        writer.Write(keys.Count);
        foreach (var key in keys)
        {
            var (bytes, numbers) = used[key];
            writer.Write(key);
            writer.Write(numbers.Length);
            foreach (var number in numbers)
                writer.Write(number);
            writer.Write(bytes.Length);
        }

        List<byte[]> chunks = [table.ToArray(), .. keys.Select(key => used[key].Bytes)];
        Disk.Write(path, Content.Of([Encoding.UTF8.GetBytes(Content.Of(chunks).Hash), .. chunks]));
    }

    private static byte[] ReadOrEmpty(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static Dictionary<string, Yield> Parse(byte[] file)
    {
        var isWhole =
            file.Length > ChecksumLength
            && Encoding.UTF8.GetString(file, 0, ChecksumLength) == ContentHash.Of(file.AsSpan(ChecksumLength));
        if (!isWhole)
            return [];

        using var reader = new BinaryReader(new MemoryStream(file) { Position = ChecksumLength });
        var (entries, inOrder) = (new Dictionary<string, Yield>(), new Yield[reader.ReadInt32()]);
        for (var i = 0; i < inOrder.Length; i++)
        {
            var (key, numbers) = (reader.ReadString(), new int[reader.ReadInt32()]);
            for (var at = 0; at < numbers.Length; at++)
                numbers[at] = reader.ReadInt32();
            entries[key] = inOrder[i] = new Yield(new byte[reader.ReadInt32()], numbers);
        }

        foreach (var entry in inOrder)
            reader.BaseStream.ReadExactly(entry.Bytes);
        return entries;
    }
}
