using System.Net;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// An app's catalog has the markup of only those icons that the build expects a page to write out. If a page writes
/// out another, this takes the markup of the group's icons from their sheet.
/// </summary>
internal static class SheetContent
{
    /// <summary>Reads the sheet from the web root. In the browser it does nothing; use <see cref="Fetch"/>.</summary>
    public static void Read(SpriteEntry sprite, IServiceProvider services)
    {
        if (OperatingSystem.IsBrowser())
            return;

        var webPath = Uri.UnescapeDataString(sprite.Record.SymbolUrl.Split('?', '#')[0]);
        lock (sprite.Group)
        {
            if (sprite.LacksContent)
                Fill(sprite.Group, ReadOnServer(webPath, services));
        }
    }

    public static async Task Fetch(SpriteEntry sprite, string basePath, IServiceProvider services)
    {
        var url = basePath + sprite.Record.SymbolUrl.Split('#')[0];
        Fill(sprite.Group, await Downloads.Text(url, cacheMode: "default", services));
    }

    // A browser lacks the assembly of IWebHostEnvironment, and could not run a method into which this was inlined.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string ReadOnServer(string webPath, IServiceProvider services)
    {
        var file = services.GetService<IWebHostEnvironment>()?.WebRootFileProvider.GetFileInfo(webPath);
        if (file is not { Exists: true })
            return "";

        using var reader = new StreamReader(file.CreateReadStream());
        return reader.ReadToEnd();
    }

    // No XML parser is needed, because the engine wrote this file and escaped each angle bracket that is not markup.
    private static void Fill(GroupEntry group, string sheet)
    {
        var lacking = group.Sprites.Where(sprite => sprite.LacksContent).ToDictionary(sprite => sprite.Record.Name);
        foreach (var symbol in sheet.Split("<symbol id=\"").Skip(1))
        {
            var end = symbol.IndexOf("</symbol>", StringComparison.Ordinal);
            if (end < 0)
                continue;

            var id = WebUtility.HtmlDecode(symbol[..symbol.IndexOf('"')]);
            if (lacking.TryGetValue(id, out var sprite))
                sprite.SetContent(symbol[(symbol.IndexOf('>') + 1)..end]);
        }
    }
}
