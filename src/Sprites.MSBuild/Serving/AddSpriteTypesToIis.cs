using System.Xml;
using System.Xml.Linq;
using Microsoft.Build.Framework;

namespace Sprites.MSBuild;

/// <summary>
/// IIS answers 404 for a kind of file that it has no media type for, and older versions have none for those that we
/// serve in place of others. This writes a copy of web.config that has them.
/// </summary>
public sealed class AddSpriteTypesToIis : Microsoft.Build.Utilities.Task
{
    private static readonly (string Extension, string MediaType)[] Types =
    [
        (".webp", "image/webp"),
        (".woff2", "font/woff2"),
    ];

    /// <summary>The web.config that is about to be published, if there is one.</summary>
    public ITaskItem[] Configs { get; set; } = [];

    /// <summary>The static web assets, of which our files are those with a hash in their names.</summary>
    public ITaskItem[] Assets { get; set; } = [];

    [Required]
    public string CopyPath { get; set; } = "";

    /// <summary>The file to publish instead. It is null if no type is missing.</summary>
    [Output]
    public ITaskItem? Copy { get; private set; }

    public override bool Execute()
    {
        try
        {
            if (Configs.LastOrDefault() is { } config)
                Complete(config);
        }
        catch (XmlException error)
        {
            Log.LogMessage(MessageImportance.High, "Sprites: web.config is published as it is: {0}", error.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            TaskErrors.CannotUseFile(Log, BuildEngine.ProjectFileOfTaskNode, error.Message);
        }

        return !Log.HasLoggedErrors;
    }

    private void Complete(ITaskItem config)
    {
        using var source = File.OpenRead(config.GetMetadata("FullPath"));
        var document = XDocument.Load(source, LoadOptions.PreserveWhitespace);

        // A host may forbid this section, so a file that does without it does not get one.
        if (document.Descendants().FirstOrDefault(each => each.Name.LocalName == "staticContent") is not { } section)
            return;

        var missing = Types.Where(type => IsServed(type.Extension) && !Names(section, type.Extension)).ToList();
        if (missing.Count == 0)
            return;

        // IIS refuses a second entry for an extension that the server already knows, unless that one is removed first.
        var space = section.Name.Namespace;
        foreach (var (extension, mediaType) in missing)
        {
            var key = new XAttribute("fileExtension", extension);
            section.Add(new XElement(space + "remove", key));
            section.Add(new XElement(space + "mimeMap", key, new XAttribute("mimeType", mediaType)));
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(CopyPath)));
        using (var copy = File.Create(CopyPath))
            document.Save(copy, SaveOptions.DisableFormatting);
        Copy = Items.Of(Path.GetFullPath(CopyPath));
        config.CopyMetadataTo(Copy);
    }

    private bool IsServed(string extension) =>
        Assets.Any(asset =>
            asset.ItemSpec.EndsWith(extension, StringComparison.Ordinal) && ServedFile.HasOurHash(asset.ItemSpec)
        );

    private static bool Names(XElement section, string extension) =>
        section
            .Elements(section.Name.Namespace + "mimeMap")
            .Any(map => extension.Equals(map.Attribute("fileExtension")?.Value, StringComparison.OrdinalIgnoreCase));
}
