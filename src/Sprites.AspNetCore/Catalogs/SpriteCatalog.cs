using System.Reflection;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>All sprites of the app and its libraries, read once from their assemblies.</summary>
internal sealed class SpriteCatalog
{
    public static readonly bool IsWatched =
        Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1" && !OperatingSystem.IsBrowser();
    private static readonly List<GroupEntry> Fetched = [];
    private static SpriteCatalog? current;

    private readonly Dictionary<string, SpriteEntry> exact = [];
    private readonly Dictionary<string, SpriteEntry> anyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, DateTime> folders = [];
    private readonly int assemblyCount;

    private SpriteCatalog()
    {
        foreach (
            var library in OwnAssemblies()
                .SelectMany(assembly => Metadata(assembly, "Sprites.Libraries")?.Split(',') ?? [])
        )
        {
            Load(library);
        }

        // A name without a library means the app's sprite, if it has one.
        assemblyCount = AppDomain.CurrentDomain.GetAssemblies().Length;
        Groups =
        [
            .. OwnAssemblies().SelectMany(Read).Concat(Fetched).OrderBy(group => group.Library, StringComparer.Ordinal),
        ];
        foreach (var sprite in Groups.SelectMany(group => group.Sprites))
        {
            // A typed name is the sprite's classes, and for a library's the mark of that.
            var library = sprite.Group.Library;
            string[] keys =
                library.Length == 0
                    ? [sprite.Name, sprite.Record.Classes]
                    : [sprite.Name, $"{library}/{sprite.Name}", $"{sprite.Record.Classes} sprites-of-{library}"];
            foreach (var key in keys)
            {
                exact.TryAdd(key, sprite);
                anyCase.TryAdd(key, sprite);
            }
        }
    }

    /// <summary>The server has sent a group.</summary>
    public static event Action? Added;

    public static SpriteCatalog Current => current is { IsStale: false } known ? known : current = new SpriteCatalog();

    public List<GroupEntry> Groups { get; }

    private bool IsStale =>
        IsWatched && folders.Any(folder => Directory.GetLastWriteTimeUtc(folder.Key) != folder.Value);

    public static SpriteEntry? Find(string name) =>
        Search(catalog => catalog.exact.GetValueOrDefault(name) ?? catalog.anyCase.GetValueOrDefault(name))
        ?? (InApp(name) is { } own ? Find(own) : null);

    public static GroupEntry? FindGroup(string name) =>
        Search(catalog =>
            catalog.Groups.Find(group =>
                name.Equals(group.Name, StringComparison.OrdinalIgnoreCase)
                || name.Equals($"{group.Library}/{group.Name}", StringComparison.OrdinalIgnoreCase)
            )
        );

    /// <summary>A server and its WebAssembly client may each have a part of one group.</summary>
    public static IEnumerable<string> StylesheetsOf(GroupEntry group) =>
        Current
            .Groups.Where(each =>
                each.Library == group.Library && each.Name.Equals(group.Name, StringComparison.OrdinalIgnoreCase)
            )
            .Select(each => each.Catalog.StylesheetUrl)
            .Where(url => url.Length > 0)
            .Distinct();

    /// <summary>Only for the browser, which has one thread.</summary>
    public static void Add(GroupEntry group)
    {
        Fetched.Add(group);
        current = null;
        Added?.Invoke();
    }

    public static string? Metadata(Assembly assembly, string key) =>
        assembly
            .GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(attribute => attribute.Key == key)
            ?.Value;

    /// <summary>A library that leaves a group to the app still offers all of its names.</summary>
    public static string? InApp(string name) =>
        name.IndexOf(" sprites-of-", StringComparison.Ordinal) is > 0 and var mark ? name[..mark]
        : name.Split('/') is [var library, var group, var sprite] && FindGroup($"{library}/{group}") is not null
            ? $"{group}/{sprite}"
        : null;

    // An assembly may have been loaded since.
    private static T? Search<T>(Func<SpriteCatalog, T?> find)
        where T : class =>
        find(Current)
        ?? (
            Current.assemblyCount == AppDomain.CurrentDomain.GetAssemblies().Length
                ? null
                : find(current = new SpriteCatalog())
        );

    private static List<Assembly> OwnAssemblies() =>
        [
            .. AppDomain
                .CurrentDomain.GetAssemblies()
                .Where(assembly =>
                    !assembly.IsDynamic && assembly.FullName?.Split('.')[0] is not ("System" or "Microsoft")
                ),
        ];

    private static void Load(string name)
    {
        try
        {
            if (name.Length > 0)
                Assembly.Load(name);
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            // A package of static files need not have an assembly of its name.
        }
    }

    private IEnumerable<GroupEntry> Read(Assembly assembly)
    {
        // dotnet watch does not reload resources, so there the files that they are made of count.
        if (IsWatched && Metadata(assembly, "Sprites.CatalogFolder") is { } folder && Directory.Exists(folder))
        {
            folders[folder] = Directory.GetLastWriteTimeUtc(folder);
            return Parse(assembly, Directory.GetFiles(folder, "*.txt").Select(Records.ReadOrEmpty));
        }

        var names = assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(CatalogFormat.ResourcePrefix, StringComparison.Ordinal));
        return Parse(
            assembly,
            names.Select(name =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                return reader.ReadToEnd();
            })
        );
    }

    private static IEnumerable<GroupEntry> Parse(Assembly assembly, IEnumerable<string> texts) =>
        texts
            .Select(CatalogFormat.Read)
            .OfType<GroupCatalog>()
            .Select(catalog => new GroupEntry(catalog) { Assembly = assembly });
}
