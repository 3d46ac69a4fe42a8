namespace Sprites.Engine;

internal static class Garbage
{
    /// <summary>
    /// For the end of a stage that had very many objects alive at once. They have reached the oldest generation, which
    /// the runtime would not look at again before the next stage has taken more memory from the system.
    /// </summary>
    public static void CollectIf(bool stageWasLarge)
    {
        if (stageWasLarge)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
    }
}
