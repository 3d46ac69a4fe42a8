using System.Runtime.ExceptionServices;

namespace Sprites.Engine;

/// <summary>Work on another core, beside a stage that can use only one. Disposing waits for its end.</summary>
internal sealed class SideWork : IDisposable
{
    private readonly Thread thread;
    private ExceptionDispatchInfo? failure;

    public SideWork(Action work)
    {
        thread = new Thread(() =>
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        });
        thread.Start();
    }

    public void Dispose()
    {
        thread.Join();
        failure?.Throw();
    }
}
