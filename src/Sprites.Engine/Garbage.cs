namespace Sprites.Engine;

internal static class Garbage
{
    private const int Many = 10_000;

    /// <summary>
    /// For the end of a stage. What it kept for very many rules or sprites has reached the oldest generation, which
    /// the runtime would not look at again before the next stage has taken more memory from the system.
    /// </summary>
    public static void CollectAfter(int rulesOrSprites)
    {
        if (rulesOrSprites > Many)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
    }
}
