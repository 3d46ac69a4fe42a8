using Sprites.Engine.Iconify;

namespace Sprites.IconPacker;

/// <summary>The page that a feed shows for an icon package.</summary>
internal static class PackageReadme
{
    public static string Of(string id, IconSet set, SetInfo info)
    {
        var example = $"{set.Prefix}/{set.Icons.FirstOrDefault(icon => !icon.IsHidden)?.Name ?? "name"}";
        return $"""
            # {id}

            This package gives an ASP.NET Core or Blazor app the icons of {info["name"] ?? set.Prefix} by name.
            Only the icons that the app uses are published. It includes `Sprites.AspNetCore`, and needs no other set-up.

            In a Razor page or view, write:

            ```cshtml
            @addTagHelper *, Sprites.AspNetCore

            <sprite name="{example}" />
            ```

            In a Blazor component, write:

            ```razor
            @using Sprites.AspNetCore

            <SpriteIcon Name="{example}" />
            ```

            An icon is as high as the text around it. While the app runs in Development, its page `/_sprites` searches
            the whole set.

            ## Licence

            {info.Notice(set.Prefix)}

            """;
    }
}
