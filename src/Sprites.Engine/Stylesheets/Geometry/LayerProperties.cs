using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>Expands the background and mask properties into longhands, each with a list of values by layer.</summary>
/// <param name="readImage">Makes the image of a layer.</param>
/// <param name="isColour">Tells a colour, also one behind var().</param>
internal sealed class LayerProperties(Func<CssValue, LayerImage> readImage, Func<CssValue, bool> isColour)
{
    // The key that marks a layer in which the shorthand has something that we cannot place.
    private const string Unknown = "unknown";

    public static readonly string[] Kinds = ["background", "mask"];

    private static readonly string[] Parts =
        ["image", "position-x", "position-y", "size", "repeat", "origin", "attachment"];

    private static readonly string[] Backgrounds = Array.ConvertAll(Parts, part => "background-" + part);
    private static readonly string[] Masks = Array.ConvertAll(Parts, part => "mask-" + part);

    public static string[] NamesOf(string kind) => kind == "mask" ? Masks : Backgrounds;

    /// <summary>
    /// Gives the layers of a style. If a winning declaration is one that only a browser can work out, it gives that
    /// too.
    /// </summary>
    public static (Layer[] Layers, Declaration? Unknown) Resolve(BlockStyle style, string kind)
    {
        var winners = Array.ConvertAll(NamesOf(kind), property => style[property]);
        var lists = Parts.Select((part, i) => (object[]?)winners[i]?.Value ?? [Initial(kind, part)]).ToArray();
        var layers = lists[0]
            .Select(
                (image, i) =>
                    new Layer(
                        (LayerImage)image,
                        (Length)Cycle(1, i),
                        (Length)Cycle(2, i),
                        (LayerSize)Cycle(3, i),
                        (Repeats)Cycle(4, i),
                        (string)Cycle(5, i),
                        (string)Cycle(6, i)
                    )
            );
        return ([.. layers], winners.FirstOrDefault(winner => winner is { Value: null })?.Declaration);

        object Cycle(int part, int layer) => lists[part][layer % lists[part].Length];
    }

    public static bool Sets(Declaration declaration, string kind) => PartsOf(declaration, kind).Length > 0;

    public IEnumerable<Longhand> Expand(Declaration declaration)
    {
        var kind = Array.Find(Kinds, kind => PartsOf(declaration, kind).Length > 0);
        var parts = kind is null ? [] : PartsOf(declaration, kind);
        if (parts.Length == 0 || IsForOtherBrowsers(declaration))
            return [];

        var isReset = declaration.Values is [{ Keyword: "initial" or "unset" or "revert" }];
        List<Dictionary<string, object?>> layers = isReset
            ? [[]]
            : CssValue
                .SplitAtCommas(declaration.Values)
                .ConvertAll(values => parts.Length == Parts.Length ? Shorthand(values) : Single(parts, values));
        return parts.Select(part =>
        {
            object[] values = [.. layers.Select(layer => layer.GetValueOrDefault(part, Initial(kind!, part))!)];
            var unknown = layers.Exists(layer => layer.ContainsKey(Unknown)) && part != "image";
            return new Longhand($"{kind}-{part}", unknown || values.Contains(null) ? null : values, declaration);
        });
    }

    private static string[] PartsOf(Declaration declaration, string kind) =>
        ImageProperties.Unprefixed(declaration.Name) is var name && !name.StartsWith(kind, StringComparison.Ordinal)
            ? []
            : name[kind.Length..] switch
            {
                "" => Parts,
                "-position" => ["position-x", "position-y"],
                var suffix => Array.FindAll(Parts, part => "-" + part == suffix),
            };

    private static object Initial(string kind, string part) =>
        part switch
        {
            "image" => LayerImage.None,
            "size" => LayerSize.Auto,
            "repeat" => Repeats.Default,
            "origin" => kind == "mask" ? "border-box" : "padding-box",
            "attachment" => "scroll",
            _ => Length.Zero,
        };

    // Current browsers drop these declarations, so they override nothing. A value that ends in a tab is the old \9 hack
    // for Internet Explorer.
    private static bool IsForOtherBrowsers(Declaration declaration) =>
        declaration.Values.Length == 0
        || declaration.Values.Any(value =>
            value.Kind == TokenKind.Bad
            || value.Text.EndsWith('\t')
            || value.Function is ['-', 'm', 'o', 'z', ..] or ['-', 'o', '-', ..] or ['-', 'm', 's', ..]
        );

    private Dictionary<string, object?> Single(string[] parts, CssValue[] values)
    {
        if (parts.Length == 2)
            return Position(LayerValues.Position(values));

        return new()
        {
            [parts[0]] = parts[0] switch
            {
                "image" => values.Length == 1 ? Image(values[0]) : null,
                "position-x" or "position-y" => LayerValues.Coordinate(values, across: parts[0] == "position-x"),
                "size" => LayerValues.Size(values),
                "repeat" => LayerValues.Repeats(values),
                _ => values is [{ Keyword: { } keyword and not "inherit" }] ? keyword : null,
            },
        };
    }

    private static Dictionary<string, object?> Position(Length[]? position) =>
        new() { ["position-x"] = position?[0], ["position-y"] = position?[1] };

    private LayerImage Image(CssValue value) =>
        value.Keyword == "none" ? LayerImage.None : readImage(value);

    private Dictionary<string, object?> Shorthand(CssValue[] values)
    {
        var layer = new Dictionary<string, object?>();
        for (var at = 0; at < values.Length;)
        {
            var value = values[at];
            if (LayerValues.IsPositionPart(value))
            {
                foreach (var (part, length) in Position(LayerValues.Position(Take(LayerValues.IsPositionPart))))
                    Set(part, length);
                if (Take(slash => slash.IsDelim('/')).Length > 0)
                    Set("size", LayerValues.Size(Take(LayerValues.IsSizePart)));
                continue;
            }

            if (LayerValues.IsRepeatPart(value))
            {
                Set("repeat", LayerValues.Repeats(Take(LayerValues.IsRepeatPart)));
                continue;
            }

            at++;
            if (LayerValues.IsImage(value))
                Set("image", Image(value));
            else if (value.Keyword is "scroll" or "fixed" or "local")
                Set("attachment", value.Keyword);
            else if (value.Keyword is "border-box" or "padding-box" or "content-box")
                layer.TryAdd("origin", value.Keyword);
            else if (!isColour(value) && !IsBlending(value))
                layer[Unknown] = null;

            CssValue[] Take(Func<CssValue, bool> test)
            {
                CssValue[] run = [.. values.Skip(at).TakeWhile(test)];
                at += run.Length;
                return run;
            }
        }

        return layer;

        void Set(string part, object? value)
        {
            if (!layer.TryAdd(part, value))
                layer[Unknown] = null;
        }
    }

    private static bool IsBlending(CssValue value) =>
        value.Keyword
            is "text"
                or "alpha"
                or "luminance"
                or "match-source"
                or "add"
                or "subtract"
                or "intersect"
                or "exclude";
}
