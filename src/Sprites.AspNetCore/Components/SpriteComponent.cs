using Microsoft.AspNetCore.Components;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore;

/// <summary>What the sprite components share. It is not for others to derive from.</summary>
public abstract class SpriteComponent : ComponentBase
{
    private protected SpriteComponent() { }

    /// <inheritdoc/>
    public override async Task SetParametersAsync(ParameterView parameters)
    {
        // A ParameterView is valid only until the first await, so it is read here and the base gets an empty one.
        parameters.SetParameterProperties(this);
        if (OperatingSystem.IsBrowser())
            await FetchWhatIsMissing();
        try
        {
            await base.SetParametersAsync(ParameterView.Empty);
        }
        catch (ObjectDisposedException) when (Environments.IsWatched)
        {
            // Hot reload also renders the components of a response that has ended, whose services are gone.
        }
    }

    /// <summary>In the browser, gets from the server what the app has not compiled in.</summary>
    private protected virtual Task FetchWhatIsMissing() => Task.CompletedTask;

    [Inject]
    private protected IServiceProvider Services { get; set; } = null!;

    private protected string BasePath =>
        field ??= Navigation is { } navigation ? new Uri(navigation.BaseUri).AbsolutePath : "/";

    private protected PageState Page => field ??= PageState.Of(Services);

    private NavigationManager? Navigation => (NavigationManager?)Services.GetService(typeof(NavigationManager));
}
