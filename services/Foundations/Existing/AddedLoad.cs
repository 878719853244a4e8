using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The share of the weight on a footing that the works bring. No model of the building before them is at hand, so it has two bounds.</summary>
/// <param name="Least">For the old footing, which keeps the rest.</param>
/// <param name="Most">For the new work and the settlement.</param>
internal readonly record struct AddedShare(double Least, double Most);

/// <summary>Follows the weight of what is new down the walls.</summary>
internal sealed class AddedLoad
{
    private readonly Building typed;
    private readonly LoadsResult loads;
    private readonly LoadCombination weights;
    private readonly CodeEdition edition;
    private readonly int top;
    private readonly Dictionary<string, double> surely, possibly;

    /// <summary>Of every wall's load: what may be new, and was not followed down.</summary>
    private readonly double spread;

    /// <summary>What is newly laid on floors, and the imposed loads that reach the footings of the walls, kN.</summary>
    private readonly double laid, imposed;

    public AddedLoad(AnalysedBuilding building)
    {
        (typed, loads, edition, top) = (building.Building, building.Loads, building.Basis.Code, building.Building.TopExistingStorey());
        weights = loads.Combinations.First(combination => combination.Kind == CombinationKind.SeismicGravity);
        (surely, possibly) = (Descend(wall => wall.Storey > top), Descend(wall => !typed.IsExisting(wall)));

        var (storeys, arrived) = (loads.StoreyWeights.Skip(top + 1).Sum(), loads.Model.WallsOf(0).Sum(wall => surely[wall.Id]));
        var onWalls = loads.Model.Walls.Where(wall => wall.Storey <= top).Sum(Coating) + typed.Storeys.SelectMany(storey => storey.Walls).Sum(WalledUp);
        (laid, imposed) = (loads.Model.Floors.Where(floor => floor.Storey <= top).Sum(Laid), loads.Model.WallsOf(0).Sum(Imposed));
        spread = (Math.Max(0, storeys - arrived) + onWalls) / loads.SeismicWeight;

        // The lower half of the lowest new storey is in the weight of the floor below it.
        var below = typed.AddsStorey() ? loads.StoreyWeights[top + 1] / 2 : 0;
        Overall = new(storeys / loads.SeismicWeight, Math.Min(1, (storeys + below + onWalls + laid) / loads.SeismicWeight));
    }

    /// <summary>For columns and rafts.</summary>
    public AddedShare Overall { get; }

    public AddedShare On(GroundLine line) => line is { Wall: { } wall, Columns.Count: 0 }
        ? new(Math.Min(1, surely[wall.Id] / Carried(wall)), Math.Min(1, possibly[wall.Id] / Carried(wall) + spread + FromFloors(wall)))
        : Overall;

    /// <summary>A wall has its share of what is laid on the floors as it has of their imposed loads, or else the mean.</summary>
    private double FromFloors(ModelWall wall) => laid * Math.Max(1 / loads.SeismicWeight, imposed > 0 ? Imposed(wall) / imposed / Carried(wall) : 0);

    private double Imposed(ModelWall wall) =>
        wall.Piers.Sum(pier => loads.PierLoads[pier.Id].Where((_, k) => loads.Cases[k].Kind == LoadKind.Imposed).Sum(load => load.AxialForce));

    private double Weigh(IEnumerable<double> byCase) => byCase.Zip(weights.Factors, (force, factor) => force * factor).Sum();

    private double Carried(ModelWall wall) => wall.Piers.Sum(pier => Weigh(loads.PierLoads[pier.Id].Select(load => load.AxialForce + load.UnderSills)));

    private Dictionary<string, double> Descend(Func<ModelWall, bool> isNew)
    {
        var model = loads.Model;
        var frames = model.Members.Where(member => member.Storey > top).Select(member => member.Id).ToHashSet();
        var added = model.Walls.ToDictionary(
            wall => wall.Id, wall => loads.BearingLoads.Where(load => load.Wall == wall.Id && frames.Contains(load.Source)).Sum(load => Weigh(load.Forces)));
        foreach (var wall in model.Walls.OrderByDescending(wall => wall.Storey))
        {
            if (isNew(wall)) added[wall.Id] = Carried(wall);
            foreach (var (lower, share) in Below(wall)) added[lower] += share * added[wall.Id];
        }

        return added;
    }

    private IEnumerable<(string Wall, double Share)> Below(ModelWall wall)
    {
        if (wall.Storey == 0) return [];
        if (typed.RowOf(wall) is { } row)
        {
            return typed.SupportsOf(wall.Storey, row).Select(support => ($"{typed.Storeys[wall.Storey - 1].Name}/{support.Name}", support.Share));
        }

        return loads.Model.WallsOf(wall.Storey - 1).Select(lower => (lower.Id, WallSeats.Standing(wall.Axis, lower.Axis, lower.Reach).Length / wall.Length));
    }

    /// <summary>Plaster and grout, kN.</summary>
    private double Coating(ModelWall wall)
    {
        var type = typed.WallTypes[wall.Type];
        if (type is not { Works.Count: > 0, MadeFrom: { } name }) return 0;

        return Math.Max(0, PerArea(type, wall.Thickness) - PerArea(typed.WallTypes[name], wall.Thickness)) * wall.Length * wall.Height;
    }

    private double WalledUp(Wall wall)
    {
        var type = typed.WallTypes[wall.Type];
        return type.Works.OfType<CloseOpening>().Select(work => wall.OpeningsBefore![work.Opening - 1])
            .Sum(opening => opening.Width * opening.Height * PerArea(type, type.Thickness));
    }

    private double PerArea(WallType type, double thickness) =>
        type.Finishes + thickness * ElasticMaterial.Of(typed.Materials[type.Material], edition).UnitWeight;

    /// <summary>A new floor, a topping, a heavier use, and all that lies on a roof that has become a floor, kN.</summary>
    private double Laid(ModelFloor floor)
    {
        var (type, area) = (typed.FloorTypes[floor.Type], loads.AreaLoads[floor.Id]);
        var structure = type.Existing ? FloorStrengthening.ToppingWeight(typed, type) : area.G1;
        var used = !type.Existing || (floor.Storey == top && typed.AddsStorey());
        var heavier = typed.HeavierFloors?.GetValueOrDefault(floor.Id) ?? 0;
        return floor.Area * (structure + (used ? area.G2 + weights.Factors[area.ImposedCase] * area.Imposed : heavier));
    }
}
