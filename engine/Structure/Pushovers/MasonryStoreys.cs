using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

public static class MasonryStoreys
{
    public static bool IsMasonry(this Building building, ModelWall wall) => building.Materials[building.WallTypes[wall.Type].Material] is MasonryMaterial;

    /// <summary>The highest storey that yields in a pushover. One of another material that is added on existing masonry stays elastic.</summary>
    public static int TopPushedStorey(this Building building, BuildingModel model) => building.IsExisting()
        ? model.Walls.Where(wall => building.IsMasonry(wall) && wall.Piers.Any(pier => !pier.GravityOnly)).Select(wall => wall.Storey).DefaultIfEmpty(-1).Max()
        : model.Storeys.Count - 1;
}
