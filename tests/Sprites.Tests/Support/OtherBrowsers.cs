using System.Buffers.Binary;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using SkiaSharp;

namespace Sprites.Tests.Support;

public enum BrowserEngine
{
    Chromium,
    Firefox,
    WebKit,
}

/// <summary>Screenshots in any of the three engines. Each is started anew, and can reach only loopback.</summary>
internal static class OtherBrowsers
{
    /// <summary>For TestCaseSource. A plain run has only Chromium.</summary>
    public static IEnumerable<TestCaseData> All() =>
        Enum.GetValues<BrowserEngine>()
            .Select(engine =>
                new TestCaseData(engine).SetCategory(engine == BrowserEngine.Chromium ? "Quick" : "Slow")
            );

    public static async Task<Picture[]> Shoot(this BrowserEngine engine, int width, int height, params string[] urls)
    {
        if (engine == BrowserEngine.WebKit)
            return await InWebKit(width, height, urls);

        var pictures = new List<Picture>();
        foreach (var url in urls)
        {
            pictures.Add(
                engine == BrowserEngine.Firefox
                    ? InFirefox(width, height, url)
                    : await Browser.Shoot(url, width, height)
            );
        }

        return [.. pictures];
    }

    private static Picture InFirefox(int width, int height, string url)
    {
        var (profile, closed) = (new Folder("firefox"), FreePort());
        profile.Write(
            "user.js",
            $"""
            user_pref("network.proxy.type", 1);
            user_pref("network.proxy.failover_direct", false);
            user_pref("network.proxy.allow_bypass", false);
            user_pref("network.proxy.http", "127.0.0.1");
            user_pref("network.proxy.ssl", "127.0.0.1");
            user_pref("network.proxy.http_port", {closed});
            user_pref("network.proxy.ssl_port", {closed});
            user_pref("network.trr.mode", 5);
            """
        );
        string[] options = ["--headless", "--no-remote", "--profile", profile.Root, $"--window-size={width},{height}"];
        Command.Must(
            profile.Root,
            Installed("firefox-esr", "firefox"),
            [.. options, "--screenshot", profile.At("shot.png"), url]
        );
        return Picture.Decode(profile.Bytes("shot.png")).Crop(0, 0, width, height);
    }

    private static async Task<Picture[]> InWebKit(int width, int height, string[] urls)
    {
        var (home, port, proxy) = (new Folder("webkit"), FreePort(), $"http://127.0.0.1:{FreePort()}");
        var (wide, high) = (Math.Max(width, 600), height + 200);
        string[] screen =
        [
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-fbdir",
            home.Root,
            "-screen",
            "0",
            $"{wide}x{high}x24",
        ];
        using var display = new Command(home.Root, Installed("Xvfb"), screen);
        await display.Until(() => display.Output.Split('\n').Any(line => int.TryParse(line, out _)), "the X server");
        var environment = new Dictionary<string, string>
        {
            ["DISPLAY"] = ":" + display.Output.Split('\n').First(line => int.TryParse(line, out _)),
            ["HOME"] = home.Root,
            ["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1",
            ["NO_AT_BRIDGE"] = "1",
            ["http_proxy"] = proxy,
            ["https_proxy"] = proxy,
            ["no_proxy"] = "127.0.0.1",
        };
        using var driver = new Command(
            home.Root,
            Installed("WebKitWebDriver"),
            [$"--port={port}", "--host=127.0.0.1"],
            environment
        );
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"http://127.0.0.1:{port}"),
        };
        await driver.Until(
            () => client.GetAsync("status").ContinueWith(answer => answer.IsCompletedSuccessfully),
            "the driver"
        );

        var session = $"session/{(await Post("session", new { capabilities = new { } }))["sessionId"]}";
        await Post(
            $"{session}/window/rect",
            new
            {
                x = 0,
                y = 0,
                width = wide,
                height = high,
            }
        );
        var pictures = new List<Picture>();
        foreach (var url in urls)
        {
            // Nothing tells when a frame has reached the X server, so that gets a second.
            const string script = $"""
                requestAnimationFrame(() => {Browser.FontsReady}
                  .then(() => setTimeout(arguments[0], 1000, outerHeight - innerHeight)))
                """;
            await Post($"{session}/url", new { url });
            var toolbar = (int)await Post($"{session}/execute/async", new { script, args = Array.Empty<int>() });
            pictures.Add(Screen(home.Bytes("Xvfb_screen0"), toolbar, width, height));
        }

        return [.. pictures];

        async Task<JsonNode> Post(string route, object body)
        {
            using var answer = await client.PostAsync(route, new StringContent(JsonSerializer.Serialize(body)));
            var value = (await answer.Content.ReadFromJsonAsync<JsonNode>())["value"];
            Assert.That(answer.IsSuccessStatusCode, Is.True, $"{route}: {value}\n{driver.Output}");
            return value;
        }
    }

    // The driver's own screenshot can hang. An XWD file has a header, a table of colours, and then rows of BGRX.
    private static Picture Screen(byte[] dump, int top, int width, int height)
    {
        var (first, stride) = (Field(0) + (12 * Field(19)), Field(12));
        return Picture.Of(width, height, (x, y) =>
            new SKColor(BitConverter.ToUInt32(dump, first + ((top + y) * stride) + (4 * x))).WithAlpha(255)
        );

        int Field(int index) => BinaryPrimitives.ReadInt32BigEndian(dump.AsSpan(4 * index));
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static string Installed(params string[] names)
    {
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        var path = names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        if (path is null)
            Assert.Ignore($"{names[0]} was not found.");
        return path;
    }
}
