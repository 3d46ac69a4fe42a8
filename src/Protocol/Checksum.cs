using System.Globalization;

namespace Sprites.Protocol;

/// <summary>The 64-bit FNV-1a hash. It needs no library, so the task and the engine can both compute it.</summary>
internal static class Checksum
{
    /// <summary>The hash of no input, which is where <see cref="Add"/> starts.</summary>
    public const ulong OfNothing = 14695981039346656037;

    private const ulong Prime = 1099511628211;

    public static ulong Add(ulong checksum, string text, int length)
    {
        for (var i = 0; i < length; i++)
            checksum = unchecked((checksum ^ text[i]) * Prime);
        return checksum;
    }

    public static string Of(byte[] bytes)
    {
        var checksum = OfNothing;
        foreach (var value in bytes)
            checksum = unchecked((checksum ^ value) * Prime);
        return Text(checksum);
    }

    /// <summary>Null if the file cannot be read.</summary>
    public static string? OfFile(string path)
    {
        try
        {
            return Of(File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static string Text(ulong checksum) => checksum.ToString("x16", CultureInfo.InvariantCulture);
}
