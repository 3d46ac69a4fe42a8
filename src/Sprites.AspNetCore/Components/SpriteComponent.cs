using Microsoft.AspNetCore.Components;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore;

/// <summary>What the sprite components share. It is not for others to derive from.</summary>
public abstract class SpriteComponent : ComponentBase
{
    private protected SpriteComponent() { }

    [Inject]
    private protected IServiceProvider Services { get; set; } = null!;

    private protected string BasePath => Navigation is { } navigation ? new Uri(navigation.BaseUri).AbsolutePath : "/";

    private protected PageSymbols Symbols => PageSymbols.Of(Services);

    private NavigationManager? Navigation => (NavigationManager?)Services.GetService(typeof(NavigationManager));
}
