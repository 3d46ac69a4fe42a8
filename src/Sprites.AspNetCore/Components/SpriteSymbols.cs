using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Sprites.AspNetCore;

/// <summary>Writes the symbols that the page uses in the mode Page. Put it into the layout.</summary>
[StreamRendering]
public sealed class SpriteSymbols : SpriteComponent, IDisposable
{
    /// <inheritdoc/>
    public void Dispose() => Page.SymbolAdded -= StateHasChanged;

    /// <inheritdoc/>
    protected override void OnInitialized() => Page.SymbolAdded += StateHasChanged;

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddMarkupContent(0, Page.SymbolsMarkup(isFinal: false));
}
