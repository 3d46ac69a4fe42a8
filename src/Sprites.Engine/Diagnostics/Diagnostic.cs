namespace Sprites.Engine.Diagnostics;

/// <summary>What is wrong and what to do. <see cref="Problems"/> makes them all.</summary>
internal sealed record Problem(bool IsError, string Code, string Message)
{
    public Diagnostic At(Origin origin) => new(this, origin);

    /// <param name="origin">Where it is, if that is known better than by whoever catches it.</param>
    public ProblemException Exception(Origin? origin = null) => new(this, origin);
}

internal sealed record Diagnostic(Problem Problem, Origin Origin);

/// <summary>
/// Stops the work on one input. <see cref="Report.Try"/> catches and reports it, and the build goes on with the other
/// inputs of that step, so that their errors are reported too.
/// </summary>
internal sealed class ProblemException(Problem problem, Origin? origin) : Exception(problem.Message)
{
    public Problem Problem => problem;

    public Origin? Origin => origin;
}
