using PuppeteerSharp;

namespace Sprites.Tests.Support;

/// <summary>One headless browser for all tests.</summary>
internal static class Browser
{
    /// <summary>A promise for the fonts of a page and of its frames, which may arrive after the load event.</summary>
    public const string FontsReady = """
        Promise.all([document, ...[...document.querySelectorAll('iframe')].map(frame => frame.contentDocument)]
          .map(each => each?.fonts.ready))
        """;

    private static readonly Lazy<Task<IBrowser>> Instance = new(Launch);
    private static readonly string Program = Find();

    public static async Task<IPage> Open(
        string url,
        int width = 200,
        int height = 150,
        double density = 1,
        Func<IPage, Task> prepare = null
    )
    {
        if (Program is null)
            Assert.Ignore("No Chromium, Chrome or Edge was found. Install one, or name it in CHROMIUM.");

        // Each page has a window of its own, because a tab in the background draws no frames.
        var context = await (await Instance.Value).CreateBrowserContextAsync();
        var page = await context.NewPageAsync();
        page.Close += (_, _) => context.CloseAsync();
        await page.SetViewportAsync(
            new ViewPortOptions
            {
                Width = width,
                Height = height,
                DeviceScaleFactor = density,
            }
        );
        await (prepare?.Invoke(page) ?? Task.CompletedTask);
        await page.GoToAsync(url, timeout: 120_000);
        return page;
    }

    public static async Task<Picture> Shoot(this IPage page)
    {
        const string NextFrame = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))";
        await page.EvaluateExpressionAsync($"{NextFrame}.then(() => {FontsReady}).then(() => {NextFrame})");
        return Picture.Decode(await page.ScreenshotDataAsync(new ScreenshotOptions { CaptureBeyondViewport = false }));
    }

    public static async Task<Picture> Shoot(string url, int width = 200, int height = 150, double density = 1)
    {
        await using var page = await Open(url, width, height, density);
        return await page.Shoot();
    }

    public static async Task Close()
    {
        if (Instance.IsValueCreated)
            await (await Instance.Value).DisposeAsync();
    }

    private static Task<IBrowser> Launch() =>
        Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Program,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--force-color-profile=srgb",
                    "--hide-scrollbars",
                    // Chromium refuses to start its sandbox as root.
                    .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? new[] { "--no-sandbox" } : [],
                ],
            }
        );

    private static string Find()
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
        var onPath = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)));
        string[] installed =
        [
            @"C:\Program Files\Google\Chrome\Application\chrome.exe",
            @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        ];
        return onPath
            .Concat(installed)
            .Prepend(Environment.GetEnvironmentVariable("CHROMIUM"))
            .FirstOrDefault(File.Exists);
    }
}
