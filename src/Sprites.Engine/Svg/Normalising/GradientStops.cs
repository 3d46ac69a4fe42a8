using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using static Sprites.Engine.Svg.Normalising.RootBox;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>The colours of a CSS gradient, and their places in pixels along its line.</summary>
/// <param name="Colours">In their order along the line.</param>
/// <param name="Places">One for each colour.</param>
/// <param name="Start">The place that an SVG gradient calls 0. CSS may have stops beyond its ends, but SVG not.</param>
/// <param name="End">The place that it calls 1.</param>
internal sealed record GradientStops(List<Colour> Colours, float[] Places, float Start, float End)
{
    private const int StepsOfFade = 16;

    /// <summary>Returns null for a hint, a value that is not constant, or a colour that blends in Oklab.</summary>
    public static GradientStops? Read(List<CssValue[]> parts, string source, float length, bool repeats)
    {
        var (colours, given) = (new List<Colour>(), new List<float?>());
        foreach (var part in parts)
        {
            if (
                Array.Find(part, Colour.Is) is not { Function: null or "rgb" or "rgba" or "hsl" or "hsla" } value
                || Colour.Parse(source[value.Start..value.End]) is not { } colour
            )
            {
                return null;
            }

            var own = part.Where(each => each != value).Select(each => TransformList.Pixels(each, length)).ToList();
            if (own.Contains(null))
                return null;
            given.AddRange(own.DefaultIfEmpty());
            colours.AddRange(Enumerable.Repeat(colour, given.Count - colours.Count));
        }

        if (colours.Count < 2)
            return null;

        var places = Spread(given, length);
        var (start, end) = repeats ? (places[0], places[^1]) : (Math.Min(0, places[0]), Math.Max(length, places[^1]));
        return end > start ? new GradientStops(colours, places, start, end) : null;
    }

    public SvgNode AddTo(SvgNode gradient)
    {
        for (var i = 0; i < Colours.Count; i++)
        {
            // CSS weighs colours by their opacity when it blends them and SVG does not, so a fade gets stops between.
            var isFade = i > 0 && Colours[i - 1].Alpha != Colours[i].Alpha && Colours[i - 1].Hex != Colours[i].Hex;
            for (var step = 0; isFade && step <= StepsOfFade; step++)
            {
                var share = (float)step / StepsOfFade;
                gradient.Add(Stop(float.Lerp(Places[i - 1], Places[i], share), Mix(Colours[i - 1], Colours[i], share)));
            }

            gradient.Add(Stop(Places[i], Colours[i]));
        }

        return gradient;
    }

    // No stop lies before an earlier one, and those without a place are spread evenly between their neighbours.
    private static float[] Spread(List<float?> given, float length)
    {
        given[^1] ??= length;
        var places = new float[given.Count];
        places[0] = given[0] ?? 0;
        for (int i = 1, known = 0; i < given.Count; i++)
        {
            if (given[i] is not { } place)
                continue;
            places[i] = Math.Max(place, places[known]);
            for (var between = known + 1; between < i; between++)
                places[between] = float.Lerp(places[known], places[i], (float)(between - known) / (i - known));
            known = i;
        }

        return places;
    }

    private static Colour Mix(Colour from, Colour to, float share)
    {
        var alpha = float.Lerp(from.Alpha, to.Alpha, share);
        var weight = alpha == 0 ? 1 - share : to.Alpha * share / alpha;
        return new Colour(Of(from.Red, to.Red), Of(from.Green, to.Green), Of(from.Blue, to.Blue), (byte)(alpha + 0.5));

        byte Of(byte first, byte second) => (byte)(float.Lerp(first, second, weight) + 0.5);
    }

    private SvgNode Stop(float place, Colour colour) =>
        SvgNode.Of(
            "stop",
            ("offset", Format((place - Start) / (End - Start))),
            ("stop-color", colour.Hex),
            ("stop-opacity", colour.Alpha == 255 ? null : Format(colour.Alpha / 255.0))
        );
}
