using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// What pruning dropped, for Development. Making 15,000 icons in each build would take seconds, so the engine is
/// asked for a group only once somebody misses it. Only a Debug build says where the engine is.
/// </summary>
internal static class PrunedSprites
{
    private static readonly ConcurrentDictionary<string, Lazy<GroupEntry?>> ByHash = new();

    public static SpriteEntry? Find(string name)
    {
        var own = SpriteCatalog.InApp(name) ?? name;
        return GroupsFor(own)
            .SelectMany(group => WholeOf(group)?.Sprites ?? [])
            .FirstOrDefault(sprite =>
                sprite.Record.Classes == own || sprite.Name.Equals(own, StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <summary>
    /// The groups that may have dropped it, likeliest first. A typed name is a class, and does not say.
    /// </summary>
    public static IEnumerable<GroupEntry> GroupsFor(string name) =>
        SpriteCatalog
            .Current.Groups.Where(group => group.Catalog.UnprunedHash.Length > 0)
            .Where(group =>
                !name.Contains('/') || name.StartsWith(group.Name + "/", StringComparison.OrdinalIgnoreCase)
            )
            .OrderBy(group => !name.StartsWith(group.Name, StringComparison.Ordinal));

    /// <summary>Null if nothing was dropped, or the engine cannot be asked.</summary>
    public static GroupEntry? WholeOf(GroupEntry group) =>
        group.Catalog.UnprunedHash.Length == 0
            ? null
            : ByHash.GetOrAdd(group.Name + group.Catalog.UnprunedHash, _ => new(() => Ask(group))).Value;

    private static GroupEntry? Ask(GroupEntry group)
    {
        if (
            OperatingSystem.IsBrowser()
            || group.Assembly is null
            || SpriteCatalog.Metadata(group.Assembly, "Sprites.Engine")?.Split(';') is not [.. var hosts, var engine]
            || SpriteCatalog.Metadata(group.Assembly, "Sprites.CatalogFolder") is not { } catalogs
            || !File.Exists(engine)
        )
        {
            return null;
        }

        string[] arguments = ["exec", engine, "whole", Path.GetDirectoryName(Path.GetFullPath(catalogs))!, group.Name];
        var start = new ProcessStartInfo(Array.Find(hosts, File.Exists) ?? "dotnet", arguments)
        {
            CreateNoWindow = true,

            // The engine ends when this pipe closes, so it never outlives the app.
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        // These would have dotnet watch take the engine for the app.
        start.Environment.Remove("DOTNET_STARTUP_HOOKS");
        start.Environment.Remove("DOTNET_MODIFIABLE_ASSEMBLIES");
        try
        {
            using var process = Process.Start(start)!;
            var catalog = CatalogFormat.Read(process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return process.ExitCode == 0 && catalog is not null ? new GroupEntry(catalog) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
