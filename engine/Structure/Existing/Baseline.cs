using System.Text.Json;
using ReconstructionSuite.Contracts;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>Finds the alternative that is the building before the works (stato di fatto).</summary>
public static class Baseline
{
    /// <summary>
    /// The one that is named, or else the first with no works, preferably of the same materials. An alternative with no works has none,
    /// unless it names one or says that the use changes.
    /// </summary>
    public static Alternative? Of(Alternative alternative, IEnumerable<Alternative> all)
    {
        var (building, others) = (alternative.Building, all.Where(other => other.Name != alternative.Name));
        if (building.Assessment.Before is { } name) return others.FirstOrDefault(other => other.Name == name);

        return building.IsAltered() || building.Assessment.ChangeOfUse == true
            ? others.Where(other => other.Building.IsExisting() && !other.Building.IsAltered()).MinBy(other => Resurveyed(other.Building, building) is not null)
            : null;
    }

    /// <summary>The path of an existing type whose material differs in the two; null if there is none.</summary>
    public static string? Resurveyed(Building one, Building other) => Found(one)
        .Join(Found(other), type => type.Path, type => type.Path, (was, now) => AreAlike(was.Material, now.Material) ? null : was.Path)
        .FirstOrDefault(path => path is not null);

    /// <summary>A material holds lists, which a record compares by reference.</summary>
    public static bool AreAlike(Material one, Material other) =>
        JsonSerializer.Serialize(one, ContractJson.Options) == JsonSerializer.Serialize(other, ContractJson.Options);

    private static IEnumerable<(string Path, Material Material)> Found(Building building) =>
    [
        .. building.WallTypes.Where(type => type.Value is { Existing: true, MadeFrom: null })
            .Select(type => ($"wallTypes.{type.Key}", building.Materials[type.Value.Material])),
        .. building.MemberTypes.Where(type => type.Value is { Existing: true, MadeFrom: null })
            .Select(type => ($"memberTypes.{type.Key}", building.Materials[type.Value.Material])),
    ];
}
