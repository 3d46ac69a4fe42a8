namespace Sprites.Engine.Templating;

/// <summary>An object of the data that manifests, modules and templates get. It keeps the order of its keys.</summary>
internal sealed class Data : Dictionary<string, object?>
{
    public Data() { }

    public Data(IEnumerable<KeyValuePair<string, object?>> pairs)
        : base(pairs) { }
}
