namespace Sprites.Engine.Css.Backgrounds;

/// <summary>Why an image is left alone, and what would make it spritable.</summary>
internal sealed class Declined : Exception
{
    private Declined(string reason)
        : base(reason) { }

    public static Declined NotALayer() =>
        new(
            "only a layer of background, background-image, mask or mask-image in a style rule can show part of a sheet"
        );

    public static Declined NotLocal() => new("it is not a file of this project; copy it into wwwroot");

    public static Declined OurOutput() => new("Sprites wrote it; remove the mark");

    public static Declined Fragment() => new("it names a part of a file; save that part as a file of its own");

    public static Declined Animated() => new("it is animated, and a sheet would freeze it; remove the mark");

    public static Declined TooLarge(int maxSize) =>
        new($"with the clear space that its box needs, it does not fit a sheet of {maxSize} pixels; raise MaxSize");

    public static Declined ImageSet() =>
        new("its image-set() chooses by type(), or has a resolution that is no plain number; give just resolutions");

    public static Declined Overridden() => new("another declaration always overrides it; remove it or the mark");

    public static Declined Unknown(string property, int line) =>
        new(
            $"only a browser can work out '{property}' on line {line}; use plain lengths and keywords there, "
                + "and give a colour in var() as background-color"
        );

    public static Declined Tiles() =>
        new("it repeats within its box, and a sheet cannot; add no-repeat if one copy is meant");

    public static Declined Attached() =>
        new("it is fixed or scrolls with the content, so its area is not the box; " + "remove background-attachment");

    public static Declined SizeUnknown() =>
        new(
            "its size depends on a box that the rule does not fix; "
                + "give width and height in one unit, or the size as lengths"
        );

    public static Declined MixedUnits() =>
        new("its position is in another unit than its size; use one unit for both, or fix the box in px");

    public static Declined Invisible() => new("its size is zero; remove the mark");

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

    public static Declined Entangled(int line) =>
        new(
            $"the rule on line {line} places it and, for other elements or "
                + "screens, something else; give that rule its own image, or a narrower selector"
        );

    public static Declined NestedList() =>
        new("the selectors of a nested rule need different positions; give each its own rule");

    public static Declined Slides() =>
        new(
            "a transition or animation would slide the sheet through the box; "
                + "leave background-position and background-size out of it"
        );

    public static Declined TooManyRules() => new("too many related rules combine; give it a selector of its own");

    public static Declined Doubtful() => new("nothing shows that it is safe; mark it with ?sprite");
}
