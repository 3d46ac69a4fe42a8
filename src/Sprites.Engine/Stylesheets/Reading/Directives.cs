using Sprites.Engine.Collecting;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Packing;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>
/// A rule with -sprite-selector-for-group. It gets the URL of the group's sheet, so that the rules of the sprites need
/// only positions.
/// </summary>
internal sealed record GroupRule(string Group, StyleBlock Block, Declaration Directive)
{
    public Declaration? Background =>
        Block.Declarations.FindLast(each => each.Name is "background" or "background-image");
}

/// <summary>The -sprite-* declarations of a stylesheet.</summary>
internal sealed class Directives
{
    private const string Prefix = "-sprite-";
    private const string ForGroup = "-sprite-selector-for-group";

    private static readonly Dictionary<string, Setting> SettingOf = new()
    {
        ["-sprite-packer"] = Settings.Layout,
        ["-sprite-padding"] = Settings.Padding,
        ["-sprite-location"] = Settings.SheetLocation,
        ["-sprite-image-format"] = Settings.Format,
        ["-sprite-background-color"] = Settings.Background,
    };

    public List<Declaration> All { get; } = [];

    public List<GroupRule> GroupRules { get; } = [];

    /// <summary>
    /// The -sprite-padding of each declaration, by its offset in the text. Outside a group's rule, that directive
    /// applies to the images of the rule that it stands in.
    /// </summary>
    public Dictionary<int, Margins> Paddings { get; } = [];

    public static bool IsDirective(Declaration declaration) =>
        declaration.Name.StartsWith(Prefix, StringComparison.Ordinal);

    public static Directives Read(Stylesheet stylesheet, GroupTable table, Report report)
    {
        var directives = new Directives();
        foreach (var block in stylesheet.IsRewritten ? stylesheet.Blocks : [])
        {
            var own = block.Declarations.FindAll(IsDirective);
            directives.All.AddRange(own);
            var values = own.Where(each => each.Name != ForGroup)
                .SelectMany(each => Value(each, stylesheet, report))
                .ToList();
            if (own.FindLast(each => each.Name == ForGroup) is { } naming)
            {
                var group = naming.Values is [{ Kind: TokenKind.Ident or TokenKind.String } name]
                    ? name.Text
                    : naming.ValueText;
                if (!table.Declare(group, stylesheet.At(naming.Start)))
                    continue;
                table.Add(group, values);
                directives.GroupRules.Add(new GroupRule(group, block, naming));
                continue;
            }

            foreach (var value in values)
            {
                if (value.Value is Margins padding)
                {
                    block.Declarations.ForEach(each => directives.Paddings[each.Start] = padding);
                }
                else
                {
                    report.Add(
                        Problems.BadDirective(value.Text, $"its rule has no {ForGroup}; add that"),
                        value.Origin
                    );
                }
            }
        }

        return directives;
    }

    /// <summary>The rule of the group that these images belong to, if this stylesheet has one.</summary>
    public GroupRule? RuleFor(IEnumerable<LayerImage> images) =>
        GroupRules.Count > 0
        && images.SelectMany(image => image.Sprites).FirstOrDefault() is { IgnoresGroupRule: false } sprite
            ? GroupRules.Find(rule => rule.Group.Equals(sprite.Group, StringComparison.OrdinalIgnoreCase))
            : null;

    private static IReadOnlyList<SettingValue> Value(Declaration directive, Stylesheet stylesheet, Report report)
    {
        var origin = stylesheet.At(directive.Start);
        if (!SettingOf.TryGetValue(directive.Name, out var setting))
        {
            var known = string.Join(", ", SettingOf.Keys.Prepend(ForGroup));
            report.Add(Problems.BadDirective(directive.Name, $"the directives are {known}"), origin);
            return [];
        }

        var text = directive.Values is [{ Kind: TokenKind.String or TokenKind.Url } one]
            ? one.Text
            : directive.ValueText;
        if (setting == Settings.SheetLocation && new WebUrl(text) is { IsRemote: false } url)
        {
            var path = url.Path.Length == 0 ? "" : WebUrl.Resolve(stylesheet.WebFolder, url.Path);
            text = url.Query.Length == 0 ? path : $"{path}?{url.Query}";
        }

        return SettingValues.Read([new(setting.Name, text)], origin, report).All;
    }
}
