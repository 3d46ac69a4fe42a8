using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;

namespace Sprites.Engine.Css.Marks;

/// <summary>Which URLs of one stylesheet are to be sprited.</summary>
internal sealed class UrlFilter
{
    private const string Setting = "SpriteCssFilter";

    private readonly Regex? pattern;
    private readonly Origin origin;

    public UrlFilter(Item stylesheet, Project project)
    {
        Parameter = stylesheet["QueryParameter"] ?? "sprite";
        DefaultGroup = stylesheet["Group"];
        origin = (stylesheet[Setting] is null ? new Origin(project.File) : stylesheet.Origin) with
        {
            Setting = Setting,
        };

        var filter = stylesheet[Setting] ?? project[Setting];
        TakesAll = filter.Equals("all", StringComparison.OrdinalIgnoreCase);
        if (TakesAll || filter.Length == 0 || filter.Equals("query", StringComparison.OrdinalIgnoreCase))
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

    public bool TakesAll { get; }

    public bool Marks(WebUrl url, Origin at)
    {
        if (url.Text.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
            return false;

        try
        {
            return url[Parameter] is not null || (!url.IsRemote && pattern?.IsMatch(url.Text) == true);
        }
        catch (RegexMatchTimeoutException)
        {
            throw Problems
                .PastLimit(at.File, $"milliseconds for {Setting} on a URL", Limits.RegexMilliseconds)
                .Exception(at);
        }
    }
}
