namespace Sprites.Engine.Text;

/// <summary>Hands out each name once. A name that is taken already gets a number, starting from 2.</summary>
internal sealed class UniqueNames(StringComparer comparer, string separator, params string[] reserved)
{
    private readonly HashSet<string> taken = new(reserved, comparer);
    private readonly Dictionary<string, int> lastNumber = new(comparer);

    public string Take(string wanted)
    {
        var name = wanted;
        while (!taken.Add(name))
        {
            var number = lastNumber[wanted] = lastNumber.GetValueOrDefault(wanted, 1) + 1;
            name = $"{wanted}{separator}{number}";
        }

        return name;
    }
}
