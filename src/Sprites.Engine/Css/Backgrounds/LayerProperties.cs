using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Css.Backgrounds;

/// <summary>Expands the background and mask properties into longhands, each with a list of values by layer.</summary>
/// <param name="readImage">Makes the image of a layer.</param>
/// <param name="isColour">Tells a colour, also one behind var().</param>
internal sealed class LayerProperties(Func<Declaration, CssValue, LayerImage> readImage, Func<CssValue, bool> isColour)
{
    public static readonly string[] Kinds = ["background", "mask"];

    private static readonly string[] Geometry = ["image", "position-x", "position-y", "size", "repeat"];
    private static readonly string[] Parts = [.. Geometry, "origin", "attachment"];
    private static readonly string[] Backgrounds = Array.ConvertAll(Parts, part => "background-" + part);
    private static readonly string[] Masks = Array.ConvertAll(Parts, part => "mask-" + part);

    /// <summary>The longhands that rewriting may change.</summary>
    public static string[] GeometryOf(string kind) => NamesOf(kind)[..Geometry.Length];

    public static string ImageOf(string kind) => NamesOf(kind)[0];

    public static string Unprefixed(string property) =>
        property.StartsWith("-webkit-", StringComparison.Ordinal) ? property[8..] : property;

    public static IEnumerable<LayerImage> ImagesOf(RuleEntry entry, string kind) =>
        !entry.Sets(ImageOf(kind))
            ? []
            : entry
                .Declarations.Where(declaration => declaration.Sets(ImageOf(kind)))
                .SelectMany(declaration => declaration.Images ?? [])
                .Cast<LayerImage>();

    /// <summary>Whether it says how an image is laid out, as a shorthand with a mere colour does not.</summary>
    public static bool PlacesImage(RuleEntry entry) =>
        entry.Declarations.Any(declaration =>
            Kinds.Any(kind =>
                declaration.Longhands.Any(longhand =>
                    Array.IndexOf(NamesOf(kind), longhand.Property) is > 0 and var part
                    && (
                        !declaration.Sets(ImageOf(kind))
                        || (longhand.Value is object[] values && !values.All(Initial(kind, Parts[part]).Equals))
                    )
                )
            )
        );

    /// <summary>The layers of a style, or the winning declaration that only a browser can work out.</summary>
    public static (Layer[] Layers, ExpandedDeclaration? Unknown) Resolve(ComputedStyle style, string kind)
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

    public IEnumerable<Longhand> Expand(Declaration declaration)
    {
        var name = Unprefixed(declaration.Name);
        var kind = Array.Find(Kinds, kind => name == kind || name.StartsWith(kind + "-", StringComparison.Ordinal));
        string[] parts = kind is null
            ? []
            : name[kind.Length..] switch
            {
                "" => Parts,
                "-position" => ["position-x", "position-y"],
                var suffix => Array.FindAll(Parts, part => part == suffix[1..]),
            };
        if (parts.Length == 0 || IsForOtherBrowsers(declaration))
            return [];

        var isReset = declaration.Values is [{ Keyword: "initial" or "unset" or "revert" }];
        var layers = isReset
            ?
            [
                [],
            ]
            : CssValue
                .SplitAtCommas(declaration.Values)
                .ConvertAll(values =>
                    parts.Length == Parts.Length ? Shorthand(declaration, values) : Single(declaration, parts, values)
                );
        return parts.Select(part =>
        {
            object[] values = [.. layers.Select(layer => layer.GetValueOrDefault(part, Initial(kind!, part))!)];
            var unknown = layers.Exists(layer => layer.ContainsKey("unknown")) && part != "image";
            return new Longhand($"{kind}-{part}", unknown || values.Contains(null) ? null : values);
        });
    }

    private static string[] NamesOf(string kind) => kind == "mask" ? Masks : Backgrounds;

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

    // Today's browsers drop these declarations, so they win nothing.
    private static bool IsForOtherBrowsers(Declaration declaration) =>
        declaration.Values.Length == 0
        || declaration.Values.Any(value =>
            value.Kind == TokenKind.Bad
            || value.Text.EndsWith('\t')
            || value.Function is ['-', 'm', 'o', 'z', ..] or ['-', 'o', '-', ..] or ['-', 'm', 's', ..]
        );

    private Dictionary<string, object?> Single(Declaration declaration, string[] parts, CssValue[] values)
    {
        if (parts.Length == 2)
            return Position(LayerValues.Position(values));

        return new()
        {
            [parts[0]] = parts[0] switch
            {
                "image" => values.Length == 1 ? Image(declaration, values[0]) : null,
                "position-x" or "position-y" => LayerValues.Coordinate(values, across: parts[0] == "position-x"),
                "size" => LayerValues.Size(values),
                "repeat" => LayerValues.Repeats(values),
                _ => values is [{ Keyword: { } keyword and not "inherit" }] ? keyword : null,
            },
        };
    }

    private static Dictionary<string, object?> Position(Length[]? position) =>
        new() { ["position-x"] = position?[0], ["position-y"] = position?[1] };

    private LayerImage Image(Declaration declaration, CssValue value) =>
        value.Keyword == "none" ? LayerImage.None : readImage(declaration, value);

    private Dictionary<string, object?> Shorthand(Declaration declaration, CssValue[] values)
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
                Set("image", Image(declaration, value));
            else if (value.Keyword is "scroll" or "fixed" or "local")
                Set("attachment", value.Keyword);
            else if (value.Keyword is "border-box" or "padding-box" or "content-box")
                layer.TryAdd("origin", value.Keyword);
            else if (!isColour(value) && !IsBlending(value))
                layer["unknown"] = null;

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
                layer["unknown"] = null;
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
