using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>Reads the files that the app's URLs name, with or without a web server to ask.</summary>
internal static class WebFiles
{
    private static readonly bool HasHostingAssembly =
        Type.GetType("Microsoft.AspNetCore.Hosting.IWebHostEnvironment, Microsoft.AspNetCore.Hosting.Abstractions")
            is not null;

    /// <summary>Returns null if the file is not found, and always in the browser.</summary>
    /// <param name="url">Relative to the app's base.</param>
    /// <param name="services">They may have the web root.</param>
    public static byte[]? Read(string url, IServiceProvider services)
    {
        if (OperatingSystem.IsBrowser())
            return null;

        var webPath = Uri.UnescapeDataString(url.Split('?', '#')[0]);
        if (HasHostingAssembly && FromWebRoot(webPath, services) is { } served)
            return served;

        // A published app has its web root beside it. One that is only built has the SDK's list of where the files are.
        var folder = AppContext.BaseDirectory;
        var manifests = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.staticwebassets.runtime.json") : [];
        var file = manifests
            .Select(manifest => FileInManifest(manifest, webPath))
            .Prepend(Path.Combine(folder, "wwwroot", webPath))
            .FirstOrDefault(File.Exists);
        return file is null ? null : File.ReadAllBytes(file);
    }

    // A host without the assembly of IWebHostEnvironment could not run a method into which this was inlined.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[]? FromWebRoot(string webPath, IServiceProvider services)
    {
        var file = services.GetService<IWebHostEnvironment>()?.WebRootFileProvider?.GetFileInfo(webPath);
        if (file is not { Exists: true })
            return null;

        using var stream = file.CreateReadStream();
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static string? FileInManifest(string manifest, string webPath)
    {
        using var document = JsonDocument.Parse(File.ReadAllText(manifest));
        var node = document.RootElement.GetProperty("Root");
        foreach (var segment in webPath.Split('/'))
        {
            if (Member(node, "Children") is not { } children || Member(children, segment) is not { } child)
                return null;
            node = child;
        }

        if (Member(node, "Asset") is not { } asset)
            return null;
        var root = document.RootElement.GetProperty("ContentRoots")[asset.GetProperty("ContentRootIndex").GetInt32()];
        return Path.Combine(root.GetString()!, asset.GetProperty("SubPath").GetString()!);
    }

    private static JsonElement? Member(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var member) && member.ValueKind == JsonValueKind.Object ? member : null;
}
