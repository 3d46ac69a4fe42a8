using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace Sprites.AspNetCore.TagHelpers;

/// <summary>
/// Markup that is made only when the response is written. Razor buffers a page, so by then its layout has run too.
/// </summary>
internal sealed class DeferredMarkup(Func<string> markup) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(markup());
}
