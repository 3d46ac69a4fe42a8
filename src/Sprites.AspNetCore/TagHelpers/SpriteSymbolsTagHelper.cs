using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore.TagHelpers;

/// <summary>Writes the symbols that this response uses in the mode Page, wherever they are used.</summary>
[HtmlTargetElement("sprite-symbols")]
public sealed class SpriteSymbolsTagHelper : TagHelper
{
    /// <summary>Set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        var page = PageState.Of(ViewContext.HttpContext.RequestServices);

        // Cached symbols would be those of another response, so here the sprites are left to write their own.
        if (page.OpenCaches > 0)
            return;

        page.HasSymbolsTagHelper = true;
        output.Content.SetHtmlContent(new DeferredMarkup(() => page.SymbolsMarkup(isFinal: true)));
    }
}
