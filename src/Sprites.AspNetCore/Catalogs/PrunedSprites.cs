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
internal sealed class PrunedSprites(AppSprites app)
{
    private readonly ConcurrentDictionary<string, Lazy<GroupEntry?>> byHash = new();

    public SpriteEntry? Find(string name)
    {
        var own = app.WithoutLibrary(name) ?? name;
        return GroupsFor(own)
            .SelectMany(group => Unpruned(group)?.Sprites ?? [])
            .FirstOrDefault(sprite =>
                sprite.Record.Classes == own || sprite.Name.Equals(own, StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <summary>
    /// The groups that may have dropped it, likeliest first. A typed name is a class, and does not say.
    /// </summary>
    public IEnumerable<GroupEntry> GroupsFor(string name) =>
        app.Groups.Where(group => group.Catalog.UnprunedHash.Length > 0)
            .Where(group =>
                !name.Contains('/') || name.StartsWith(group.Name + "/", StringComparison.OrdinalIgnoreCase)
            )
            .OrderBy(group => !name.StartsWith(group.Name, StringComparison.Ordinal));

    /// <summary>Null if nothing was dropped, or the engine cannot be asked.</summary>
    public GroupEntry? Unpruned(GroupEntry group) =>
        group.Catalog.UnprunedHash.Length == 0
            ? null
            : byHash.GetOrAdd(group.Name + group.Catalog.UnprunedHash, _ => new(() => Ask(group))).Value;

    private static GroupEntry? Ask(GroupEntry group)
    {
        if (
            OperatingSystem.IsBrowser()
            || group.Assembly is null
            || BuildMetadata.Engine(group.Assembly) is not var (engine, hosts)
            || BuildMetadata.CatalogFolder(group.Assembly) is not { } catalogs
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
