using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Text;

namespace Sprites.Engine.Collecting;

/// <summary>
/// What a file's path says of its sprite: arrows/left~hover@2x.png is arrows-left, in the state hover, at density 2.
/// </summary>
internal readonly record struct SpriteName(string Base, string? State, double FileDensity)
{
    public static SpriteName Of(string path, string folders, SettingValues settings)
    {
        var (stem, density) = Density.Split(Path.GetFileNameWithoutExtension(path));
        var parts = new List<string>();
        var wildcardRoot = Path.GetDirectoryName(path);
        foreach (var folder in folders.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            var (plain, ofFolder) = Density.Split(folder);
            density ??= ofFolder;
            wildcardRoot = Path.GetDirectoryName(wildcardRoot);
            if (plain.Length > 0)
                parts.Add(plain);
        }

        if (parts.Count > 0 && settings.Get(Settings.GroupByFolder))
            parts.RemoveAt(0);

        density ??= Density.Split(Path.GetFileName(wildcardRoot) ?? "").Density;
        var (name, state) = SplitState(stem, settings.Get(Settings.StateSeparator)!);
        parts.Add(name);
        if (settings.Get(Settings.Name) is { } given)
        {
            (name, var givenState) = SplitState(given, settings.Get(Settings.StateSeparator)!);
            parts = [name];
            state = givenState ?? state;
        }

        return new SpriteName(
            SafeNames.ForClass(string.Join('-', parts)),
            state is null ? null : SafeNames.ForClass(state),
            density ?? 1
        );
    }

    /// <summary>The group that the first of these folders stands for, if there is one.</summary>
    public static string? GroupOf(string folders) =>
        folders.Split('/').Select(folder => Density.Split(folder).Name).FirstOrDefault(name => name.Length > 0)
            is { } first
            ? SafeNames.ForFile(Accents.Compose(first).Replace('~', '-').Replace('+', '-'))
            : null;

    private static (string Name, string? State) SplitState(string stem, string separator)
    {
        var at = stem.LastIndexOf(separator, StringComparison.Ordinal);
        return at > 0 && at + separator.Length < stem.Length
            ? (stem[..at], stem[(at + separator.Length)..])
            : (stem, null);
    }
}
