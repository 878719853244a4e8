using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>Where a pushover can judge an existing concrete frame.</summary>
internal static class FramePushoverScope
{
    /// <summary>Below this share of the mass, one oscillator does not stand for the building.</summary>
    private const double LeastMassRatio = 0.5;

    /// <summary>The share of a storey's mass that must lie on one rigid floor.</summary>
    private const double LeastOnFloor = 0.95;

    public static bool Applies(Building building) => building.IsOldFrame();

    /// <summary>Null if nothing stands in its way.</summary>
    public static Message? Obstacle(Building building, ElasticBuilding elastic, SeismicBehaviour behaviour) =>
        OfElements(building, elastic.Loads.Model) ?? OfWhole(building, elastic);

    private static Message? OfElements(Building building, BuildingModel model)
    {
        if (FrameCapacities.Knowledge(building) == KnowledgeLevel.LC1) return Messages.Get("framepush.obstacle.knowledge");

        foreach (var member in model.Members)
        {
            var type = building.MemberTypes[member.Type];
            if (member.Kind == MemberKind.Brace || building.Materials[type.Material] is not ConcreteMaterial)
            {
                return Messages.Get("framepush.obstacle.member", member.Id);
            }

            if ((type.Existing || type.DesignedElsewhere) && BuiltMember.Missing(type.Reinforcement, member.Kind == MemberKind.Column) is not null)
            {
                return Messages.Get("framepush.obstacle.bars", member.Id);
            }
        }

        var wall = model.Walls.FirstOrDefault(wall => building.WallTypes[wall.Type] is var type
            && (type.Existing || type.DesignedElsewhere || building.Materials[type.Material] is not ConcreteMaterial));
        return wall is null ? null : Messages.Get("framepush.obstacle.wall", wall.Id);
    }

    private static Message? OfWhole(Building building, ElasticBuilding elastic)
    {
        var model = elastic.Loads.Model;
        if (building.Foundations.Springs) return Messages.Get("framepush.obstacle.springs");
        if (!elastic.IsOneBody) return Messages.Get("pushover.obstacle.bodies");

        foreach (var (storey, level) in elastic.Levels.Index())
        {
            var name = model.Storeys[storey].Name;
            if (!level.Masses.Any(mass => mass.IsDiaphragm && mass.Mass >= LeastOnFloor * level.Mass)) return Messages.Get("framepush.obstacle.floors", name);
            if (InfillLayout.IsSoft(model, storey)) return Messages.Get("framepush.obstacle.soft", name);
        }

        var least = elastic.Directions.Select(direction => (direction.Axis, Ratio: elastic.MainMode(direction).MassRatio))
            .MinBy(mode => Math.Round(mode.Ratio, 6));
        return least.Ratio < LeastMassRatio ? Messages.Get("framepush.obstacle.mass", least.Axis.ToString(), 100 * least.Ratio, 100 * LeastMassRatio) : null;
    }
}
