using System.Globalization;
using System.Text.Json;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Syntax;

namespace ReconstructionSuite.Engine.Input.Merging;

/// <summary>Unnamed items get their names before any merge, so that a change can refer to them and a removal renames none.</summary>
internal static class ItemNames
{
    public static string? Of(Node item) => (item as MapNode)?.Name;

    public static bool IsTyped(Node item) => item is MapNode map && map[Keywords.Name] is ScalarNode { IsGenerated: false };

    /// <summary>An element is named by its kind and place, <c>floor-2</c>, and a placement by its module.</summary>
    public static IEnumerable<Node> Complete(IReadOnlyList<Node> items, Type itemType, string listPath)
    {
        var taken = items.Select(Of).ToHashSet();
        var number = 0;
        for (var i = 0; i < items.Count; i++)
        {
            if (items[i] is not MapNode map || map[Keywords.Name] is not null) yield return items[i];
            else if (itemType == typeof(ModulePlacement) && map.Text("module") is { } module) yield return Named(map, module);
            else if (itemType.IsSubclassOf(typeof(StoreyElement))) yield return Named(map, FreeName(i + 1));
            else yield return map;
        }

        string FreeName(int place)
        {
            // Stairs have the type of floors, and must not have their names.
            var kind = listPath.EndsWith(".stairs", StringComparison.Ordinal) ? "stair" : JsonNamingPolicy.KebabCaseLower.ConvertName(itemType.Name);
            kind = kind.Replace("storey-", "", StringComparison.Ordinal);
            for (number = Math.Max(number + 1, place); ; number++)
            {
                var name = string.Create(CultureInfo.InvariantCulture, $"{kind}-{number}");
                if (taken.Add(name)) return name;
            }
        }
    }

    private static MapNode Named(MapNode item, string name) =>
        item.With(new MapEntry(Keywords.Name, item.Position, new ScalarNode(item.Position, name, isPlain: false) { IsGenerated = true }));
}
