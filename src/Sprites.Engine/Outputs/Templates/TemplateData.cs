using System.Globalization;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Templating;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Templates;

/// <summary>What a template sees: the manifest in snake case, and more. docs/templates.md describes it.</summary>
internal sealed class TemplateData
{
    private readonly GroupStyles styles;
    private readonly Data all;
    private readonly List<Data> sheets;
    private readonly List<Data> sprites;
    private readonly UniqueNames variables = new(StringComparer.OrdinalIgnoreCase, "-");

    public TemplateData(GroupStyles styles, Project project, string folder, bool isFirstOfBundle)
    {
        this.styles = styles;
        all = (Data)SnakeCase(Manifest.Of(styles, project, folder))!;
        (sheets, sprites) = (ListOf("sheets"), ListOf("sprites"));

        var host = styles.Settings.Get(Settings.PublicUrl);
        foreach (var (sheet, address) in sheets.Zip(styles.Packed.WebFiles.Select(each => each.Address)))
        {
            sheet["file"] = address.LocalUrlFrom(project.OutputFolder);
            sheet["local_url"] = address.LocalUrlFrom(folder);
        }

        foreach (var (index, placed) in styles.Packed.Named.Take(sprites.Count).Index())
            Describe(sprites[index], placed, index);

        all.Remove("version");
        all["group"] = new Data
        {
            ["name"] = styles.Group.Name,
            ["variable"] = Variable,
            ["code_name"] = $"{project.ClassName}.{styles.Group.CodeName}",
            ["url_base"] = host is null
                ? $"/{new Address(project.OutputFolder, "", null).AppUrl(project)}/"
                : host.TrimEnd('/') + "/",
            ["first"] = isFirstOfBundle,
            ["source_bytes"] = styles
                .Packed.Named.SelectMany(each => each.Sprite.Files)
                .DistinctBy(file => file.Path)
                .Sum(file => file.Bytes),
        };
        all["sheets_by_density"] = new Data(
            sheets
                .Where(sheet => sheet.GetValueOrDefault("density") is not null)
                .GroupBy(sheet => Convert.ToString(sheet["density"], CultureInfo.InvariantCulture)!)
                .Select(same => KeyValuePair.Create(same.Key, (object?)same.ToList()))
        );
        all["sizes"] = styles.Packed.Plan.Sizes.Select(Size).ToList();
        all["settings"] = new Data(
            Settings.All.Select(setting =>
                KeyValuePair.Create(
                    ValueKinds.Words(setting.Name, '_'),
                    (object?)(styles.Settings.Find(setting.Name)?.Text ?? setting.DefaultText)
                )
            )
        );
        all["metadata"] = Metadata(styles.Settings);
        all["rules"] = new ClassRules(
            styles,
            address => address.UrlFrom(folder),
            ClassRules.MainEmbedding(styles.Packed)
        )
            .Make()
            .Select(Rule)
            .ToList();
    }

    // A variable of Sass, Less or Stylus cannot start with a digit.
    private string Variable =>
        Identifiers.Kebab(styles.Group.Name) is var name && char.IsDigit(name[0]) ? "g" + name : name;

    public string Render(Liquid template) => template.Render(all, sprites.Count, styles.Units);

    public string RenderEach(Liquid template) =>
        string.Concat(
            sprites.Select(sprite =>
            {
                var data = new Data(all) { ["sprite"] = sprite };
                foreach (var (name, value) in sprite)
                    data.TryAdd(name, value);
                return template.Render(data, 1, styles.Units);
            })
        );

    // Liquid would print a double with all its rounding error, so numbers are handed over as decimals.
    private static decimal Number(double value) =>
        decimal.Parse(Numbers.Format(Math.Clamp(value, -1e15, 1e15)), CultureInfo.InvariantCulture);

    private static object? SnakeCase(object? value, bool keepsKeys = false) =>
        value switch
        {
            Data data => new Data(
                data.Select(pair =>
                    KeyValuePair.Create(
                        keepsKeys ? pair.Key : ValueKinds.Words(pair.Key, '_'),
                        SnakeCase(pair.Value, pair.Key == "scripts")
                    )
                )
            ),
            List<Data> list => list.ConvertAll(item => (Data)SnakeCase(item)!),
            double number => Number(number),
            _ => value,
        };

    private static Data Metadata(SettingValues settings)
    {
        var data = new Data();
        foreach (var value in settings.All.Where(value => value.Setting is null))
            data[value.Name] = data[ValueKinds.Words(value.Name, '_')] = value.Text;
        return data;
    }

    private static Data Size(SizeStep size) =>
        new()
        {
            ["name"] = size.Name,
            ["value"] = Number(size.Value),
            ["factor"] = Number(size.Factor),
            ["query"] = size.Query,
        };

    private static Data Rule(StyleRule rule) =>
        new()
        {
            ["at_rules"] = rule.AtRules,
            ["selector"] = rule.Selector,
            ["properties"] = rule
                .Properties.Select(each => new Data { ["name"] = each.Name, ["value"] = each.Value })
                .ToList(),
            ["rules"] = rule.Rules.Select(Rule).ToList(),
        };

    private List<Data> ListOf(string name) => (List<Data>)all[name]!;

    private void Describe(Data data, PlacedSprite placed, int index)
    {
        var (sprite, style, padding) = (placed.Sprite, styles.StyleOf(placed), placed.Sprite.Request.Margins);
        var own = ((List<int>)data["sheets"]!).ConvertAll(number => sheets[number]);
        var shown = style.Vector ?? style.Rasters.FirstOrDefault();
        data["sheets"] = own;
        data["sheet"] = shown is null ? null : DataOf(shown);
        data["denser"] = (style.Vector is null ? SpriteStyle.Denser(style.Rasters) : [])
            .Select(each => new Data { ["query"] = each.Query, ["sheet"] = DataOf(each.Sheet) })
            .ToList();
        data["selector"] = styles.Names.SelectorOf(sprite.Name!, sprite.State);
        data["variable"] = variables.Take($"{Variable}-{Identifiers.Kebab(sprite.Id)}");
        data["code_name"] = styles.CodeNames[index];
        data["outer_width"] = Number(padding.Left + sprite.Width + padding.Right);
        data["outer_height"] = Number(padding.Top + sprite.Height + padding.Bottom);
        (data["offset_x"], data["offset_y"]) = (-placed.X, -placed.Y);
        data["percent_x"] = Number(style.Offset(across: true, fluid: true).Percent);
        data["percent_y"] = Number(style.Offset(across: false, fluid: true).Percent);
        data["css"] = new Data
        {
            ["width"] = style.Width,
            ["height"] = style.Height,
            ["position"] = style.Position,
            ["background_size"] = style.SheetSize,
        };
        (data["first"], data["last"]) = (index == 0, index == sprites.Count - 1);
        data["svg"] = sprite.Icon?.Document(new SvgFiles(styles.Group).Prefix(index), sprite.Width, sprite.Height);
        data["metadata"] = Metadata(sprite.Settings);

        Data DataOf(Sheet sheet) => own[placed.Sheets.Index().First(each => ReferenceEquals(each.Item, sheet)).Index];
    }
}
