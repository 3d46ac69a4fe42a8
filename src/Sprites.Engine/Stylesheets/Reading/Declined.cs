using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>
/// Why an image is left alone or gets no offset, and what would change that. It is an exception so that the geometry
/// can give up at any depth. The planners catch it and keep it as the reason.
/// </summary>
internal sealed class Declined : Exception
{
    private const string RemoveMark = "remove the mark";
    private const string RemoveMarkOrInline = "remove the mark, or set InlineLimit";

    private readonly string? adviceForMark;

    private Declined(string reason, string label = "no offset", string? adviceForMark = null)
        : base(reason) => (Label, this.adviceForMark) = (label, adviceForMark);

    /// <summary>The reason in a few words, by which the summary in the build log counts images.</summary>
    public string Label { get; }

    /// <summary>What is wrong with the file, if that is the reason.</summary>
    public Diagnostic? Fault { get; private init; }

    /// <summary>The reason, with the advice that only makes sense for an image that has a mark.</summary>
    public string Explain(bool isMarked) =>
        isMarked && adviceForMark is not null ? $"{Message}; {adviceForMark}" : Message;

    public static Declined Pinned(string place) =>
        new(
            $"the integrity at {place} pins its stylesheet, so browsers would refuse our copy of that",
            "pinned by integrity",
            "remove the integrity or the mark"
        );

    public static Declined HashInName() =>
        new(
            "its stylesheet has a hash of its content in its name, so browsers would keep an outdated copy for good",
            "in a stylesheet with a hashed name",
            "have the bundler leave the hash out, or remove the mark"
        );

    public static Declined Precompressed(string file) =>
        new(
            $"a server may send {file} in place of its stylesheet",
            "in a precompressed stylesheet",
            "leave compressing to the SDK, or remove the mark"
        );

    public static Declined NotLoaded() => new("no page links its stylesheet", "in a stylesheet that no page links");

    public static Declined NotPublished() => new("the project does not publish it", "not published");

    public static Declined NotALayer() =>
        new("only a background or a mask can show a sprite", "no background", RemoveMarkOrInline);

    public static Declined NotLocal() => new("it is not a file of this project; copy it into wwwroot", "not local");

    public static Declined OurOutput() => new("Sprites wrote it", "already a sprite", RemoveMark);

    public static Declined Fragment() =>
        new("it names a part of a file; save that part as a file of its own", "with a #fragment");

    public static Declined Unusable(ProblemException error, Origin origin) =>
        new(error.Message.TrimEnd('.'), "missing or unreadable") { Fault = error.Problem.At(error.Origin ?? origin) };

    public static Declined Animated() =>
        new("it is animated, and a sheet would freeze it", "animated", RemoveMark);

    public static Declined WouldLose(string what) =>
        new($"among other images it would lose {what}", "not plain SVG", RemoveMarkOrInline);

    public static Declined Pixelated(string place) =>
        new(
            $"image-rendering at {place} may apply to it, which a view would ignore",
            "pixelated",
            "give the rule a width and a height, or remove the mark"
        );

    public static Declined VariableElsewhere(string name) =>
        new(
            $"{name} is used in a stylesheet of another folder, where its URL means another file; "
                + "start the URL with /",
            "relative to another folder"
        );

    public static Declined ImageSet() =>
        new(
            "its image-set() chooses by type(), or has a resolution that is no plain number; give just resolutions",
            "in an image-set() by type"
        );

    public static Declined OpenRule() => new("its rule has no closing brace; add that", "in an open rule");

    public static Declined Alone(Declined? noOffset) =>
        new(
            "no other image of its size and group needs a view, so it has no file to share. "
                + (noOffset is null
                    ? "Remove the mark"
                    : $"It gets no offset in a sheet, since {noOffset.Explain(true)}")
                + "; or set InlineLimit",
            "alone in size"
        );

    public static Declined MissingOffline() =>
        new(
            "the service worker keeps no SVG, so its view would be missing offline; "
                + @"add /\.svg$/ to offlineAssetsInclude",
            "not kept offline as SVG"
        );

    public static Declined Inlined() => new("it is written as a data URL", "inlined");

    public static Declined Unused() => new("no markup, code or script has the names that its rule needs", "unused");

    public static Declined Large() => new("it is a picture rather than an icon", "large");

    public static Declined LoadedAnyway() => new("something else loads it by its own URL", "loaded anyway");

    public static Declined DoesNotPay() =>
        new("no other image of its size loads with it, or it is too heavy to share a file", "alone in size");

    public static Declined BoxNotFixed() =>
        new("its rule does not fix the box; give it a width and a height, or vouch for it with &padding=");

    public static Declined NotPlacedByLengths() =>
        new("its place depends on the box; give position and size as lengths, or vouch for it with &padding=");

    public static Declined Cropped() =>
        new("its box shows only a part of it, which other rules may choose; vouch for it with &padding=");

    public static Declined Contested(string place) =>
        new($"the rule at {place} may give the same element another box, image or position; use another class there");

    public static Declined SizedByMarkup(string name, string place) =>
        new($"the element at {place} also has {name}, which may give it a larger box");

    public static Declined Slides() =>
        new("a transition or animation would slide the sheet through the box; leave the background out of it");

    public static Declined TooLarge(int maxSize) =>
        new($"with the clear space that its box needs, it does not fit a sheet of {maxSize} pixels; raise MaxSize");

    public static Declined Unknown(string property, int line) =>
        new(
            $"only a browser can work out '{property}' on line {line}; use plain lengths and keywords there, "
                + "and give a colour in var() as background-color"
        );

    public static Declined Tiles() =>
        new("it repeats within its box, and a sheet cannot; add no-repeat if one copy is meant");

    public static Declined Attached() =>
        new("it is fixed or scrolls with the content, so its area is not the box; remove background-attachment");

    public static Declined SizeUnknown() =>
        new(
            "its size depends on a box that the rule does not fix; "
                + "give width and height in one unit, or the size as lengths"
        );

    public static Declined MixedUnits() =>
        new("its position is in another unit than its size; use one unit for both, or fix the box in px");

    public static Declined Invisible() => new("its size is zero", adviceForMark: RemoveMark);

    public static Declined Unbounded() =>
        new(
            "it is centred or anchored right or bottom in a box of unknown size, so "
                + "neighbours could show on any side; give width or height, anchor it top left, or add &padding="
        );

    public static Declined Letterboxed() =>
        new(
            "the SVG keeps its proportions at a size that has others, and a sheet "
                + "would be stretched; use contain, or a size in its proportions"
        );

    public static Declined OpaqueSheet() =>
        new(
            "its box shows the space around it, which a JPEG sheet cannot leave "
                + "transparent; make the box the image's size, or set the sheet's background colour"
        );
}
