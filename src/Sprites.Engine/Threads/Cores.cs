using System.Runtime.ExceptionServices;

namespace Sprites.Engine.Threads;

/// <summary>
/// A parallel loop on threads of its own. They start sooner than those of the thread pool, and can have a larger stack.
/// </summary>
internal static class Cores
{
    private const int StackBytes = 8 << 20;

    public static void For(int count, Action<int> body)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var helpers = new Thread[Math.Max(0, Math.Min(count, Environment.ProcessorCount) - 1)];
        for (var i = 0; i < helpers.Length; i++)
        {
            helpers[i] = new Thread(Work, StackBytes);
            helpers[i].Start();
        }

        Work();
        foreach (var helper in helpers)
            helper.Join();
        failure?.Throw();

        void Work()
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref next) is var index && index < count)
                    body(index);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    /// <summary>
    /// Maps the items, in parallel if asked, and keeps their order. Work that uses all cores by itself should not run
    /// in parallel, since it would only take more memory.
    /// </summary>
    public static List<TResult> Map<T, TResult>(IReadOnlyList<T> items, bool isParallel, Func<T, TResult> map)
    {
        if (!isParallel)
            return [.. items.Select(map)];
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = map(items[i]));
        return [.. results];
    }
}
