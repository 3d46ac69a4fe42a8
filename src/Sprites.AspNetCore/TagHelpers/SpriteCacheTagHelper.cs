using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore.TagHelpers;

/// <summary>Tells the sprites within a cache element that they cannot count on the page's symbols.</summary>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache")]
public sealed class SpriteCacheTagHelper : TagHelper
{
    /// <summary>Set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>Last, so that the cache has rendered its content before <see cref="Process"/>.</summary>
    public override int Order => int.MaxValue;

    private PageState Page => PageState.Of(ViewContext.HttpContext.RequestServices);

    /// <inheritdoc/>
    public override void Init(TagHelperContext context) => Page.OpenCaches++;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output) => Page.OpenCaches--;
}
