using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;

namespace Sprites.Engine.Loading.Variants;

/// <summary>Sets fill and stroke on an icon's shapes.</summary>
internal static class Repainting
{
    public static void Run(SvgNode root, SettingValues settings, string path, Report report)
    {
        var elements = root.Elements();
        var hasStylesheet = Normaliser.HasStylesheet(root);
        var shapes = elements.FindAll(each => SvgNames.IsShape(each.Name) && !SvgNames.IsStencil(each));

        // A fill or stroke of 'none' is deliberate, and stays. A shape that has neither a fill nor a stroke gets no
        // stroke either.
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
            var painted = property.StartsWith("fill", StringComparison.Ordinal) ? filled : stroked;

            // Values without an id are handed to the shapes in turn.
            var cycle = Array.FindAll(settings.Get(setting), value => value.Id is null);
            var targets = cycle.Length == 0 ? [] : painted;
            for (var i = 0; i < targets.Count; i++)
                Styles.Set(targets[i], property, cycle[i % cycle.Length].Value, hasStylesheet);

            foreach (var (id, value) in settings.Get(setting).Where(value => value.Id is not null))
            {
                var named = elements.Find(element => element["id"] == id);
                if (named is null)
                    report.Add(Problems.NoSuchShape(setting.Name, id!), new Origin(path, 1, 1));
                var within = named?.Elements().Intersect(painted).Append(named) ?? [];
                foreach (var target in within)
                    Styles.Set(target, property, value, hasStylesheet);
            }
        }
    }
}
