using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>The records that the engine returns to the task.</summary>
internal sealed class Response
{
    public List<string> Lines { get; } = [];

    public Response With(params string[] record)
    {
        Lines.Add(Records.Line(record));
        return this;
    }

    public Response WithOutputs(IEnumerable<OutputFile> files)
    {
        foreach (var file in files)
        {
            With(
                RecordKind.Output,
                file.Path,
                file.Role.ToString(),
                file.WebPath,
                file.Replaces,
                $"{file.IsImmutable}",
                file.OriginalChecksum
            );
        }

        return this;
    }

    public Response WithDiagnostics(Report report)
    {
        var sorted = report
            .All.Select(diagnostic => new Diagnostic(diagnostic.Problem, ProjectLines.Locate(diagnostic.Origin)))
            .Distinct()
            .OrderBy(diagnostic => diagnostic.Origin.File, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Origin.Line)
            .ThenBy(diagnostic => diagnostic.Origin.Column)
            .ThenBy(diagnostic => diagnostic.Problem.Message, StringComparer.Ordinal);
        foreach (var (problem, at) in sorted)
        {
            var severity = problem.IsError ? "error" : "warning";
            With(RecordKind.Diagnostic, severity, problem.Code, problem.Message, at.File, $"{at.Line}", $"{at.Column}");
        }

        return this;
    }

    public override string ToString() => string.Concat(Lines);
}
