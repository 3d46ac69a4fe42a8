using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Sprites.Tests.Support;

/// <summary>One project twice, with the package and without it.</summary>
internal sealed partial class Twins(string xml)
{
    public const string Output = "bin/out";

    private const StringComparison Ordinal = StringComparison.Ordinal;

    public App With { get; } = new(xml);

    public App Without { get; } = new(xml, package: null);

    /// <summary>What the last publish with the package printed.</summary>
    public string Log { get; private set; } = "";

    public void Both(Action<App> change)
    {
        change(With);
        change(Without);
    }

    public void Write(string path, string text) => Both(app => app.Write(path, text));

    public void Write(string path, Picture picture) => Both(app => app.Write(path, picture));

    public string Published(string webPath) => With.Text($"{Output}/wwwroot/{webPath}");

    /// <summary>
    /// Publishes both, always into the same folder, and fails the test unless they differ only in our own files and in
    /// the URLs of stylesheets. It returns the stylesheets that differ.
    /// </summary>
    public string[] Publish(params string[] more)
    {
        Log = With.Dotnet(["publish", "-o", Output, .. more]);
        Without.Dotnet(["publish", "-o", Output, .. more]);
        var files = Without.Files(Output);
        var added = With.Files(Output).Except(files);
        Assert.That(files.Except(With.Files(Output)), Is.Empty, "lost");
        Assert.That(added, Is.All.Match(@"^wwwroot/sprites/[\w.-]+\.(svg|png|webp|woff2)(\.gz|\.br)?$"));

        // The assembly has its folder in it, and the SDK's own JSON files list the package and our files.
        var edited = files
            .Where(file => !file.StartsWith("Site.", Ordinal) && !IsCompressed(file))
            .Where(file => !With.Bytes($"{Output}/{file}").SequenceEqual(Without.Bytes($"{Output}/{file}")))
            .ToArray();
        foreach (var path in edited.Select(file => $"{Output}/{file}"))
            Assert.That(Url().Replace(With.Text(path), ""), Is.EqualTo(Url().Replace(Without.Text(path), "")), path);
        foreach (var file in edited)
            CheckServing(file);
        return [.. edited.Select(file => file["wwwroot/".Length..])];
    }

    /// <summary>The compressed forms of a file, and what MapStaticAssets is told of it, must be of the same bytes.</summary>
    public void CheckServing(string file)
    {
        var bytes = With.Bytes($"{Output}/{file}");
        using var gzip = new GZipStream(File.OpenRead(With.At($"{Output}/{file}.gz")), CompressionMode.Decompress);
        using var brotli = new BrotliStream(File.OpenRead(With.At($"{Output}/{file}.br")), CompressionMode.Decompress);
        Assert.That(new[] { Read(gzip), Read(brotli) }, Is.All.EqualTo(bytes), file);

        var hashes =
            from endpoint in JsonNode.Parse(With.Text($"{Output}/Site.staticwebassets.endpoints.json"))["Endpoints"].AsArray()
            where "wwwroot/" + (string)endpoint["AssetFile"] == file
            from property in endpoint["EndpointProperties"].AsArray()
            where (string)property["Name"] == "integrity"
            select (string)property["Value"];
        var hash = "sha256-" + Convert.ToBase64String(SHA256.HashData(bytes));
        Assert.That(hashes, Is.EqualTo(new[] { hash, hash }), "its plain and its fingerprinted route");
    }

    private static bool IsCompressed(string file) => Path.GetExtension(file) is ".gz" or ".br";

    private static byte[] Read(Stream stream)
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }

    [GeneratedRegex(@"url\([^)]*\)")]
    private static partial Regex Url();
}
