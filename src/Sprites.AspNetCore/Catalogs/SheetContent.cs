using System.Net;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// The build compiles in the markup of only those icons that the source asks to be written out. Should another be
/// asked for, its markup is taken from the sheet.
/// </summary>
internal static class SheetContent
{
    public static void Read(SpriteEntry sprite, IServiceProvider services)
    {
        if (OperatingSystem.IsBrowser())
            return;
        lock (sprite.Group)
        {
            if (sprite.LacksContent)
                Fill(sprite.Group, OnServer(Uri.UnescapeDataString(sprite.Record.SymbolUrl.Split('?', '#')[0]), services));
        }
    }

    public static async Task Fetch(SpriteEntry sprite, string basePath, IServiceProvider services) =>
        Fill(sprite.Group, await Downloads.Text(basePath + sprite.Record.SymbolUrl.Split('#')[0], "default", services));

    // Apart, since the browser has no assembly for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string OnServer(string webPath, IServiceProvider services)
    {
        if (
            services.GetService<IWebHostEnvironment>()?.WebRootFileProvider.GetFileInfo(webPath)
            is not { Exists: true } file
        )
        {
            return "";
        }

        using var reader = new StreamReader(file.CreateReadStream());
        return reader.ReadToEnd();
    }

    // The build wrote this file, so every bracket in it is markup.
    private static void Fill(GroupEntry group, string sheet)
    {
        var lacking = group.Sprites.Where(sprite => sprite.LacksContent).ToDictionary(sprite => sprite.Record.Name);
        foreach (var symbol in sheet.Split("<symbol id=\"").Skip(1))
        {
            var end = symbol.IndexOf("</symbol>", StringComparison.Ordinal);
            if (
                end > 0
                && lacking.GetValueOrDefault(WebUtility.HtmlDecode(symbol[..symbol.IndexOf('"')])) is { } sprite
            )
            {
                sprite.SetContent(symbol[(symbol.IndexOf('>') + 1)..end]);
            }
        }
    }
}
