using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore.TagHelpers;

internal static class Responses
{
    public static string BasePath(this HttpContext http) => http.Request.PathBase.ToUriComponent() + "/";

    /// <summary>Components know their response only by its NavigationManager, so views use that too.</summary>
    public static PageSymbols Symbols(this HttpContext http) =>
        PageSymbols.Of(http.RequestServices.GetService<NavigationManager>() ?? (object)http.RequestServices);
}
