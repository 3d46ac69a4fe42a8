using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Templating;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Groups;

/// <summary>The selectors and classes of a group's sprites.</summary>
internal sealed class ClassNames
{
    // Rules are written in this order. Where two states hold at once, such as hover and active, the later one wins.
    private static readonly string[] PseudoClasses =
    [
        "link",
        "visited",
        "target",
        "checked",
        "invalid",
        "valid",
        "hover",
        "focus-within",
        "focus",
        "focus-visible",
        "active",
        "disabled",
    ];

    private readonly Group group;
    private readonly string prefix;
    private readonly SettingValue? pattern;
    private readonly Liquid? template;

    public ClassNames(Group group)
    {
        this.group = group;
        prefix = group.Settings.Get(Settings.Prefix) switch
        {
            null => group.Name + "-",
            var given when given.Equals("none", StringComparison.OrdinalIgnoreCase) => "",
            var given => SafeNames.ForClass(given.TrimStart('.')),
        };
        Common = group.Settings.Get(Settings.CommonClass) is { } common
            ? SafeNames.ForClass(common.TrimStart('.'))
            : null;
        pattern = group.Settings.Find(Settings.Selector.Name);
        template = pattern is null ? null : Liquid.OfSetting(pattern.Text, pattern.Origin);
    }

    public string? Common { get; }

    /// <summary>What all classes start with. It is empty if a Selector template makes them.</summary>
    public string Prefix => template is null ? prefix : "";

    /// <summary>Sorts rules: the plain sprite first, then states that are classes, then pseudo-classes.</summary>
    public static int Rank(string? state) =>
        state is null ? -2 : Array.IndexOf(PseudoClasses, state.ToLowerInvariant());

    public static bool IsPseudoClass(string state) => PseudoClasses.Contains(state.ToLowerInvariant());

    /// <summary>The value of the class attribute that makes an element show this sprite.</summary>
    public string Classes(string name, string? state = null)
    {
        var own =
            template is not null ? Selector.ClassesOf(SelectorOf(name, state))
            : state is null || IsPseudoClass(state) ? prefix + name
            : $"{prefix}{name} {state}";
        return Common is null ? own : $"{Common} {own}";
    }

    /// <summary>The state becomes a pseudo-class, as in :hover, if CSS has one, and otherwise a second class.</summary>
    public string SelectorOf(string name, string? state)
    {
        var suffix =
            state is null ? ""
            : IsPseudoClass(state) ? ":" + state.ToLowerInvariant()
            : "." + CssText.Identifier(state);
        if (template is null)
            return "." + CssText.Identifier(prefix + name) + suffix;

        // The values are escaped beforehand, so that no file name can end the selector.
        var data = new Data
        {
            ["name"] = CssText.Identifier(name),
            ["state"] = state is null ? null : CssText.Identifier(state),
            ["group"] = CssText.Identifier(group.Name),
            ["prefix"] = prefix.Length == 0 ? "" : CssText.Identifier(prefix),
        };
        var selector = template.Render(new(data) { ["sprite"] = data }, 1, SettingValues.Empty.Units).Trim();
        if (!ValueKinds.IsCssPiece(selector))
        {
            throw Problems
                .BadSetting("Selector", pattern!.Text, $"a template that gives a selector, not '{selector}'")
                .Exception(pattern.Origin);
        }

        return pattern!.Text.Contains("state")
            ? selector
            : string.Join(", ", Selector.Split(selector).Select(each => each + suffix));
    }
}
