namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>A URL as a stylesheet has it, taken apart.</summary>
internal sealed class WebUrl
{
    private readonly List<(string Name, string Value)> parameters = [];

    public WebUrl(string text)
    {
        Text = text;
        var hash = text.IndexOf('#');
        var end = hash < 0 ? text.Length : hash;
        var question = text.IndexOf('?', 0, end);
        var raw = text[..(question < 0 ? end : question)].Replace('\\', '/');
        var colon = raw.IndexOf(':');
        IsRemote = raw.StartsWith("//", StringComparison.Ordinal) || (colon > 0 && !raw.AsSpan(0, colon).Contains('/'));
        HasFragment = hash >= 0 && hash < text.Length - 1;
        Path = IsRemote ? raw : Uri.UnescapeDataString(raw).Replace('\\', '/');
        Query = question < 0 ? "" : text[(question + 1)..end];
        foreach (var pair in Query.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(part => part.Split('=', 2)))
            parameters.Add((Uri.UnescapeDataString(pair[0]), pair.Length > 1 ? Uri.UnescapeDataString(pair[1]) : ""));
    }

    public string Text { get; }

    public string Path { get; }

    public string Query { get; }

    /// <summary>Whether it has a scheme or a host. A data URL counts as remote too.</summary>
    public bool IsRemote { get; }

    public bool HasFragment { get; }

    public IReadOnlyList<(string Name, string Value)> Parameters => parameters;

    /// <summary>A parameter's value, which may be empty, or null if it is absent.</summary>
    public string? this[string name] =>
        parameters.FindLast(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>The path from the web root. It starts with ../ if it leads out of that.</summary>
    public static string Resolve(string folder, string path)
    {
        var parts = new List<string>();
        foreach (
            var part in (path.StartsWith('/') ? path : folder + path).Split('/', StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (part == ".." && parts is [.., not ".."])
                parts.RemoveAt(parts.Count - 1);
            else if (part != ".")
                parts.Add(part);
        }

        return string.Join('/', parts);
    }
}
