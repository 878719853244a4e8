using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Engine.Structure.Storeys;

/// <summary>Carries the load of each pier of a table to those that support it, and notes where its mass lies.</summary>
public sealed class TableTakeDown
{
    /// <param name="applied">What a pier's own storey puts on its top.</param>
    /// <param name="seismic">The combination that turns loads into seismic weight.</param>
    public TableTakeDown(Building building, CodeEdition edition, BuildingModel model, Func<ModelWall, CaseLoad> applied, LoadCombination seismic)
    {
        var none = Total = CaseLoad.None(seismic.Factors.Count);
        var (fromAbove, massAbove) = (new Dictionary<string, CaseLoad>(), new Dictionary<string, double>());
        foreach (var wall in model.Walls.OrderByDescending(wall => wall.Storey))
        {
            var (row, pier, weight) = (building.RowOf(wall)!, wall.Piers[0], new WallSelfWeight(building, edition, wall, seismic.Factors.Count));
            var (above, onTop, self) = (fromAbove.GetValueOrDefault(wall.Id, none), applied(wall) + weight.RingBeamOver(pier), weight.Of(pier));
            Total += onTop + self;
            Piers[pier.Id] = [.. seismic.Factors.Select((_, i) => Load(above[i], onTop[i], self[i], row.Eccentricity ?? 0))];

            // Each floor takes half of the piers below it and half of those above.
            var half = self.In(seismic) / 2;
            Weights.Add(new WallWeight(wall.Id, 0, wall.Length, 0.5, onTop.In(seismic) + half + massAbove.GetValueOrDefault(wall.Id), null));
            if (wall.Storey == 0) BaseWeight += half;
            foreach (var (name, share) in building.SupportsOf(wall.Storey, row))
            {
                var lower = $"{model.Storeys[wall.Storey - 1].Name}/{name}";
                fromAbove[lower] = fromAbove.GetValueOrDefault(lower, none) + share * (above + onTop + self);
                massAbove[lower] = massAbove.GetValueOrDefault(lower) + share * half;
            }
        }
    }

    public Dictionary<string, IReadOnlyList<PierLoad>> Piers { get; } = [];

    public List<WallWeight> Weights { get; } = [];

    /// <summary>Everything above the footings, summed where it arises.</summary>
    public CaseLoad Total { get; }

    /// <summary>The seismic weight that moves with the ground.</summary>
    public double BaseWeight { get; }

    private static PierLoad Load(double above, double onTop, double self, double eccentricity) => new()
    {
        FromAbove = above,
        FromStorey = onTop,
        SelfWeight = self,
        Applied = onTop,
        MomentLeft = (above + onTop) * Math.Max(0, eccentricity),
        MomentRight = (above + onTop) * Math.Max(0, -eccentricity),
    };
}
