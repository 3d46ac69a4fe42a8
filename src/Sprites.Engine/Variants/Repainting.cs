using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Vector.Document;
using Sprites.Engine.Vector.Normalising;

namespace Sprites.Engine.Variants;

/// <summary>A value for the shape with that id or, without one, for the next shape in turn.</summary>
internal sealed record ShapeValue(string? Id, string Value);

/// <summary>Sets fill and stroke on an icon's shapes.</summary>
internal static class Repainting
{
    public static ValueKind<ShapeValue[]> Paints =>
        PerShape("a CSS colour or none", values =>
            values is [var one]
            && (Colour.Is(one) || one.Keyword == "none" || one.Function == "var")
            && CssValue
                .Flatten(values)
                .All(value => value.Kind is not (TokenKind.Url or TokenKind.String or TokenKind.Bad))
        );

    public static ValueKind<ShapeValue[]> Opacities =>
        PerShape("a number from 0 to 1", values => values is [var one] && Transformation.Factor(one) is >= 0 and <= 1);

    public static ValueKind<ShapeValue[]> Widths =>
        PerShape("a length", values => values is [{ Kind: TokenKind.Number, Number: >= 0 }]);

    public static ValueKind<ShapeValue[]> Dashes =>
        PerShape("lengths of dashes and gaps, or none", values =>
            values is [{ Keyword: "none" }]
            || (values.Length > 0 && values.All(value => value.Kind is TokenKind.Number or TokenKind.Comma))
        );

    public static ValueKind<ShapeValue[]> Caps =>
        PerShape("butt, round or square", values => values is [{ Keyword: "butt" or "round" or "square" }]);

    public static ValueKind<ShapeValue[]> Joins =>
        PerShape("miter, round or bevel", values => values is [{ Keyword: "miter" or "round" or "bevel" }]);

    public static void Run(SvgNode root, SettingValues settings, string path, Report report)
    {
        var elements = root.Elements();
        var hasStylesheet = Normaliser.HasStylesheet(root);
        var shapes = elements.FindAll(each => SvgNames.IsShape(each.Name) && !SvgNames.IsStencil(each));

        // 'none' is deliberate, and stays. A shape that shows nothing gets no outline either.
        var filled = shapes.FindAll(shape => Styles.Inherited(shape, "fill") != "none");
        var stroked = shapes.FindAll(shape =>
            Styles.Inherited(shape, "stroke") is { } stroke ? stroke != "none" : filled.Contains(shape)
        );
        (Setting<ShapeValue[]> Setting, string Property)[] properties =
        [
            (Settings.Fill, "fill"),
            (Settings.FillOpacity, "fill-opacity"),
            (Settings.Stroke, "stroke"),
            (Settings.StrokeWidth, "stroke-width"),
            (Settings.StrokeOpacity, "stroke-opacity"),
            (Settings.StrokeDash, "stroke-dasharray"),
            (Settings.StrokeCap, "stroke-linecap"),
            (Settings.StrokeJoin, "stroke-linejoin"),
        ];
        foreach (var (setting, property) in properties.Where(each => settings.Has(each.Setting)))
        {
            var cycle = Array.FindAll(settings.Get(setting), value => value.Id is null);
            var targets =
                cycle.Length == 0 ? []
                : property[0] == 'f' ? filled
                : stroked;
            for (var i = 0; i < targets.Count; i++)
                Styles.Set(targets[i], property, cycle[i % cycle.Length].Value, hasStylesheet);

            foreach (var (id, value) in settings.Get(setting).Where(value => value.Id is not null))
            {
                var named = elements.Find(element => element["id"] == id);
                if (named is null)
                    report.Add(Problems.NoSuchShape(setting.Name, id!), new Origin(path, 1, 1));
                var within = named?.Elements().Intersect(property[0] == 'f' ? filled : stroked).Append(named) ?? [];
                foreach (var target in within)
                    Styles.Set(target, property, value, hasStylesheet);
            }
        }
    }

    private static ValueKind<ShapeValue[]> PerShape(string allowed, Func<CssValue[], bool> test) =>
        ValueKinds.ListOf(new ValueKind<ShapeValue>($"{allowed}, perhaps after a shape's id and '='", text =>
            {
                var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
                return test(CssSource.ValuesOf(parts[^1]))
                    ? new ShapeValue(parts.Length > 1 ? parts[0].TrimStart('#') : null, parts[^1])
                    : null;
            }));
}
