using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore.TagHelpers;

/// <summary>Shows a sprite: <c>&lt;sprite name="icons/home" /&gt;</c>. Other attributes go to the element.</summary>
[HtmlTargetElement("sprite")]
public sealed class SpriteTagHelper : TagHelper
{
    /// <summary>The group and name, perhaps after a library's name, or a typed name.</summary>
    public string? Name { get; set; }

    /// <summary>Linked, Page, Inline or Image; see <see cref="SpriteMode"/>.</summary>
    public string? Mode { get; set; }

    /// <summary>What the sprite means. Without one, it is hidden from screen readers.</summary>
    public string? Title { get; set; }

    /// <summary>More about it, for screen readers.</summary>
    public string? Description { get; set; }

    /// <summary>The length of its longer side, or the height of an icon of a set, such as 24 or 1.5em.</summary>
    public string? Size { get; set; }

    /// <summary>Set by Razor.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var http = ViewContext.HttpContext;
        if (UnknownNames.Sprite(Name, http.RequestServices) is not { } sprite)
        {
            output.SuppressOutput();
            return;
        }

        var isLabelled = output.Attributes.Any(attribute => SpriteOptions.IsLabel(attribute.Name));
        var options = new SpriteOptions(Mode, Title, Description, Size, http.BasePath(), isLabelled);
        if (options.NeedsContent(sprite))
            SheetContent.Read(sprite, http.RequestServices);

        PageSymbols? symbols = null;
        var element = new SpriteElement(sprite, options, used =>
            (symbols = PageSymbols.Of(http.RequestServices)).Add(used)
        );
        output.TagName = element.Tag;
        output.TagMode = element.Tag == "img" ? TagMode.StartTagOnly : TagMode.StartTagAndEndTag;
        output.Content.SetHtmlContent(
            new DeferredMarkup(() => symbols is { HasWriter: false } ? element.ContentWithSymbol() : element.Content)
        );
        if (StylesheetCheck.IsDue(element, http.RequestServices))
        {
            // The layout, which usually links the stylesheet, runs after the view.
            var page = PageSymbols.Of(http.RequestServices);
            output.Content.SetHtmlContent(
                new DeferredMarkup(() => StylesheetCheck.Markup(sprite, page, options.BasePath))
            );
        }

        foreach (var (name, value) in element.Attributes)
        {
            if (name == "class")
            {
                Array.ForEach(value.Split(' ', StringSplitOptions.RemoveEmptyEntries), each =>
                    output.AddClass(each, HtmlEncoder.Default)
                );
            }
            else if (!output.Attributes.ContainsName(name))
            {
                output.Attributes.Add(name, value);
            }
        }
    }
}
