namespace Sprites.Engine.Model.Requests;

/// <summary>All that the build asks for.</summary>
internal sealed record BuildRequest(Project Project, IReadOnlyList<Item> Items)
{
    public IEnumerable<Item> OfType(string type) => Items.Where(item => item.Source.Type == type);
}
