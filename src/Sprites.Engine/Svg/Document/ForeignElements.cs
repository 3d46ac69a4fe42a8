namespace Sprites.Engine.Svg.Document;

/// <summary>
/// The SVG elements that lie within foreign ones, such as an editor's data. Browsers do not draw them there, but a use
/// element can still show them.
/// </summary>
internal sealed class ForeignElements
{
    private readonly Dictionary<string, SvgNode> byId = [];

    public void Add(SvgNode node)
    {
        foreach (var element in node.Elements().Where(element => element["id"] is not null))
            byId.TryAdd(element["id"]!, element);
    }

    /// <summary>Puts those that the document uses into its definitions.</summary>
    public void AddUsedTo(SvgNode root)
    {
        if (byId.Count == 0)
            return;

        var (pending, used) = (new Queue<SvgNode>(root.Elements()), new List<SvgNode>());
        foreach (var id in pending.Select(element => element["id"]).OfType<string>())
            byId.Remove(id);
        while (pending.TryDequeue(out var element))
        {
            if (element.Name == "use" && element["href"] is ['#', .. var id] && byId.Remove(id, out var target))
            {
                used.Add(target);
                target.Elements().ForEach(pending.Enqueue);
            }
        }

        var all = used.ToHashSet();
        var outermost = used.FindAll(each => !each.SelfAndAncestors().Skip(1).Any(all.Contains));
        if (outermost.Count > 0)
            root.Add(outermost.Aggregate(new SvgNode("defs"), (defs, each) => defs.Add(each)));
    }
}
