namespace Gallery;

/// <summary>A feature, and the lines of this very project that produce it.</summary>
internal sealed record Demo(string Name, string Title, string Text)
{
    public static readonly Demo[] All =
    [
        new(
            "Font",
            "One line for an existing app",
            "A Release build cuts this icon font down to the icons that the app names. Run it with -c Release."
        ),
        new(
            "Filter",
            "Background images, in every build",
            "Three images share a request. The fourth, unused, is left out."
        ),
        new(
            "Sets",
            "Any Iconify set, by name",
            "Icons take the size and colour of the text, and only the used ones ship. Lucide works the same way."
        ),
        new("Stylesheet", "Mark a URL in your CSS", "The app serves a rewritten copy. Your file stays as it is."),
        new("Classes", "List a folder, get classes", "With @2x files for sharp screens and ~hover files for states."),
        new("Icons", "SVG symbols, recoloured live", "Each colour and stroke width is behind a CSS variable."),
        new("Modes", "Four ways into the page", "A wrong name is a build warning, or with typed names an error."),
        new("Variants", "Variants at build time", "One drawing, listed several times."),
        new("Animation", "Frame animations", "A class plays it with no script. The player gives you control."),
        new("Photoshop", "Straight from Photoshop", "Each visible layer whose name matches becomes a sprite."),
        new("Injection", "Icons from a script", "For markup that Razor does not write."),
    ];

    public IEnumerable<(string File, string Lines)> Sources()
    {
        if (Name is "Filter" or "Stylesheet" && (Name == "Filter" ? "weather.css" : "notices.css") is var stylesheet)
            yield return (stylesheet, Read(stylesheet));
        if (Read("Gallery.csproj").Split($" Label=\"{Name}\">\n") is [_, var rest])
        {
            var lines = rest.Split("\n  </")[0].Split('\n').Select(line => line[4..]);
            yield return ("Gallery.csproj", string.Join('\n', lines));
        }

        yield return ("Razor", Read($"_{Name}.cshtml"));
    }

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(Demo).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n").Trim();
    }
}
