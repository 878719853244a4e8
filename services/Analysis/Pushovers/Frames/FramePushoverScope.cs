using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

internal static class FramePushoverScope
{
    public static bool Applies(Building building) => building.IsOldFrame();

    /// <summary>Null if nothing stands in its way.</summary>
    public static Message? Obstacle(Building building, ElasticBuilding elastic, SeismicBehaviour behaviour)
    {
        _ = (building, elastic, behaviour);
        return Messages.Get("pushover.obstacle.material");
    }
}
