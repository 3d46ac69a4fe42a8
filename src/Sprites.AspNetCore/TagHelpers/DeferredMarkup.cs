using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace Sprites.AspNetCore.TagHelpers;

/// <summary>Razor buffers a page, so this is made after the rest of the layout has run too.</summary>
internal sealed class DeferredMarkup(Func<string> markup) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(markup());
}
