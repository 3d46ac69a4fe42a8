using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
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
        output.Content.SetHtmlContent(new Deferred(PageSymbols.Of(ViewContext.HttpContext.RequestServices)));
    }

    // Razor buffers a page, so this is written after the rest of the layout has run too.
    private sealed class Deferred(PageSymbols symbols) : IHtmlContent
    {
        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(symbols.Markup(isFinal: true));
    }
}
