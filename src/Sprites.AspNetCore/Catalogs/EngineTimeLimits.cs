namespace Sprites.AspNetCore.Catalogs;

/// <summary>How long an <see cref="EngineQuery"/> may take. The largest icon sets need a few seconds.</summary>
internal sealed record EngineTimeLimits
{
    /// <summary>
    /// How long after the engine's start a request still waits for it. The engine then works on, so that on a slow
    /// machine a later request gets the answer.
    /// </summary>
    public TimeSpan Wait { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>How long the engine may run before it is taken to hang, and is ended.</summary>
    public TimeSpan Run { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>How long a failure is remembered, so that not every icon of a page starts the engine again.</summary>
    public TimeSpan Retry { get; init; } = TimeSpan.FromSeconds(5);
}
