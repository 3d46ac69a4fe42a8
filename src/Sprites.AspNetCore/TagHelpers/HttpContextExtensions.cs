using Microsoft.AspNetCore.Http;

namespace Sprites.AspNetCore.TagHelpers;

internal static class HttpContextExtensions
{
    /// <summary>The path under which the app is served, with a slash at its end.</summary>
    public static string BasePath(this HttpContext http) => http.Request.PathBase.ToUriComponent() + "/";
}
