using PuppeteerSharp;

namespace Sprites.Tests.Support;

/// <summary>A page of an app under dotnet watch, which may reload it at any moment.</summary>
internal static class WatchedPage
{
    /// <summary>An expression that is true once dotnet watch can tell the page of an edit.</summary>
    public const string IsConnected = "window.watchSocket?.readyState == WebSocket.OPEN";

    // The only socket of the page is the one on which dotnet watch tells it to reload.
    private const string NoteSocket = """
        window.WebSocket = class extends WebSocket {
          constructor(...args) {
            super(...args);
            window.watchSocket = this;
          }
        };
        """;

    public static Task<IPage> OpenWatched(this RunningApp app, string firstScript = "") =>
        Browser.Open(app.Url, prepare: blank => blank.EvaluateExpressionOnNewDocumentAsync(NoteSocket + firstScript));

    /// <summary>Asks again after a reload. The waits of Puppeteer fail if the page reloads just as they end.</summary>
    public static Task UntilPage(this RunningApp app, Func<Task<bool>> condition, string what) =>
        app.Command.Until(
            async () =>
            {
                try
                {
                    return await condition().WaitAsync(TimeSpan.FromSeconds(5));
                }
                catch (Exception error) when (error is PuppeteerException or TimeoutException)
                {
                    return false;
                }
            },
            what
        );
}
