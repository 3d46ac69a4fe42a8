namespace Sprites.AspNetCore.Rendering;

/// <summary>Gives each copy of an icon's markup a prefix for its ids that no other copy in the page has.</summary>
internal static class IdPrefixes
{
    // The server and the browser may both write into one page, and each counts from zero. Six random hex digits tell
    // their ids apart.
    private static readonly string OfProcess = $"{Random.Shared.Next(0x1000000):x}";
    private static long count;

    public static string Next() => $"u{OfProcess}{Interlocked.Increment(ref count)}_";
}
