using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Sprites.AspNetCore;

/// <summary>Writes the symbols that the page uses in the mode Page. Put it into the layout.</summary>
[StreamRendering]
public sealed class SpriteSymbols : SpriteComponent, IDisposable
{
    /// <inheritdoc/>
    public void Dispose() => Symbols.Grown -= StateHasChanged;

    /// <inheritdoc/>
    protected override void OnInitialized() => Symbols.Grown += StateHasChanged;

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddMarkupContent(0, Symbols.Markup(isFinal: false));
}
