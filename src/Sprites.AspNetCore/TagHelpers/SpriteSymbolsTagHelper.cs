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
        var symbols = PageSymbols.Of(ViewContext.HttpContext.RequestServices);
        if (symbols.OpenCaches > 0)
            return;

        symbols.HasTagHelper = true;
        output.Content.SetHtmlContent(new DeferredMarkup(() => symbols.Markup(isFinal: true)));
    }
}
