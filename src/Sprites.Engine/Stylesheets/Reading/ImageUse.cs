using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Groups;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>One image in a CSS declaration, and what was decided for it: an offset, a view, or to leave it.</summary>
/// <param name="stylesheet">The stylesheet that it stands in.</param>
/// <param name="block">Null outside style rules and keyframes, as in @font-face.</param>
/// <param name="declaration">The declaration that it stands in.</param>
/// <param name="image">It has no candidates if it is not selected, or if its file is missing.</param>
internal sealed class ImageUse(Stylesheet stylesheet, StyleBlock? block, Declaration declaration, LayerImage image)
{
    public Stylesheet Stylesheet => stylesheet;

    public StyleBlock? Block => block;

    public Declaration Declaration => declaration;

    public LayerImage Image => image;

    /// <summary>The path from the web root of each URL in it, selected or not.</summary>
    public required List<string> WebPaths { get; init; }

    /// <summary>The selected URLs in it, also those that lead to no file.</summary>
    public required List<SelectedUrl> Urls { get; init; }

    /// <summary>
    /// Whether it is the image of a background, a mask or a custom property, and not the argument of a function such as
    /// cross-fade().
    /// </summary>
    public required bool IsImageValue { get; init; }

    public bool IsMarked => Urls.Exists(url => url.IsMarked);

    /// <summary>Why it gets neither an offset nor a view, or null if nothing has ruled it out.</summary>
    public Declined? WhyLeft { get; set; }

    /// <summary>Why it gets no offset. The user is told this only if it gets no view either.</summary>
    public Declined? WhyNoOffset { get; set; }

    public bool HasOffset { get; set; }

    /// <summary>Whether a data URL would look the same.</summary>
    public bool CanInline { get; set; }

    /// <summary>The view of each of its candidates that has one.</summary>
    public Dictionary<Candidate, View> Views { get; } = [];

    public bool IsUndecided => image.Candidates.Count > 0 && WhyLeft is null && !HasOffset;
}

/// <summary>An image in a view file. The path is that of the image's own file, or of an equal one elsewhere.</summary>
internal sealed record View(ViewFileRequest File, string Path);

internal sealed record SelectedUrl(string Text, string WebPath, Origin Origin, bool IsMarked);
