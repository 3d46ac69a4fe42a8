using System.Globalization;
using Fluid;
using Fluid.Values;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Templating;

/// <summary>The filters that we offer to templates, in addition to Liquid's standard ones.</summary>
internal static class LiquidFilters
{
    public const string UnitsKey = "units";
    public const string EscapesKey = "escapes";

    public static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .WithStrictFilters(true)
        .WithCultureInfo(CultureInfo.InvariantCulture)
        .WithNow(() => DateTimeOffset.UnixEpoch)
        .WithTimeZone(TimeZoneInfo.Utc)
        .AddFilter("unit", Unit)
        .AddFilter("negate", (input, _, context) => NumberValue.Create(0 - input.ToNumberValue(context)))
        .AddFilter("css_escape", (input, _, context) =>
            context.AmbientValues[EscapesKey] is true ? Map(input, context, CssText.Identifier) : input
        )
        .AddFilter("css_string", (input, _, context) => Map(input, context, CssText.String))
        .AddFilter("css_url", (input, _, context) => Map(input, context, CssText.Url))
        .AddFilter("class_name", (input, _, context) => Map(input, context, Selector.ClassesOf))
        .AddFilter("bare_string", (input, _, context) => Map(input, context, BareString))
        .Build();

    private static FluidValue Map(FluidValue input, TemplateContext context, Func<string, string> change) =>
        StringValue.Create(change(input.ToStringValue(context)));

    /// <summary>
    /// Less and Stylus compare strings without reading their escapes, so only what is unsafe is replaced.
    /// </summary>
    private static string BareString(string text) =>
        $"\"{string.Concat(text.Select(letter => IsUnsafe(letter) ? '-' : letter))}\"";

    private static bool IsUnsafe(char letter) => letter is '"' or '\\' or '{' or '}' or '`' || char.IsControl(letter);

    /// <summary>
    /// Writes a number of pixels in the group's unit, or in the unit that the argument names. With '%', the number is
    /// not converted.
    /// </summary>
    private static ValueTask<FluidValue> Unit(FluidValue input, FilterArguments arguments, TemplateContext context)
    {
        var number = (double)input.ToNumberValue(context);
        var units = (Units)context.AmbientValues[UnitsKey];
        return StringValue.Create(
            arguments.At(0).ToStringValue(context) switch
            {
                "" => units.Write(number),
                "px" => units.Write(Length.Pixels(number), CssUnit.Px),
                "rem" => units.Write(Length.Pixels(number), CssUnit.Rem),
                "em" => units.Write(Length.Pixels(number), CssUnit.Em),
                "%" => units.Write(Length.Percentage(number)),
                var other => throw new ArgumentException($"unit takes 'px', 'rem', 'em' or '%', not '{other}'."),
            }
        );
    }
}
