using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>Where a pushover can judge a masonry building. NTC 7.8.1.5.4, 7.3.4.2 and 7.8.5; Circolare C8.7.1.3.1.</summary>
internal static class PushoverScope
{
    /// <summary>What columns may add to the shear that the walls take, and still be left out of the lateral system. NTC 7.2.3.</summary>
    private const double SecondaryShare = 0.15;

    /// <summary>Null if nothing stands in its way.</summary>
    public static Message? Obstacle(Building building, ElasticBuilding elastic, SeismicBehaviour behaviour)
    {
        var model = elastic.Loads.Model;
        var top = building.TopPushedStorey(model);
        if ((building.IsExisting() ? InExisting(building, elastic, top) : InNew(model, behaviour)) is { } obstacle) return obstacle;
        if (building.Foundations.Springs) return Messages.Get("pushover.obstacle.springs");

        var exempt = PushedBuilding.MayFollowHeight(building);
        if (exempt && WallLines.CanBePushed(building, model, elastic.Frame)) return null;
        if (!elastic.IsOneBody) return Messages.Get("pushover.obstacle.bodies");

        // Walls that no floor joins each have their own period and their own demand, which one oscillator cannot stand for.
        var loose = model.Floors.FirstOrDefault(floor => floor.Storey <= top && floor.IsLoose(building));
        if (loose is not null) return Messages.Get(exempt ? "pushover.obstacle.lines" : "pushover.obstacle.floors", loose.Type);

        return exempt ? null : InModes(elastic, top);
    }

    private static Message? InNew(BuildingModel model, SeismicBehaviour behaviour) =>
        behaviour.System is not (LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry) ? Messages.Get("pushover.obstacle.material")
        : model.Members.Count + model.Infills.Count > 0 ? Messages.Get("pushover.obstacle.members")
        : null;

    /// <summary>Up to the top of the masonry, whatever resists needs a law. One new storey above it may stay elastic.</summary>
    private static Message? InExisting(Building building, ElasticBuilding elastic, int top)
    {
        var model = elastic.Loads.Model;
        if (top < Math.Max(building.TopExistingStorey(), model.Storeys.Count - 2)) return Messages.Get("pushover.obstacle.storeys");

        var lawless = model.Walls.FirstOrDefault(wall => wall.Storey <= top && !building.IsMasonry(wall) && wall.Piers.Any(pier => !pier.GravityOnly)
            && building.WallTypes[wall.Type] is var type
            && (type.Existing || type.DesignedElsewhere || building.Materials[type.Material] is not ConcreteMaterial));
        if (lawless is not null) return Messages.Get("pushover.obstacle.wall", lawless.Id);

        var unheld = elastic.Frame.Couplings.FirstOrDefault(beam => beam.Opening.CarriesPier && building.IsExisting(beam.Wall) && !IsTied(beam.Wall));
        if (unheld is not null) return Messages.Get("pushover.obstacle.spandrel", unheld.Opening.SpandrelId);

        var framed = model.Members.FirstOrDefault(member => member.Storey <= top && member.Kind == MemberKind.Brace)?.Storey
            ?? Enumerable.Range(0, top + 1).Where(storey => elastic.Directions.Any(direction => LeansOnColumns(storey, direction)))
                .Cast<int?>().FirstOrDefault();
        return framed is { } index ? Messages.Get("pushover.obstacle.frame", model.Storeys[index].Name, 100 * SecondaryShare) : null;

        // Only whether there is a tie matters here, and that is the same in every edition.
        bool IsTied(ModelWall wall) => new WallSpandrels(building, model, CodeEdition.NTC2018).TieOf(wall).Resistance > 0;

        bool LeansOnColumns(int storey, PlanDirection direction) => Math.Abs(elastic.FrameShear(storey, direction.Heading, direction.Push))
            > SecondaryShare * Math.Abs(ElasticBuilding.Shear(elastic.PiersOf(storey), direction.Heading, direction.Push));
    }

    private static Message? InModes(ElasticBuilding elastic, int top)
    {
        var least = elastic.Directions.Select(direction => (direction.Axis, Ratio: elastic.MainMode(direction).MassRatio))
            .MinBy(mode => Math.Round(mode.Ratio, 6));
        if (least.Ratio < MasonryLimitStates.LeastMassRatio)
        {
            return Messages.Get("pushover.obstacle.mass", least.Axis.ToString(), 100 * least.Ratio, 100 * MasonryLimitStates.LeastMassRatio);
        }

        return elastic.Directions.Select(direction => InShape(elastic, direction, top)).FirstOrDefault(obstacle => obstacle is not null);
    }

    /// <summary>A wing that sways on its own has a demand of its own, which no curve of the main body would show.</summary>
    private static Message? InShape(ElasticBuilding elastic, PlanDirection direction, int top) =>
        PushedBody.InMode(elastic.Levels, top, elastic.MainMode(direction)).PartApart() is { } apart
            ? Messages.Get("pushover.obstacle.part", 100 * apart.Share, elastic.Loads.Model.Storeys[apart.Storey].Name, direction.Axis.ToString())
            : null;
}
