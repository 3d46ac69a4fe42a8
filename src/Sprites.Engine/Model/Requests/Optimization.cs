using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;

namespace Sprites.Engine.Model.Requests;

/// <summary>The SpriteOptimize properties. The targets pass them on only in a build that is optimized.</summary>
internal sealed class Optimization(Project project)
{
    public const string FontsSetting = "SpriteOptimizeFonts";
    public const string ImagesSetting = "SpriteOptimizeImages";
    public const string KeepSetting = "SpriteOptimizeKeep";
    public const string ExcludeSetting = "SpriteOptimizeExclude";

    public bool IsOn => project["IsOptimized"] == "true";

    public bool CutsFonts => IsOn && !Is(FontsSetting, "false");

    public bool SpritesImages => IsOn && !Is(ImagesSetting, "false");

    /// <summary>
    /// Whether it also covers the stylesheets in wwwroot/lib and in other projects, which no item lists.
    /// </summary>
    public bool ReachesLibraries => IsOn && project["FindsStylesheets"] == "true";

    /// <summary>Patterns for the names of icons to keep although the source does not mention them.</summary>
    public string[] Keep => field ??= Patterns(KeepSetting);

    /// <summary>Patterns for the web paths of stylesheets and fonts.</summary>
    public string[] Exclude => field ??= Array.ConvertAll(Patterns(ExcludeSetting), AsWebPath);

    /// <summary>A pattern without a folder stands for that name in any folder.</summary>
    public static bool Matches(string pattern, string webPath) =>
        Glob.IsMatch(pattern, pattern.Contains('/') ? webPath : Path.GetFileName(webPath));

    public bool Excludes(string webPath) => Array.Exists(Exclude, pattern => Matches(pattern, webPath));

    public Origin OriginOf(string setting) => new(project.File) { Setting = setting };

    public void Check(Report report)
    {
        foreach (var setting in new[] { FontsSetting, ImagesSetting })
        {
            if (!Is(setting, "") && !Is(setting, "true") && !Is(setting, "false"))
                report.Add(Problems.BadSetting(setting, project[setting], "true or false"), OriginOf(setting));
        }
    }

    private static string AsWebPath(string pattern)
    {
        const string webRoot = "wwwroot/";
        var path = pattern.Replace('\\', '/').TrimStart('~', '/');
        return path.StartsWith(webRoot, StringComparison.Ordinal) ? path[webRoot.Length..] : path;
    }

    private bool Is(string setting, string value) => project[setting].Equals(value, StringComparison.OrdinalIgnoreCase);

    private string[] Patterns(string setting) =>
        project[setting].Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
