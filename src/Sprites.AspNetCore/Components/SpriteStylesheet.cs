using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore;

/// <summary>Links a group's stylesheet by a versioned URL.</summary>
public sealed class SpriteStylesheet : SpriteComponent
{
    /// <summary>The group's name, perhaps after a library's.</summary>
    [Parameter]
    [EditorRequired]
    public string? Group { get; set; }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (UnknownNames.Group(Group, Services) is not { StylesheetUrl.Length: > 0 } group)
            return;

        builder.OpenElement(0, "link");
        builder.AddAttribute(1, "rel", "stylesheet");
        builder.AddAttribute(2, "href", SpriteElement.Url(BasePath, group.StylesheetUrl));
        builder.CloseElement();
    }
}
