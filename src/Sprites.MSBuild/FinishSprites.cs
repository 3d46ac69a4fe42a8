using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>The late pass. It takes the site from the SDK's own lists, just before the compiler runs.</summary>
public sealed class FinishSprites : SpritePass
{
    [Required]
    public ITaskItem EarlyPass { get; set; } = null!;

    /// <summary>The SDK's static web assets.</summary>
    public ITaskItem[] Assets { get; set; } = [];

    /// <summary>The scoped stylesheets that the SDK is going to bundle.</summary>
    public ITaskItem[] ScopedStylesheets { get; set; } = [];

    /// <summary>Where the project's own assets are served.</summary>
    public string BasePath { get; set; } = "";

    /// <summary>
    /// The stylesheets that we may edit, each with its present <c>Stamp</c>. A later check looks for marks in any that
    /// a build step has changed since.
    /// </summary>
    [Output]
    public ITaskItem[] Seen { get; private set; } = [];

    protected override void Run()
    {
        var early = Handover.Of(EarlyPass);
        var site = SiteFiles.FromAssets(this, ProjectFolder, StateFolder);
        var choice = Choose(site);
        Seen = [.. choice.All.Select(stylesheet => stylesheet.Stamped())];
        if (!early.HasItems && !choice.HasFilter && !choice.HasMarks && !HasRunBefore)
            return;

        using var turn = WaitForTurn();
        var request =
            (early.HasItems ? File.ReadAllText(Path.Combine(StateFolder, StateFiles.Items)) : early.Items)
            + Describe(site, choice, early.NeedsSource)
            + EndOfRequest(early.EarlySite);
        var last = Renewed(request);
        var result = last ?? Start("build", request, StateFolder);
        if (last is null || !early.HasReported)
            result.LogDiagnostics(Log);
        Return(result);
    }
}
