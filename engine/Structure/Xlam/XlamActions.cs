using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Engine.Structure.Xlam;

/// <summary>What acts together on one end of an X-LAM pier, in kN and m.</summary>
/// <param name="Dissipates">An earthquake in which the connections yield.</param>
/// <param name="Face">Across its plane, on the pier and half of each opening beside it, for each metre of its height.</param>
/// <param name="Eccentric">Out of plane, from the floors that bear off its middle.</param>
public readonly record struct PierState(string Name, LoadDuration Duration, bool Dissipates, InPlaneForces Forces, double Face, double Eccentric)
{
    /// <summary>The share of a yielding joint's strength that counts.</summary>
    public double Cyclic => Dissipates ? Johansen.CyclicShare : 1;
}

/// <summary>The combinations of an analysis, each with its load duration, for X-LAM walls.</summary>
public sealed class XlamActions(AnalysedBuilding building)
{
    private readonly DesignActions _actions = new(building.Loads, building.Analysis);

    public bool Dissipative => BehaviourOf(building).Dissipative;

    /// <summary>
    /// The earthquake of a non-dissipative design over that of this one. Capacity design never asks for more. NTC 2018 §7.2.2 and [7.3.2].
    /// </summary>
    public double Elastic { get; } = BehaviourOf(building) is { Dissipative: true } behaviour
        ? Math.Max(1, behaviour.Q / (building.Basis.Code == CodeEdition.NTC2008 ? 1 : Math.Clamp(2 * behaviour.QLimit / 3, 1, 1.5)))
        : 1;

    public LoadCombination Lasting => _actions.SeismicGravity;

    public IEnumerable<LoadCombination> Combinations(CombinationKind kind) => _actions.Combinations(kind);

    /// <summary>That of its shortest action.</summary>
    public LoadDuration Duration(LoadCombination combination) =>
        building.Loads.Cases.Where((_, i) => combination.Factors[i] != 0).Max(TimberFactors.Duration);

    /// <summary>Characteristic, kPa.</summary>
    public double Wind(ModelWall wall) =>
        XlamWallModel.LooksOutdoors(wall) ? building.Loads.Climate.OuterWallWind : building.Loads.Climate.InnerWallWind;

    /// <param name="factor">On the earthquake.</param>
    public List<PierState> Of(XlamWallModel wall, Pier pier, SectionPlace place, double factor = 1)
    {
        var (section, storeys) = (Section(pier, place), building.Loads.Model.Storeys);
        var width = pier.Length + wall.Wall.Openings.Where(opening => opening.End == pier.Start || opening.Start == pier.End)
            .Sum(opening => opening.Width / 2);
        var states = Combinations(CombinationKind.Ultimate).Select(combination => new PierState(
            combination.Name, Duration(combination), false, DesignActions.Combine(section, combination),
            WindFactor(combination) * Wind(wall.Wall) * width, Eccentric(pier, combination))).ToList();

        var weight = wall.Wall.Thickness * ElasticMaterial.Of(building.Building.Materials[wall.Type.Material], building.Basis.Code).UnitWeight;
        var shaking = DiaphragmForces.LeastAcceleration(building.Hazard.LimitStates[LimitState.SLV], 1, storeys[wall.Wall.Storey].Top / storeys[^1].Top);
        var (face, eccentric) = (shaking * (weight + wall.Type.Finishes) * width, Eccentric(pier, Lasting));
        var gravity = DesignActions.Combine(section, Lasting);
        states.AddRange(_actions.Seismic(section).Select(at =>
            new PierState(at.Combination, LoadDuration.Instantaneous, Dissipative, factor * at.Forces + (1 - factor) * gravity, factor * face, eccentric)));
        return states;
    }

    /// <summary>The weight at its foot during a fire.</summary>
    public PierState InFire(Pier pier) =>
        new(Lasting.Name, LoadDuration.Instantaneous, false, DesignActions.Combine(Section(pier, SectionPlace.Base), Lasting), 0, Eccentric(pier, Lasting));

    private static SeismicBehaviour BehaviourOf(AnalysedBuilding building) =>
        building.Analysis.Behaviour.Top is { Behaviour: { System: LateralSystem.Xlam or LateralSystem.Mixed } own } ? own : building.Analysis.Behaviour;

    private SectionEffects Section(Pier pier, SectionPlace place) => building.Analysis.Effects[pier.Id].First(section => section.Place == place);

    private double WindFactor(LoadCombination combination) =>
        combination.Factors.Where((_, i) => building.Loads.Cases[i].Kind is LoadKind.WindX or LoadKind.WindY).Sum(Math.Abs);

    private double Eccentric(Pier pier, LoadCombination combination)
    {
        double permanent = 0, left = 0, right = 0;
        foreach (var (i, load) in building.Loads.PierLoads[pier.Id].Index())
        {
            var factor = combination.Factors[i];
            if (building.Loads.Cases[i].Kind is LoadKind.G1 or LoadKind.G2) permanent += factor * (load.MomentLeft - load.MomentRight);
            else (left, right) = (left + factor * load.MomentLeft, right + factor * load.MomentRight);
        }

        return Math.Max(Math.Abs(permanent + left), Math.Abs(permanent - right));
    }
}
