using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>Where a pushover can judge a building. NTC 7.8.1.5.4 and 7.3.4.2.</summary>
internal static class PushoverScope
{
    /// <summary>A mass that the main mode moves by less than this share of its storey's mean motion is not part of that sway.</summary>
    private const double LeastMotion = 1.0 / 3;

    /// <summary>Of a storey's mass.</summary>
    private const double MostApart = 0.05;

    /// <summary>Null if nothing stands in its way.</summary>
    public static Message? Obstacle(Building building, ElasticBuilding elastic, SeismicBehaviour behaviour)
    {
        var model = elastic.Loads.Model;
        if (behaviour.System is not (LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry)) return Messages.Get("pushover.obstacle.material");
        if (model.Members.Count + model.Infills.Count > 0) return Messages.Get("pushover.obstacle.members");
        if (building.Foundations.Springs) return Messages.Get("pushover.obstacle.springs");
        if (!elastic.IsOneBody) return Messages.Get("pushover.obstacle.bodies");

        // Walls that no floor joins each have their own period and their own demand, which one oscillator cannot stand for.
        var loose = model.Floors.FirstOrDefault(
            floor => floor.IsFlexibleDiaphragm() && !(building.FloorTypes[floor.Type].ShearStiffness > 0));
        if (loose is not null) return Messages.Get("pushover.obstacle.floors", loose.Type);

        var least = elastic.Directions.Select(direction => (direction.Axis, Ratio: elastic.MainMode(direction).MassRatio)).MinBy(mode => Math.Round(mode.Ratio, 6));
        if (least.Ratio < MasonryLimitStates.LeastMassRatio)
        {
            return Messages.Get("pushover.obstacle.mass", least.Axis.ToString(), 100 * least.Ratio, 100 * MasonryLimitStates.LeastMassRatio);
        }

        return elastic.Directions.Select(direction => PartApart(elastic, direction)).FirstOrDefault(obstacle => obstacle is not null);
    }

    /// <summary>A wing that sways on its own has a demand of its own, which no curve of the main body would show.</summary>
    private static Message? PartApart(ElasticBuilding elastic, PlanDirection direction)
    {
        var (shape, first) = (elastic.MainMode(direction).Shape, 0);
        foreach (var (storey, level) in elastic.Levels.Index())
        {
            var masses = level.Masses.Zip(shape.Skip(first), (mass, motion) => (Share: mass.Mass / level.Mass, Motion: motion)).ToList();
            var mean = masses.Sum(mass => mass.Share * mass.Motion);
            var apart = masses.Where(mass => mass.Motion < LeastMotion * mean).Sum(mass => mass.Share);
            if (apart > MostApart) return Messages.Get("pushover.obstacle.part", 100 * apart, elastic.Loads.Model.Storeys[storey].Name, direction.Axis.ToString());

            first += masses.Count;
        }

        return null;
    }
}
