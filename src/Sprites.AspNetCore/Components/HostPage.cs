using System.Reflection;
using Microsoft.AspNetCore.Components;

namespace Sprites.AspNetCore;

/// <summary>Tells whether a component renders into a page of the app, and where that page's URLs start.</summary>
internal static class HostPage
{
    // Blazor offers no public way to tell HtmlRenderer from a server's static rendering, and it may well be given the
    // services of a request. Should these fields be renamed, the NavigationManager alone decides.
    private static readonly FieldInfo? HandleField = typeof(ComponentBase).GetField(
        "_renderHandle",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    private static readonly FieldInfo? RendererField = typeof(RenderHandle).GetField(
        "_renderer",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    /// <summary>Whether HtmlRenderer renders it, which makes text for use elsewhere, such as an e-mail.</summary>
    public static bool IsRenderedToText(ComponentBase component) =>
        HandleField?.GetValue(component) is RenderHandle handle
        && RendererField?.GetValue(handle)?.GetType().Name == "StaticHtmlRenderer";

    /// <summary>A path such as /shop/, or null if the host does not know one.</summary>
    public static string? BasePath(IServiceProvider services)
    {
        try
        {
            return services.GetService(typeof(NavigationManager)) is NavigationManager navigation
                ? new Uri(navigation.BaseUri).AbsolutePath
                : null;
        }
        catch (InvalidOperationException)
        {
            // A server's NavigationManager is registered for the whole app, but works only within a request.
            return null;
        }
    }
}
