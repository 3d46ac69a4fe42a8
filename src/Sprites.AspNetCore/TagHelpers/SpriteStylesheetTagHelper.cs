using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;
using Sprites.Protocol;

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
        var group = AppSprites.Current.Names.Group(Group, http.RequestServices);
        output.TagName = group is { Catalog.StylesheetUrl.Length: > 0 } ? "link" : null;
        output.TagMode = TagMode.StartTagOnly;
        if (group is null)
            return;

        PageState.Of(http.RequestServices).LinkedGroups.Add(group.Name);
        output.Attributes.SetAttribute("rel", "stylesheet");
        output.Attributes.SetAttribute("href", SpriteElement.Url(http.BasePath(), group.Catalog.StylesheetUrl));
        foreach (var url in AppSprites.Current.StylesheetsOf(group).Where(url => url != group.Catalog.StylesheetUrl))
            output.PostElement.AppendHtml(Link("stylesheet", url));
        if (Preload)
            output.PreElement.AppendHtml(PreloadLink(group.Catalog));
    }

    // Of a group that has no sheet, the stylesheet is preloaded instead.
    private TagBuilder PreloadLink(GroupCatalog group)
    {
        var hasSheet = group.FirstSheetUrl.Length > 0;
        var link = Link("preload", hasSheet ? group.FirstSheetUrl : group.StylesheetUrl);
        link.Attributes["as"] = hasSheet ? "image" : "style";
        if (group.FirstSheetMedia.Length > 0)
            link.Attributes["media"] = group.FirstSheetMedia;
        return link;
    }

    private TagBuilder Link(string relation, string url) =>
        new("link")
        {
            TagRenderMode = TagRenderMode.StartTag,
            Attributes = { ["rel"] = relation, ["href"] = SpriteElement.Url(ViewContext.HttpContext.BasePath(), url) },
        };
}
