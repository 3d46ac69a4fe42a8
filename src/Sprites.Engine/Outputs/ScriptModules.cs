using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Templating;

namespace Sprites.Engine.Outputs;

/// <summary>The esm and cjs outputs, and their TypeScript declarations.</summary>
internal static class ScriptModules
{
    private const string Notice = "// Written by Sprites. Changes here are lost at the next build.\n";

    public static string Module(GroupStyles styles, Project project, string folder, OutputKind kind)
    {
        var manifest = Manifest.Of(styles, project, folder);
        var sprites = ((List<Data>)manifest["sprites"]!).Select(sprite =>
            KeyValuePair.Create(
                (string)sprite["name"]!,
                (object?)
                    new Data(sprite.Where(pair => pair.Key is "class" or "x" or "y" or "width" or "height" or "sheets"))
            )
        );
        var files = new SvgFiles(styles.Group);
        var markup = styles
            .Packed.Named.Select(placed => placed.Sprite)
            .Index()
            .Where(each => each.Item is { Icon: not null, Animation: null })
            .Select(each =>
                KeyValuePair.Create(
                    each.Item.Id,
                    (object?)each.Item.Icon!.Document(files.Prefix(each.Index), each.Item.Width, each.Item.Height)
                )
            );

        return Notice
            + Export("sheets", manifest["sheets"])
            + Export("sprites", new Data(sprites))
            + Export("svg", new Data(markup));

        // In an object literal, a plain __proto__ key would set the prototype. A computed key does not.
        string Export(string name, object? value) =>
            (kind == OutputKind.Esm ? $"export const {name} = " : $"exports.{name} = ")
            + Json.Write(value).Replace("\n  \"__proto__\":", "\n  [\"__proto__\"]:")
            + ";\n";
    }

    public static string Declarations(GroupStyles styles)
    {
        var sprites = styles
            .Packed.Named.Select(placed => placed.Sprite)
            .Where(sprite => sprite.Animation is null)
            .ToList();
        return $$"""
            {{Notice}}export type SpriteName ={{Union(sprites)}};
            export type SvgName ={{Union(sprites.FindAll(sprite => sprite.Icon is not null))}};
            export interface Sheet {
              readonly url: string;
              readonly format: string;
              readonly hash: string;
              readonly bytes: number;
              readonly mode: string;
              readonly width?: number;
              readonly height?: number;
              readonly density?: number | null;
              readonly sizeName?: string | null;
              readonly layoutWidth?: number;
              readonly layoutHeight?: number;
            }
            export interface Sprite {
              readonly class: string;
              readonly x: number;
              readonly y: number;
              readonly width: number;
              readonly height: number;
              /** Indexes into `sheets`. */
              readonly sheets: readonly number[];
            }
            export declare const sheets: readonly Sheet[];
            export declare const sprites: { readonly [name in SpriteName]: Sprite };
            export declare const svg: { readonly [name in SvgName]: string };

            """;
    }

    private static string Union(List<Sprite> sprites) =>
        sprites.Count == 0 ? " never" : string.Concat(sprites.Select(sprite => "\n  | " + Json.String(sprite.Id)));
}
