using System.Globalization;
using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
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
        var services = ViewContext.HttpContext.RequestServices;
        if (AppSprites.Current.Names.Sprite(Name, services) is not { } sprite)
        {
            output.SuppressOutput();
            return;
        }

        var options = new SpriteOptions
        {
            Mode = Mode,
            Title = Title,
            Description = Description,
            Size = Size,
            Width = TextOf(output.Attributes["width"]),
            Height = TextOf(output.Attributes["height"]),
            BasePath = ViewContext.HttpContext.BasePath(),
            HasAriaLabel = output.Attributes.Any(attribute => SpriteOptions.IsAriaLabel(attribute.Name)),
        };
        if (options.NeedsContent(sprite))
            SheetContent.Read(sprite, services);

        PageState? symbolsPage = null;
        var element = new SpriteElement(sprite, options, AddToPage);
        output.TagName = element.Tag;
        output.TagMode = element.Tag == "img" ? TagMode.StartTagOnly : TagMode.StartTagAndEndTag;
        AddAttributes(element, output);

        // The layout runs after the view, so only later is it known whether it links the stylesheet or writes symbols.
        if (StylesheetCheck.AppliesTo(element, services))
        {
            var page = PageState.Of(services);
            SetContent(() => StylesheetCheck.Markup(sprite, page, options.BasePath));
        }
        else
        {
            SetContent(() => symbolsPage is { WritesSymbols: false } ? element.ContentWithSymbol() : element.Content);
        }

        bool AddToPage(SpriteEntry used)
        {
            symbolsPage = PageState.Of(services);
            return symbolsPage.AddSymbol(used);
        }

        void SetContent(Func<string> markup) => output.Content.SetHtmlContent(new DeferredMarkup(markup));
    }

    private static string? TextOf(TagHelperAttribute? attribute)
    {
        if (attribute?.Value is not IHtmlContent html)
            return Convert.ToString(attribute?.Value, CultureInfo.InvariantCulture);

        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        html.WriteTo(writer, HtmlEncoder.Default);
        return WebUtility.HtmlDecode(writer.ToString());
    }

    // The attributes that the page wrote win over ours, but the classes of both are kept.
    private static void AddAttributes(SpriteElement element, TagHelperOutput output)
    {
        foreach (var (name, value) in element.Attributes)
        {
            if (name == "class")
            {
                foreach (var className in value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                    output.AddClass(className, HtmlEncoder.Default);
            }
            else if (!output.Attributes.ContainsName(name))
            {
                output.Attributes.Add(name, value);
            }
            else if (SpriteOptions.NeedsValue(name) && string.IsNullOrEmpty(TextOf(output.Attributes[name])))
            {
                output.Attributes.SetAttribute(name, value);
            }
        }
    }
}
