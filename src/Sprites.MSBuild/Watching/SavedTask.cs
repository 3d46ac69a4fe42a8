using System.Collections;
using System.Reflection;
using System.Text;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// The parameters of <see cref="MakeSprites"/> in a file. While no file comes or goes they stay the same, and a watcher
/// can run the task again without the seconds that MSBuild takes.
/// </summary>
internal static class SavedTask
{
    private const string FileName = "task.txt";

    private static readonly string[] WellKnown = ["FullPath", "Extension", "RecursiveDir", "DefiningProjectFullPath"];

    private static IEnumerable<PropertyInfo> Parameters =>
        typeof(MakeSprites)
            .GetProperties()
            .Where(each => each.GetSetMethod() is not null && each.DeclaringType.Assembly == typeof(SavedTask).Assembly)
            .Where(each => each.Name != nameof(MakeSprites.DesignTime));

    public static void Save(MakeSprites task, string stateFolder)
    {
        var text = new StringBuilder();
        foreach (var parameter in Parameters)
        {
            var values = parameter.GetValue(task) as object[] ?? [parameter.GetValue(task)];
            foreach (var value in values.Where(value => value is not null))
                text.AppendRecord([parameter.Name, .. value is ITaskItem item ? FieldsOf(item) : [$"{value}"]]);
        }

        Directory.CreateDirectory(stateFolder);
        File.WriteAllText(Path.Combine(stateFolder, FileName), string.Concat(Records.Seal([text.ToString()])));
    }

    /// <summary>Null if there is none yet.</summary>
    public static MakeSprites? Load(string stateFolder)
    {
        if (Records.ReadSealed(Path.Combine(stateFolder, FileName))?.ToLookup(record => record[0]) is not { } saved)
            return null;

        var task = new MakeSprites();
        foreach (var parameter in Parameters)
        {
            var (type, values) = (parameter.PropertyType, saved[parameter.Name].Select(record => record[1]).ToArray());
            parameter.SetValue(
                task,
                type == typeof(ITaskItem[])
                        ? saved[parameter.Name].Select(record => (ITaskItem)new SavedItem(record)).ToArray()
                    : type == typeof(ITaskItem) ? saved[parameter.Name].Select(record => new SavedItem(record)).FirstOrDefault()
                    : type == typeof(string[]) ? values
                    : type == typeof(bool) ? values.Contains(bool.TrueString)
                    : string.Concat(values)
            );
        }

        return task;
    }

    private static IEnumerable<string> FieldsOf(ITaskItem item) =>
        WellKnown
            .Concat(item.CloneCustomMetadata().Keys.Cast<string>())
            .SelectMany(name => new[] { name, item.GetMetadata(name) })
            .Prepend(item.ItemSpec);

    /// <summary>MSBuild's own class would work out the well-known metadata anew, from the wrong folder.</summary>
    private sealed class SavedItem : ITaskItem
    {
        private readonly Dictionary<string, string> metadata = new(StringComparer.OrdinalIgnoreCase);

        public SavedItem(string[] record)
        {
            ItemSpec = record[1];
            for (var i = 2; i + 1 < record.Length; i += 2)
                metadata[record[i]] = record[i + 1];
        }

        public string ItemSpec { get; set; }

        public ICollection MetadataNames => metadata.Keys;

        public int MetadataCount => metadata.Count;

        public string GetMetadata(string metadataName) =>
            metadata.TryGetValue(metadataName, out var value) ? value : "";

        public void SetMetadata(string metadataName, string metadataValue) => metadata[metadataName] = metadataValue;

        public void RemoveMetadata(string metadataName) => metadata.Remove(metadataName);

        public void CopyMetadataTo(ITaskItem destinationItem) => throw new NotSupportedException();

        public IDictionary CloneCustomMetadata() =>
            metadata
                .Where(pair => !WellKnown.Contains(pair.Key))
                .ToDictionary(pair => pair.Key, pair => pair.Value, metadata.Comparer);
    }
}
