using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Reads which kinds of file the service worker of the Blazor template does not keep for use offline.
/// </summary>
internal static class ServiceWorkers
{
    public static void Describe(ITaskItem[] workers, string projectFolder, RequestBuilder request)
    {
        foreach (var worker in workers.Take(1))
        {
            var published = worker.GetMetadata("PublishedContent");
            var path = ItemPaths.Full(projectFolder, published.Length > 0 ? published : worker.ItemSpec);
            var text = Records.ReadOrEmpty(path);

            // A list that does not name PNG either is none that we understand.
            var list = Regex.Match(text, @"offlineAssetsInclude\s*=\s*\[[^;]*png[^;]*");
            if (!list.Success)
                continue;

            request.AddProperty("ServiceWorker", path);
            request.AddProperty("ServiceWorkerLine", $"{text.Take(list.Index).Count(letter => letter == '\n') + 1}");
            request.AddProperty(
                "MissingOffline",
                string.Join(";", new[] { "svg", "webp" }.Where(kind => !list.Value.Contains(kind)))
            );
        }
    }
}
