using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

internal static class FramePushoverScope
{
    /// <summary>The building stands on existing columns, and on no masonry wall.</summary>
    public static bool Applies(Building building) =>
        building.IsExisting() && building.Storeys[0].Columns.Count > 0 && !building.Storeys[0].Walls.Any(
            wall => building.WallTypes[wall.Type] is { Infill: null } type && building.Materials[type.Material] is MasonryMaterial);

    /// <summary>Null if nothing stands in its way.</summary>
    public static Message? Obstacle(Building building, ElasticBuilding elastic, SeismicBehaviour behaviour)
    {
        _ = (building, elastic, behaviour);
        return Messages.Get("pushover.obstacle.material");
    }
}
