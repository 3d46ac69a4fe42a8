using Sprites.Engine.Diagnostics;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Refuses a file whose use elements multiply, or nest, past what a browser or rasteriser could draw.
/// </summary>
internal sealed class UseExpansion(Dictionary<string, SvgNode> byId, string path)
{
    private readonly Dictionary<SvgNode, int> sizes = [];

    /// <summary>Returns the number of elements that a node stands for once every use is expanded.</summary>
    public int Check(SvgNode node, int depth = 0)
    {
        if (depth > 4 * Limits.Nesting)
            throw Problems.PastLimit(path, "levels of nesting through use", 4 * Limits.Nesting).Exception();

        // A node counts as zero while it is being counted. That ends a circle, and a browser too draws nothing for a
        // use within its own target.
        if (!sizes.TryAdd(node, 0))
            return sizes[node];

        var target = node is { Name: "use" } && node["href"] is ['#', .. var id] ? byId.GetValueOrDefault(id) : null;
        var size = target is null ? 1 : 1 + Check(target, depth + 1);
        for (var i = 0; i < node.Children.Count && size <= Limits.UseExpansion; i++)
            size += node.Children[i].IsElement ? Check(node.Children[i], depth + 1) : 0;
        return size <= Limits.UseExpansion
            ? sizes[node] = size
            : throw Problems.PastLimit(path, "elements after use is expanded", Limits.UseExpansion).Exception();
    }
}
