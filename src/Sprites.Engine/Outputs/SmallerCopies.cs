using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>
/// A Release build makes a bundle twice: as wwwroot has it in every configuration, and with its images in their
/// smallest form. The app serves the second, so all that names an image agrees with it.
/// </summary>
internal static class SmallerCopies
{
    public static BundleResult Join(BundleResult plain, BundleResult smaller, bool hasTemplates, Project project)
    {
        var served = smaller.Files.Where(file => project.IsInStateFolder(file.Path)).ToList();
        var replaced = served.Select(file => file.Replaces).ToHashSet();
        var own = plain.Files.Where(file => !project.IsInStateFolder(file.Path)).ToList();
        List<OutputFile> files =
        [
            .. own.Select(file => replaced.Contains(file.Path) ? file with { Role = OutputRole.Source } : file),
            .. served.Select(file => file with { Summary = SummaryOf(file, smaller) }),
        ];

        // Sass and the like are compiled before we see them again, and name the hashed PNG.
        if (hasTemplates || own.Exists(file => HashedCopies.IsSassOrLike(file.Path)))
        {
            files.AddRange(
                plain.Files.Where(file =>
                    file.IsImmutable
                    && project.IsInStateFolder(file.Path)
                    && !served.Exists(each => each.Path == file.Path)
                )
            );
        }

        // A template may leave out the query, by which a URL gets its hashed name.
        var renamed = smaller.Files.Where(file =>
            hasTemplates && file.Version is not null && !own.Exists(each => each.Path == file.Path)
        );
        files.AddRange(
            renamed.Select(file =>
                OutputFile.ServedAt(project.WebPath(file.Path)!, file.Content!, file.Origin, project)
            )
        );
        return new BundleResult(files, smaller.Placements, plain.Diagnostics);
    }

    private static string? SummaryOf(OutputFile copy, BundleResult smaller) =>
        copy.IsImmutable && Path.GetExtension(copy.Path) is ".png" or ".webp"
            ? smaller.Files.FirstOrDefault(file => file.Content == copy.Content && file.Summary is not null)?.Summary
            : copy.Summary;
}
