using System.Text.Json;
using System.Text.Json.Nodes;

namespace Precompile;

/// <summary>A program's .deps.json, from which .NET learns which file of each library suits the platform.</summary>
internal static class Manifest
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static void AddCopies(string path, string[] names, string platform, string subfolder)
    {
        string before = File.ReadAllText(path);
        JsonNode manifest = JsonNode.Parse(before)!;
        string target = (string)manifest["runtimeTarget"]!["name"]!;
        foreach ((_, JsonNode? library) in manifest["targets"]![target]!.AsObject())
        {
            // A platform's files replace all of a library's others, so only a library of one file can be helped.
            if (library!["runtime"] is not JsonObject { Count: 1 } assets)
            {
                continue;
            }

            (string original, JsonNode? versions) = assets.Single();
            string file = Path.GetFileName(original);
            if (names.Contains(Path.GetFileNameWithoutExtension(file)))
            {
                JsonNode copy = versions!.DeepClone();
                copy["rid"] = platform;
                copy["assetType"] = "runtime";
                library["runtimeTargets"] = new JsonObject { [$"{subfolder}/{file}"] = copy };
            }
        }

        string after = manifest.ToJsonString(Indented);
        if (after != before)
        {
            File.WriteAllText(path, after);
        }
    }
}
