using System.Net;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>
/// A raster sprite is an empty span without its stylesheet. A page can get that in many ways, so only the browser
/// knows whether it has: in Development a script looks, unless an element of ours has linked it.
/// </summary>
internal static class StylesheetCheck
{
    public static string ScriptUrl(string basePath) => basePath + "_content/Sprites.AspNetCore/stylesheet-check.js";

    public static bool IsDue(SpriteElement element, IServiceProvider services) =>
        element.Tag == "span" && Environments.IsDevelopment(services);

    /// <summary>For the span's content.</summary>
    public static string Markup(SpriteEntry sprite, PageSymbols page, string basePath) =>
        page.LinkedGroups.Contains(sprite.Group.Name)
            ? ""
            : $"<script type=\"module\" src=\"{WebUtility.HtmlEncode(ScriptUrl(basePath))}\" "
                + $"data-sprite=\"{WebUtility.HtmlEncode(sprite.Name)}\"></script>";
}
