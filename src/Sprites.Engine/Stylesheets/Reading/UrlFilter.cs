using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>Which URLs of one stylesheet are to be sprited.</summary>
internal sealed class UrlFilter
{
    public const string Setting = "SpriteCssFilter";

    private readonly Regex? pattern;
    private readonly bool takesAll;

    public UrlFilter(Item stylesheet, Project project)
    {
        Parameter = stylesheet["QueryParameter"] ?? SpriteMarks.DefaultParameter;
        DefaultGroup = stylesheet["Group"];
        var origin = (stylesheet[Setting] is null ? new Origin(project.File) : stylesheet.Origin) with
        {
            Setting = Setting,
        };

        var filter = stylesheet[Setting] ?? project[Setting];
        takesAll = filter.Equals("all", StringComparison.OrdinalIgnoreCase);
        if (takesAll || !IsSet(stylesheet, project))
            return;

        try
        {
            pattern = new Regex(
                filter,
                RegexOptions.CultureInvariant,
                TimeSpan.FromMilliseconds(Limits.RegexMilliseconds)
            );
        }
        catch (ArgumentException error)
        {
            throw Problems
                .BadSetting(Setting, filter, $"query, all or a regular expression ({error.Message})")
                .Exception(origin);
        }
    }

    public string Parameter { get; }

    public string? DefaultGroup { get; }

    /// <summary>Whether a stylesheet has a filter, which selects images without a mark.</summary>
    public static bool IsSet(Item stylesheet, Project project) =>
        SpriteMarks.IsFilter(stylesheet[Setting], project[Setting]);

    public bool HasMark(WebUrl url) => !IsData(url) && url[Parameter] is not null;

    public bool Selects(WebUrl url, Origin at)
    {
        try
        {
            return !url.IsRemote && url.Path.Length > 0 && (takesAll || pattern?.IsMatch(url.Text) == true);
        }
        catch (RegexMatchTimeoutException)
        {
            throw Problems
                .PastLimit(at.File, $"milliseconds for {Setting} on a URL", Limits.RegexMilliseconds)
                .Exception(at);
        }
    }

    public string? MisspeltMark(WebUrl url) =>
        url.IsRemote
            ? null
            : url.Parameters.Select(each => each.Name).FirstOrDefault(name => Spelling.IsTypo(name, Parameter));

    private static bool IsData(WebUrl url) => url.Text.StartsWith("data:", StringComparison.OrdinalIgnoreCase);
}
