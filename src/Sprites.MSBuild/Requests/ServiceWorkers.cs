using Microsoft.Build.Framework;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.MSBuild;

/// <summary>
/// Reads which kinds of file the service worker of the Blazor template does not keep for use offline.
/// </summary>
internal static class ServiceWorkers
{
    /// <summary>The formats in which we may serve an image that was of another format, such as PNG.</summary>
    private static readonly string[] Served = ["svg", "webp"];

    public static void Describe(ITaskItem[] workers, string projectFolder, RequestBuilder request)
    {
        foreach (var worker in workers.Take(1))
        {
            var published = worker.GetMetadata("PublishedContent");
            var path = ItemPaths.Full(projectFolder, published.Length > 0 ? published : worker.ItemSpec);
            var source = SourceText.Read(path);
            var kept = Scanner.Scan(source, MentionKind.OfflineKind);

            // The template's list names PNG. If this one does not, it has been rewritten in a way that we cannot read.
            if (!kept.Exists(kind => kind.Key == "png"))
                continue;

            var missing = Served.Except(kept.Select(kind => kind.Key));
            request.AddProperty("ServiceWorker", path);
            request.AddProperty("ServiceWorkerLine", $"{source.PlaceOf(kept[0]).Line}");
            request.AddProperty("MissingOffline", string.Join(";", missing));
        }
    }
}
