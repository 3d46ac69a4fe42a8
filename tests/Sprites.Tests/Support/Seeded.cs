using CsCheck;

namespace Sprites.Tests.Support;

/// <summary>Property tests that try the same inputs on every run. CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    /// <summary>FUZZ_ROUNDS multiplies the number of inputs, for a long run by hand.</summary>
    public static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds)
        ? rounds
        : 1;

    public static void Check<T>(Gen<T> inputs, int count, Action<T> property)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < count * Rounds; i++)
        {
            var input = inputs.Generate(random, null, out _);
            try
            {
                property(input);
            }
            catch
            {
                TestContext.Out.WriteLine($"Input {i}: {CsCheck.Check.Print(input)}");
                throw;
            }
        }
    }

    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Text made of these pieces in any order.</summary>
    public static Gen<string> Soup(int most, params string[] pieces) =>
        Gen.Int[0, pieces.Length - 1].Select(i => pieces[i]).Array[0, most].Select(string.Concat);
}
