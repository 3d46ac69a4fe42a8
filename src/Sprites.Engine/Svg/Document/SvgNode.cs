namespace Sprites.Engine.Svg.Document;

/// <summary>
/// An SVG element, a text or a comment. The last two have names that start with '#'. Names have no namespace.
/// </summary>
internal sealed class SvgNode(string name)
{
    public const string TextName = "#text";
    public const string CommentName = "#comment";

    public string Name => name;

    public string Text { get; set; } = "";

    public SvgNode? Parent { get; private set; }

    public List<SvgAttribute> Attributes { get; } = [];

    public List<SvgNode> Children { get; } = [];

    public bool IsElement => name[0] != '#';

    public string InnerText =>
        IsElement ? string.Concat(Children.Select(child => child.InnerText))
        : name == TextName ? Text
        : "";

    /// <summary>Null for an attribute that is absent; setting null removes it.</summary>
    public string? this[string attribute]
    {
        get => Find(attribute)?.Value;
        set
        {
            var known = Find(attribute);
            if (value is null)
                Attributes.Remove(known!);
            else if (known is null)
                Attributes.Add(new SvgAttribute(attribute, value));
            else
                known.Value = value;
        }
    }

    public static SvgNode Of(string name, params (string Name, string? Value)[] attributes)
    {
        var node = new SvgNode(name);
        foreach (var (attribute, value) in attributes)
            node[attribute] = value;
        return node;
    }

    public SvgNode Add(SvgNode child) => Insert(Children.Count, child);

    public SvgNode AddText(string text) => Add(new SvgNode(TextName) { Text = text });

    public SvgNode Insert(int index, SvgNode child)
    {
        child.Parent = this;
        Children.Insert(index, child);
        return this;
    }

    /// <summary>Moves all that is drawn into the wrapper, which becomes a child. Title and description stay.</summary>
    public SvgNode WrapContent(SvgNode wrapper)
    {
        foreach (var child in Children.Where(child => child.Name is not ("title" or "desc")))
            wrapper.Add(child);
        Children.RemoveAll(child => child.Parent == wrapper);
        Add(wrapper);
        return wrapper;
    }

    /// <summary>This element and all within it, in document order.</summary>
    public List<SvgNode> Elements()
    {
        var all = new List<SvgNode>();
        Collect(all);
        return all;
    }

    public IEnumerable<SvgNode> SelfAndAncestors()
    {
        for (var node = this; node is not null; node = node.Parent)
            yield return node;
    }

    private void Collect(List<SvgNode> all)
    {
        all.Add(this);
        foreach (var child in Children)
        {
            if (child.IsElement)
                child.Collect(all);
        }
    }

    private SvgAttribute? Find(string attribute)
    {
        foreach (var each in Attributes)
        {
            if (each.Name == attribute)
                return each;
        }

        return null;
    }
}

internal sealed class SvgAttribute(string name, string value)
{
    public string Name => name;

    public string Value { get; set; } = value;
}
