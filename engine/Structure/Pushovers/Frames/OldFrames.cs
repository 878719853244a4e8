using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

public static class OldFrames
{
    /// <summary>The building stands already, on columns and on no masonry wall.</summary>
    public static bool IsOldFrame(this Building building) =>
        building.IsExisting() && building.Storeys[0].Columns.Count > 0 && !building.Storeys[0].Walls.Any(
            wall => building.WallTypes.GetValueOrDefault(wall.Type) is { Infill: null } type
                && building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial);
}
