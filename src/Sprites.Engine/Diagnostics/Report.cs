namespace Sprites.Engine.Diagnostics;

/// <summary>Gathers diagnostics from any thread.</summary>
internal sealed class Report
{
    private readonly Lock gate = new();
    private readonly HashSet<Diagnostic> diagnostics = [];

    public bool HasErrors { get; private set; }

    /// <summary>Lines for the build log.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Lines for the log at normal verbosity.</summary>
    public List<string> Details { get; } = [];

    public IReadOnlyList<Diagnostic> All
    {
        get
        {
            lock (gate)
                return [.. diagnostics];
        }
    }

    public void Add(Problem problem, Origin origin) => AddRange([problem.At(origin)]);

    public void AddRange(IEnumerable<Diagnostic> more)
    {
        lock (gate)
        {
            foreach (var diagnostic in more)
            {
                diagnostics.Add(diagnostic);
                HasErrors |= diagnostic.Problem.IsError;
            }
        }
    }

    /// <summary>The result of the work, or null after reporting the problem that stopped it.</summary>
    public T? Try<T>(Origin origin, Func<T> work)
        where T : class?
    {
        try
        {
            return work();
        }
        catch (ProblemException error)
        {
            Add(error.Problem, error.Origin ?? origin);
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            Add(Problems.NativeLibraryMissing(error.GetBaseException().Message), new Origin(origin.File));
        }

        return null;
    }
}
