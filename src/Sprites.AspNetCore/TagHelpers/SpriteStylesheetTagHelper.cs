using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore.TagHelpers;

/// <summary>Links a group's stylesheet by a versioned URL. Other attributes go to the link.</summary>
[HtmlTargetElement("sprite-stylesheet")]
public sealed class SpriteStylesheetTagHelper : TagHelper
{
    /// <summary>The group's name, perhaps after a library's.</summary>
    public string? Group { get; set; }

    /// <summary>Also has the browser fetch the group's first sheet at once.</summary>
    public bool Preload { get; set; }

    /// <summary>Set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var http = ViewContext.HttpContext;
        var group = UnknownNames.Group(Group, http.RequestServices);
        output.TagName = group is { Catalog.StylesheetUrl.Length: > 0 } ? "link" : null;
        output.TagMode = TagMode.StartTagOnly;
        if (group is null)
            return;

        PageSymbols.Of(http.RequestServices).LinkedGroups.Add(group.Name);
        output.Attributes.SetAttribute("rel", "stylesheet");
        output.Attributes.SetAttribute("href", SpriteElement.Url(http.BasePath(), group.Catalog.StylesheetUrl));
        foreach (var url in SpriteCatalog.StylesheetsOf(group).Where(url => url != group.Catalog.StylesheetUrl))
        {
            var other = new TagBuilder("link") { TagRenderMode = TagRenderMode.StartTag };
            other.Attributes["rel"] = "stylesheet";
            other.Attributes["href"] = SpriteElement.Url(http.BasePath(), url);
            output.PostElement.AppendHtml(other);
        }

        if (!Preload)
            return;

        var link = new TagBuilder("link") { TagRenderMode = TagRenderMode.StartTag };
        link.Attributes["rel"] = "preload";
        link.Attributes["as"] = group.Catalog.FirstSheetUrl.Length > 0 ? "image" : "style";
        link.Attributes["href"] = SpriteElement.Url(
            http.BasePath(),
            group.Catalog.FirstSheetUrl.Length > 0 ? group.Catalog.FirstSheetUrl : group.Catalog.StylesheetUrl
        );
        if (group.Catalog.FirstSheetMedia.Length > 0)
            link.Attributes["media"] = group.Catalog.FirstSheetMedia;
        output.PreElement.AppendHtml(link);
    }
}
