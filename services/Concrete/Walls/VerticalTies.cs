using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Walls;

/// <summary>
/// The full-height ties (catene verticali) at the crossings and free ends of the walls. They alone must hold each whole wall
/// down at its base. Crossing walls share them, so one size is designed for the building.
/// </summary>
internal sealed class VerticalTies
{
    /// <summary>The height of a beam on piles whose size is left to the design, at least, m.</summary>
    private const double LeastCapBeam = 0.6;

    /// <summary>In bar diameters.</summary>
    private const double StraightLeg = 12;

    private readonly ConcreteBuilding _building;
    private readonly IReadOnlyList<ModelWall> _walls;
    private readonly CountedBars _designed;

    public VerticalTies(ConcreteBuilding building, IReadOnlyList<ModelWall> walls)
    {
        (_building, _walls) = (building, walls);
        var open = walls.Where(wall => Given(wall) is null).ToList();
        var catalogue = new WallCatalogue(open.Concat(open.Count == 0 ? walls : []).Min(wall => wall.Thickness));
        _designed = Trial.Choose(null, catalogue.Groups, bars => open.Where(Resists).SelectMany(wall => Trials(wall, bars)));
    }

    public CountedBars Of(ModelWall wall) => Given(wall) ?? _designed;

    public void Finish()
    {
        _building.Add(_walls.Where(Resists).SelectMany(wall => Trials(wall, Of(wall))));
        var places = _walls.SelectMany(wall => Positions(wall).Select(at => new
        {
            Wall = wall,
            Key = wall.Crossings.FirstOrDefault(crossing => crossing.At == at)?.Junction ?? FormattableString.Invariant($"{wall.Id}@{at}"),
        }));
        foreach (var place in places.GroupBy(place => place.Key, place => place.Wall))
        {
            var wall = place.MaxBy(candidate => Rebar.Area(Of(candidate)))!;
            var (storey, concrete, bars) = (_building.Model.Storeys[wall.Storey], Concrete(wall), Of(wall));
            var length = storey.Top - storey.Base + concrete.LapLength(bars.Diameter) + (wall.Storey == 0 ? concrete.AnchorageLength(bars.Diameter) : 0);
            _building.Add(wall.Id, ReinforcedPart.Wall, "concrete.bars.ties", bars, length, Given(wall) is null);
        }
    }

    private static bool Resists(ModelWall wall) => wall.Storey == 0 && wall.Piers.Any(pier => !pier.GravityOnly);

    private static IEnumerable<double> Positions(ModelWall wall) =>
        wall.Crossings.Select(crossing => crossing.At)
            .Concat(new[] { 0, wall.Length }.Where(end => wall.Crossings.All(crossing => Math.Abs(crossing.At - end) > wall.Thickness)));

    private CountedBars? Given(ModelWall wall) => _building.Typed.WallTypes[wall.Type].Reinforcement?.Ties;

    private ConcreteProperties Concrete(ModelWall wall) => _building.MixOf(_building.Typed.WallTypes[wall.Type].Material).Concrete;

    private Trial[] Trials(ModelWall wall, CountedBars bars) => [Overturning(wall, bars), Anchorage(wall, bars)];

    private Trial Overturning(ModelWall wall, CountedBars bars)
    {
        var edge = Math.Min(wall.Thickness, wall.Length) / 2;
        var section = new RectangularSection(
            wall.Thickness, wall.Length, [.. Positions(wall).Select(at => new BarLayer(Math.Clamp(at, edge, wall.Length - edge), Rebar.Area(bars)))]);
        var actions = Actions(wall).ToList();

        // A positive moment compresses the far end, from which the section's depths must then be measured.
        var worst = actions.GroupBy(action => action.M > 0)
            .Select(sense => BendingEnvelope.Worst(
                sense.Key ? section.Flipped() : section, Concrete(wall), sense.Select(action => action with { M = Math.Abs(action.M) })))
            .MaxBy(outcome => outcome.Utilisation)!;
        return new(ConcreteRules.WallOverturning, wall.Id, worst.Action.Combination, worst.Action.M, worst.Resistance.Moment, () =>
            worst.Explain(new Working().Given("MEd", worst.Action.M, "kN·m", "concrete.symbol.overturning")));
    }

    /// <summary>A tie is bent along the footing, and needs a straight leg in it before the bend.</summary>
    private Trial Anchorage(ModelWall wall, CountedBars bars)
    {
        var footing = _building.Typed.Foundations;
        var cover = _building.MixOf(footing.NewConcrete()).Cover;
        var height = footing.Height > 0 ? footing.Height : LeastCapBeam;
        return Trial.AtLeast(ConcreteRules.TieAnchorage, wall.Id, height - cover, StraightLeg * bars.Diameter / 1000, () => new Working()
            .Given("Ø", bars.Diameter, "mm", "concrete.symbol.diameter")
            .Step("lmin", "12 · {Ø} / 1000", StraightLeg * bars.Diameter / 1000, "m", "concrete.symbol.straight-leg"));
    }

    private IEnumerable<BendingAction> Actions(ModelWall wall)
    {
        var gravity = AtBase(wall, effects => DesignActions.Combine(effects, _building.Actions.SeismicGravity));
        var seismic = from earthquake in DesignActions.Earthquakes
                      let forces = gravity + AtBase(wall, earthquake.Of)
                      from share in _building.Rocking
                      select new BendingAction(earthquake.Name, forces.N + share * gravity.N, forces.M, !_building.Dissipative);
        var windy = from combination in _building.Actions.Combinations(CombinationKind.Ultimate)
                    let forces = AtBase(wall, effects => DesignActions.Combine(effects, combination))
                    select new BendingAction(combination.Name, forces.N, forces.M);
        return seismic.Concat(windy);
    }

    /// <summary>The sum over the wall's piers, about its middle.</summary>
    private InPlaneForces AtBase(ModelWall wall, Func<SectionEffects, InPlaneForces> combine) =>
        wall.Piers.Aggregate(default(InPlaneForces), (sum, pier) =>
    {
        var forces = combine(_building.Analysis.FootingEffects[pier.Id]);
        return sum + forces with { M = forces.M + forces.N * (pier.Centre - wall.Length / 2) };
    });
}
