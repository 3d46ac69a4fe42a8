using System.Net;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>
/// A raster sprite is an empty span without its stylesheet. A page can load that in many ways, so only the browser
/// knows whether it did. In Development a script checks there, unless an element of ours has linked the stylesheet.
/// </summary>
internal static class StylesheetCheck
{
    public static string ScriptUrl(string basePath) => basePath + "_content/Sprites.AspNetCore/stylesheet-check.js";

    public static bool AppliesTo(SpriteElement element, IServiceProvider services) =>
        element.Tag == "span" && Environments.IsDevelopment(services);

    /// <summary>The script element that goes into the span, or nothing if no check is needed.</summary>
    public static string Markup(SpriteEntry sprite, PageState page, string basePath) =>
        page.LinkedGroups.Contains(sprite.Group.Name)
            ? ""
            : $"<script type=\"module\" src=\"{WebUtility.HtmlEncode(ScriptUrl(basePath))}\" "
                + $"data-sprite=\"{WebUtility.HtmlEncode(sprite.Name)}\"></script>";
}
