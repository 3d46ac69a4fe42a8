using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Model.Results;

/// <summary>What building a bundle or a view file gave.</summary>
internal sealed record BundleResult(
    IReadOnlyList<OutputFile> Files,
    IReadOnlyList<Placement> Placements,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public static BundleResult Join(List<BundleResult> results) =>
        new(
            [.. results.SelectMany(each => each.Files)],
            [.. results.SelectMany(each => each.Placements)],
            [.. results.SelectMany(each => each.Diagnostics)]
        );
}
