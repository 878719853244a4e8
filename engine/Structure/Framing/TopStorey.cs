using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Engine.Structure.Framing;

/// <summary>The one top storey of another technology that NTC 7.8.5 allows on masonry.</summary>
public static class TopStorey
{
    /// <summary>On the analysis forces in every connection between the two.</summary>
    public const double ConnectionFactor = 1.3;

    public const double HighestQ = 2.5;

    /// <summary>Its index. Null if there is none, or the whole building is new.</summary>
    public static int? Of(Building building) =>
        building.Storeys is [.., var below, var top] && building.IsExisting() && top.Piers.Count == 0
        && HasMasonry(building, below) && !HasMasonry(building, top)
            ? building.Storeys.Count - 1
            : null;

    /// <summary>It is a column or a brace of that storey, with its foot on a wall.</summary>
    public static bool IsSeated(Building building, ModelMember member) =>
        member is { Kind: not MemberKind.Beam, Start.Support: EndSupport.Wall } && member.Storey == Of(building);

    private static bool HasMasonry(Building building, Storey storey) => storey.Walls.Any(wall =>
        building.WallTypes.GetValueOrDefault(wall.Type) is { Infill: null } type && building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial);
}
