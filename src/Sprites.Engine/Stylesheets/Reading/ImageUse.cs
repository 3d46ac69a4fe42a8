using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Groups;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>An image in a declaration, with what is decided of it. At most one technique is set.</summary>
/// <param name="stylesheet">Where it stands.</param>
/// <param name="block">Null outside style rules and keyframes, as in @font-face.</param>
/// <param name="declaration">Where it stands.</param>
/// <param name="image">Without candidates if it is not selected, or has no file.</param>
internal sealed class ImageUse(Stylesheet stylesheet, StyleBlock? block, Declaration declaration, LayerImage image)
{
    public Stylesheet Stylesheet => stylesheet;

    public StyleBlock? Block => block;

    public Declaration Declaration => declaration;

    public LayerImage Image => image;

    /// <summary>Of all its URLs, from the web root.</summary>
    public required List<string> WebPaths { get; init; }

    /// <summary>The selected URLs in it, also those that lead to no file.</summary>
    public required List<SelectedUrl> Urls { get; init; }

    /// <summary>Whether it is a whole layer, or a whole image in a custom property.</summary>
    public required bool IsImageValue { get; init; }

    public bool IsMarked => Urls.Exists(url => url.IsMarked);

    /// <summary>Why neither a sheet nor a view can show it.</summary>
    public Declined? Left { get; set; }

    /// <summary>Why a sheet cannot, which matters if a view cannot either.</summary>
    public Declined? NoOffset { get; set; }

    public bool HasOffset { get; set; }

    /// <summary>Whether a data URL would look the same.</summary>
    public bool CanInline { get; set; }

    /// <summary>The view of each of its candidates that has one.</summary>
    public Dictionary<Candidate, View> Views { get; } = [];

    public bool IsUndecided => image.Candidates.Count > 0 && Left is null && !HasOffset;
}

/// <summary>An image in a view file. The path is that of the image's own file, or of an equal one elsewhere.</summary>
internal sealed record View(ViewFileRequest File, string Path);

internal sealed record SelectedUrl(string Text, string WebPath, Origin Origin, bool IsMarked);
