using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore;

/// <summary>Links a group's stylesheet by a versioned URL.</summary>
public sealed class SpriteStylesheet : SpriteComponent, IDisposable
{
    /// <summary>The group's name, perhaps after a library's.</summary>
    [Parameter]
    [EditorRequired]
    public string? Group { get; set; }

    private protected override Task FetchWhatIsMissing() =>
        Group is not null && AppSprites.Current.FindGroup(Group) is null
            ? ServerCatalogs.FetchGroup(Group, BasePath, Services)
            : Task.CompletedTask;

    /// <inheritdoc/>
    public void Dispose() => AppSprites.Current.GroupFetched -= StateHasChanged;

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        // In the browser, the server's part of the group and its stylesheet become known only when an icon needs them.
        if (OperatingSystem.IsBrowser())
            AppSprites.Current.GroupFetched += StateHasChanged;
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (AppSprites.Current.Names.Group(Group, Services) is not { } group)
            return;
        Page.LinkedGroups.Add(group.Name);
        foreach (var url in AppSprites.Current.StylesheetsOf(group))
        {
            builder.OpenElement(0, "link");
            builder.AddAttribute(1, "rel", "stylesheet");
            builder.AddAttribute(2, "href", SpriteElement.Url(BasePath, url));
            builder.CloseElement();
        }
    }
}
