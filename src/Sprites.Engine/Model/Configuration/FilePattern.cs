using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>The name of a sheet, as in [name].[ext]?v=[hash].</summary>
internal static class FilePattern
{
    /// <summary>How many digits of a file's hash go into its name or query, unless [hash:N] says otherwise.</summary>
    public const int HashLength = 10;

    public static readonly ValueKind<string?> Kind = ValueKinds.TextWhere(
        "a relative path without '..', in which [name], [ext], [hash] and [hash:N] may stand, and then any query",
        text => IsSafePath(Expand(text, "name", "png", new string('0', 32)).Split('?')[0])
    );

    public static readonly ValueKind<string?> Location = ValueKinds.TextWhere(
        "a path within the web root, a query, or both",
        text => text.StartsWith('?') || Kind.Parse(text.TrimStart('/')) is not null
    );

    public static string Expand(string pattern, string name, string extension, string hash)
    {
        for (var length = 1; length <= hash.Length && pattern.Contains(':'); length++)
            pattern = pattern.Replace($"[hash:{length}]", hash[..length], StringComparison.OrdinalIgnoreCase);
        return pattern
            .Replace('\\', '/')
            .Replace("[hash]", hash[..HashLength], StringComparison.OrdinalIgnoreCase)
            .Replace("[ext]", extension, StringComparison.OrdinalIgnoreCase)
            .Replace("[name]", name, StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsSafePath(string path) => Array.TrueForAll(path.Split('/'), SafeNames.IsFileName);
}
