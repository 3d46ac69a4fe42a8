extern alias runtime;

using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using runtime::Sprites.AspNetCore.TagHelpers;

namespace Sprites.Tests.Runtime;

/// <summary>
/// One response of tag helpers. As in Razor, each runs when it is added, and all are written at the end.
/// </summary>
internal sealed class TagPage(IServiceProvider services, string pathBase)
{
    private readonly HtmlContentBuilder buffer = new();
    private readonly TagHelperContext context = new([], new Dictionary<object, object>(), "");
    private readonly ViewContext view = new()
    {
        HttpContext = new DefaultHttpContext { RequestServices = services, Request = { PathBase = pathBase } },
    };

    public TagPage Sprite(string name, string mode = null, string size = null) =>
        Sprite(new SpriteTagHelper { Name = name, Mode = mode, Size = size });

    public TagPage Sprite(SpriteTagHelper helper, params TagHelperAttribute[] attributes)
    {
        helper.ViewContext = view;
        return Run(helper, attributes);
    }

    public TagPage Stylesheet(string group, bool preload = false) =>
        Run(new SpriteStylesheetTagHelper { ViewContext = view, Group = group, Preload = preload });

    public TagPage Symbols() => Run(new SpriteSymbolsTagHelper { ViewContext = view });

    /// <summary>Adds tags as the content of a cache element.</summary>
    public TagPage Cached(Action<TagPage> content)
    {
        var helper = new SpriteCacheTagHelper { ViewContext = view };
        helper.Init(context);
        content(this);
        helper.Process(context, Output([]));
        return this;
    }

    /// <summary>Writes what has been added since the last call, as a flush of the response would.</summary>
    public string Html()
    {
        using var writer = new StringWriter();
        buffer.WriteTo(writer, HtmlEncoder.Default);
        buffer.Clear();
        return writer.ToString();
    }

    private static TagHelperOutput Output(TagHelperAttribute[] attributes) =>
        new("unprocessed", [.. attributes], (_, _) => Task.FromResult<TagHelperContent>(new DefaultTagHelperContent()));

    private TagPage Run(TagHelper helper, params TagHelperAttribute[] attributes)
    {
        var output = Output(attributes);
        helper.Process(context, output);
        buffer.AppendHtml(output);
        return this;
    }
}
