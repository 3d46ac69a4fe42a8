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

    private protected string BasePath => Place.BasePath;

    /// <summary>Whether the markup will be shown outside the app, or in a page whose address nothing tells.</summary>
    private protected bool IsSelfContained => Place.IsSelfContained;

    // The services may be those of a page, or of many e-mails. Markup that stands alone shares nothing with either.
    private protected PageState Page => field ??= IsSelfContained ? new PageState() : PageState.Of(Services);

    private Placement Place =>
        field ??= HostPage.BasePath(Services) is { } path
            ? new Placement(path, HostPage.IsRenderedToText(this))
            : new Placement("/", IsSelfContained: true);

    private sealed record Placement(string BasePath, bool IsSelfContained);
}
