using System.Net;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore.Preview;

/// <summary>All groups of the running app, each sprite as the tag helper shows it.</summary>
internal static class PreviewPage
{
    public static string Write(string basePath) =>
        $$"""
            <!doctype html>
            <html lang="en">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sprites</title>
            <style>
              :root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
              body { max-width: 76rem; margin: 2rem auto; padding: 0 1.5rem }
              input { box-sizing: border-box; width: 100%; padding: .5rem .75rem; font: inherit }
              section div { display: grid; grid-template-columns: repeat(auto-fill, minmax(11.5rem, 1fr)); gap: .75rem }
              button:not([hidden]) { display: grid; justify-items: center; gap: .5rem;
                padding: 1rem .5rem; border: 1px solid #8884;
                border-radius: .75rem; background: #8881; font: inherit; overflow-wrap: anywhere; cursor: pointer }
              button:active { background: #4f46e544 }
            </style>
            <h1>Sprites</h1>
            <input type="search" placeholder="Search. Click a sprite to copy its tag." aria-label="Search">
            {{string.Concat(SpriteCatalog.Current.Groups.Select(group => Section(group, basePath)))}}
            <script>
              const search = document.querySelector("input");
              for (const button of document.querySelectorAll("button")) {
                search.addEventListener("input", () =>
                  (button.hidden = !button.value.toLowerCase().includes(search.value.toLowerCase())));
                button.onclick = () => navigator.clipboard.writeText(`<sprite name="${button.value}" />`);
              }
            </script>
            </html>
            """;

    private static string Section(GroupEntry group, string basePath)
    {
        var library = group.Library.Length > 0 ? group.Library + "/" : "";
        var buttons = group.Sprites.Select(sprite =>
        {
            var element = new SpriteElement(
                sprite,
                new SpriteOptions(SpriteMode.Inline, "", null, "48", basePath, false),
                _ => false
            );
            var attributes = string.Concat(
                element.Attributes.Select(pair => $" {pair.Key}=\"{WebUtility.HtmlEncode(pair.Value)}\"")
            );
            var name = WebUtility.HtmlEncode(library + sprite.Name);
            return $"<button value=\"{name}\"><svg{attributes}>{element.Content}</svg>{name}</button>";
        });
        return $"<section><h2>{WebUtility.HtmlEncode(library + group.Name)}</h2>"
            + $"<div>{string.Concat(buttons)}</div></section>\n";
    }
}
