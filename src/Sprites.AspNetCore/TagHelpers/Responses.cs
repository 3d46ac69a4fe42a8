using Microsoft.AspNetCore.Http;

namespace Sprites.AspNetCore.TagHelpers;

internal static class Responses
{
    public static string BasePath(this HttpContext http) => http.Request.PathBase.ToUriComponent() + "/";
}
