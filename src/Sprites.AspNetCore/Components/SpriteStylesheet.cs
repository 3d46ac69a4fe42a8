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
        Group is not null && SpriteCatalog.FindGroup(Group) is null
            ? ServerCatalogs.FetchGroup(Group, BasePath, Services)
            : Task.CompletedTask;

    /// <inheritdoc/>
    public void Dispose() => SpriteCatalog.Added -= StateHasChanged;

    /// <summary>The server's part of the group becomes known only when an icon asks for it.</summary>
    protected override void OnInitialized() =>
        SpriteCatalog.Added += OperatingSystem.IsBrowser() ? StateHasChanged : null;

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (UnknownNames.Group(Group, Services) is not { } group)
            return;
        Symbols.LinkedGroups.Add(group.Name);
        foreach (var url in SpriteCatalog.StylesheetsOf(group))
        {
            builder.OpenElement(0, "link");
            builder.AddAttribute(1, "rel", "stylesheet");
            builder.AddAttribute(2, "href", SpriteElement.Url(BasePath, url));
            builder.CloseElement();
        }
    }
}
