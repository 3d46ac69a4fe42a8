using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Model.Requests;

/// <summary>The project's properties and folders.</summary>
internal sealed class Project
{
    /// <summary>The type of the typed names, which no group may be named after.</summary>
    public const string InfoType = "SpriteInfo";

    private readonly IReadOnlyDictionary<string, string> properties;

    public Project(IReadOnlyDictionary<string, string> properties, string stateFolder, bool namesOnly)
    {
        this.properties = properties;
        StateFolder = stateFolder;
        NamesOnly = namesOnly;
        Folder = Path.GetDirectoryName(File)!;
        WebRoot = FullPath("wwwroot");
        OutputFolder = FullPath(this["SpriteOutputPath"]);
    }

    public string File => this["ProjectFile"];

    /// <summary>The class of the typed names.</summary>
    public string ClassName => this["SpriteClassName"];

    public string Folder { get; }

    public string WebRoot { get; }

    public string OutputFolder { get; }

    public string StateFolder { get; }

    /// <summary>
    /// An IDE wants the C# names; no image is encoded and nothing is written outside the state folder.
    /// </summary>
    public bool NamesOnly { get; }

    /// <summary>Where a project that references this one serves its web root: empty, or with a closing slash.</summary>
    public string SdkBasePath => this["StaticWebAssetBasePath"].Trim('/') is { Length: > 0 } path ? path + "/" : "";

    /// <summary>
    /// The URL of the web root, relative to the base of the app's pages, such as <c>_content/Library/</c>. An app's own
    /// web root is that base.
    /// </summary>
    public string BasePath => IsPart ? SdkBasePath : "";

    /// <summary>A Razor class library, whose sprites other projects use.</summary>
    public bool IsLibrary => this["IsLibrary"] == "true";

    /// <summary>An ASP.NET Core app, which serves its own files.</summary>
    public bool IsServer => this["IsServer"] == "true";

    /// <summary>Whether the project references Sprites.AspNetCore.</summary>
    public bool HasRuntime => this["HasRuntime"] == "true";

    /// <summary>A library cannot know whether the app that uses it has the runtime.</summary>
    public bool HasCatalog => HasRuntime || IsLibrary;

    /// <summary>Whether the SDK serves and publishes its wwwroot.</summary>
    public bool IsWeb => this["IsWeb"] == "true";

    /// <summary>The WebAssembly project of a Blazor Web App, which can also show the sprites of its server.</summary>
    public bool IsClient => this["IsClient"] == "true";

    /// <summary>Whether it runs in the browser, with or without a server of its own.</summary>
    public bool IsBrowser => this["IsBrowser"] == "true";

    /// <summary>Whether another project references it and serves its files, and so is built after it.</summary>
    public bool IsPart => IsLibrary || IsClient;

    public bool IsCSharp => this["Language"] == "C#";

    public bool IsRelease => this["IsRelease"].Equals("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the project sets SpriteCssFilter. A stylesheet's own metadata may override that.</summary>
    public bool HasFilter => SpriteMarks.IsFilter(null, this["SpriteCssFilter"]);

    public Optimization Optimization => field ??= new Optimization(this);

    /// <summary>Whether the output folder lies in a source tree that cannot be written.</summary>
    public bool IsReadOnly => this["IsReadOnly"] == "true";

    public bool HasPublicNames =>
        this["SpriteClassAccessibility"] is { Length: > 0 } given
            ? given.Equals("public", StringComparison.OrdinalIgnoreCase)
            : IsLibrary;

    /// <summary>Whether it references a client, whose files are served from the same root.</summary>
    public bool HasClient => this["HasClient"] == "true";

    /// <summary>The names of the client's sprites, such as icons/home, each with a hash of its appearance.</summary>
    public Dictionary<string, string> ClientSprites =>
        field ??= Records
            .Parse(this["ClientSprites"])
            .DistinctBy(each => each[0])
            .ToDictionary(each => each[0], each => each[^1]);

    /// <summary>The line at which the service worker lists the kinds of file that it keeps for use offline.</summary>
    public Origin ServiceWorker => new(this["ServiceWorker"], (int)(Numbers.Parse(this["ServiceWorkerLine"]) ?? 1), 1);

    /// <summary>Whether a watcher builds for a running app, which serves only the files that it started with.</summary>
    public bool IsWatched => this["IsWatched"] == "true";

    /// <summary>Changes whenever the engine does, or a property that sheets depend on.</summary>
    public string Signature => string.Join('\n', properties.Values);

    public string this[string property] => properties.GetValueOrDefault(property, "").Trim();

    /// <summary>Whether the project's service worker leaves out the files of a kind, such as "svg".</summary>
    public bool IsMissingOffline(string extension) => this["MissingOffline"].Split(';').Contains(extension);

    /// <summary>
    /// What a group's files are called. If the client has files of that name, the server's get ".server" added, since
    /// both are served from one folder.
    /// </summary>
    public string FileStem(string group) =>
        this["ClientFiles"]
            .Split('/')
            .Any(file =>
                file.StartsWith(group, StringComparison.OrdinalIgnoreCase)
                && file.AsSpan(group.Length) is ['.' or '@', ..]
            )
            ? group + ".server"
            : group;

    public string FullPath(string path) => ItemPaths.Full(Folder, path);

    /// <summary>A path for messages and outputs: relative to the project, with forward slashes.</summary>
    public string Relative(string path) =>
        Paths.Below(Folder, path) ?? Path.GetRelativePath(Folder, path).Replace('\\', '/');

    /// <summary>Whether a file lies in our folder under obj, where no file is the user's.</summary>
    public bool IsInStateFolder(string path) => Paths.Below(StateFolder, path) is not null;

    /// <summary>The path below the web root, or null if the file lies elsewhere.</summary>
    public string? WebPath(string path) => Paths.Below(WebRoot, path);
}
