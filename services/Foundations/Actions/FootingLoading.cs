using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Actions;

internal enum LoadingKind { Frame, TakeDown, Earthquake }

/// <summary>What the building puts on its footings in one combination, all at the same instant.</summary>
/// <param name="WeightFactor">On the footings and the fill over them.</param>
/// <param name="GroundAcceleration">g, on all that moves with the ground.</param>
internal sealed record FootingLoading(
    string Combination, LoadingKind Kind, double WeightFactor, Point GroundAcceleration, Func<Pier, InPlaneForces> OnPier)
{
    /// <summary>A mode with less of the mass than this does not set the ratio of SLD to SLV.</summary>
    private const double SignificantMass = 0.05;

    /// <summary>On a permanent weight that holds a footing down. NTC 2018 Tab. 2.6.I (EQU) and 6.2.III.</summary>
    private const double Stabilising = 0.9;

    public bool Seismic => Kind == LoadingKind.Earthquake;

    /// <summary>On the infills that stand on the foundations.</summary>
    public double InfillFactor { get; init; } = 1;

    public Func<ColumnFoot, BaseForces> OnColumn { get; init; } = _ => default;

    public bool Windy { get; init; }

    public double Factored(DeadWeight weight) => WeightFactor * weight.G1 + InfillFactor * weight.G2;

    public static IReadOnlyList<FootingLoading> Ultimate(AnalysedBuilding building, IReadOnlyList<FootingState> pushed, FindingsBuilder findings)
    {
        var loads = building.Loads;
        var actions = new DesignActions(loads, building.Analysis);
        var ultimate = actions.Combinations(CombinationKind.Ultimate).ToArray();
        var winds = Enumerable.Range(0, loads.Cases.Count).Where(k => loads.Cases[k].Kind is LoadKind.WindX or LoadKind.WindY).ToArray();
        var takenDown = ultimate.Where(combination => building.Analysis.FootingEffects.Count > 0 && winds.All(wind => combination.Factors[wind] == 0));
        var peak = PeakAcceleration(building);
        findings.Assume(null, "foundation.assume.inertia", peak);

        // A pushover records nothing under columns.
        var usePushover =
            pushed.Count > 0 && building.Building.Foundations.SeismicActions != FootingActions.Linear && building.Analysis.BaseEffects.Count == 0;
        return
        [
            .. takenDown.Select(combination => TakeDown(loads, combination)),
            .. ultimate.Select(combination => Frame(building, combination) with { Windy = winds.Any(wind => combination.Factors[wind] != 0) }),
            .. usePushover ? Pushed(pushed, peak, findings) : Shaken(building, actions, peak, findings),
        ];
    }

    /// <summary>The combinations of least weight, for overturning and uplift.</summary>
    public static IReadOnlyList<FootingLoading> Equilibrium(AnalysedBuilding building) =>
    [
        .. from combination in building.Loads.Combinations
           where combination.Kind == CombinationKind.Ultimate && combination.Factors[0] <= 1
           select Frame(building, combination with { Name = combination.Name + " (EQU: 0.9 G1)", Factors = [Stabilising, .. combination.Factors.Skip(1)] }),
    ];

    /// <summary>The quasi-permanent loads.</summary>
    public static FootingLoading Lasting(LoadsResult loads) =>
        TakeDown(loads, loads.Combinations.First(combination => combination.Kind == CombinationKind.QuasiPermanent));

    /// <summary>The weights that go with the earthquake.</summary>
    public static FootingLoading SeismicGravity(AnalysedBuilding building) =>
        Frame(building, building.Loads.Combinations.First(combination => combination.Kind == CombinationKind.SeismicGravity));

    /// <summary>ag·S at SLV, g.</summary>
    public static double PeakAcceleration(AnalysedBuilding building) =>
        ResponseSpectrum.Of(building.Hazard.LimitStates[LimitState.SLV]).PeakGroundAcceleration;

    public static FootingLoading TakeDown(LoadsResult loads, LoadCombination combination) => Static(
        combination, LoadingKind.TakeDown,
        pier => new InPlaneForces(
            DesignActions.Combine(
                loads.PierLoads[pier.Id], combination, load => load.FromAbove + load.FromStorey + load.SelfWeight + load.UnderSills), 0, 0));

    private static FootingLoading Frame(AnalysedBuilding building, LoadCombination combination) =>
        Static(combination, LoadingKind.Frame, pier => DesignActions.Combine(building.Analysis.FootingEffects[pier.Id], combination));

    private static FootingLoading Static(LoadCombination combination, LoadingKind kind, Func<Pier, InPlaneForces> onPier) =>
        new(combination.Name, kind, combination.Factors[0], default, onPier)
        {
            InfillFactor = combination.Factors[1],
            OnColumn = foot => BaseActions.Combine(foot.Effects, combination),
        };

    private static IEnumerable<FootingLoading> Pushed(IReadOnlyList<FootingState> states, double peak, FindingsBuilder findings)
    {
        findings.Assume("foundations.seismicActions", "foundation.assume.pushover");
        return states.Select(state => new FootingLoading(state.Combination, LoadingKind.Earthquake, 1, peak * state.Heading, pier => state.Piers[pier.Id]));
    }

    private static IEnumerable<FootingLoading> Shaken(AnalysedBuilding building, DesignActions actions, double peak, FindingsBuilder findings)
    {
        var (effects, factor) = (building.Analysis.FootingEffects, EarthquakeFactor(building, findings));
        var gravity = effects.ToDictionary(pier => pier.Key, pier => DesignActions.Combine(pier.Value, actions.SeismicGravity));
        return DesignActions.Earthquakes.Select(earthquake => new FootingLoading(
            earthquake.Name, LoadingKind.Earthquake, 1, peak * new Point(earthquake.X, earthquake.Y),
            pier => gravity[pier.Id] + factor * earthquake.Of(effects[pier.Id]))
        {
            OnColumn = foot => BaseActions.Combine(foot.Effects, actions.SeismicGravity) + factor * earthquake.Of(foot.Effects),
        });
    }

    /// <summary>On the SLV effects: the overstrength of NTC 7.2.5, or more if the elastic SLD action is greater (Circolare C7.11.5.3.1).</summary>
    public static double EarthquakeFactor(AnalysedBuilding building, FindingsBuilder findings)
    {
        var (analysis, states) = (building.Analysis, building.Hazard.LimitStates);
        var overstrength = GeotechnicalFactors.Overstrength(analysis.Behaviour.Ductility);
        var (damage, life) = (ResponseSpectrum.Of(states[LimitState.SLD]), ResponseSpectrum.Of(states[LimitState.SLV]));
        var ratio = analysis.Modes.Where(mode => Math.Max(mode.MassX, mode.MassY) > SignificantMass).Select(mode => mode.Period)
            .Concat([analysis.PeriodX, analysis.PeriodY])
            .Max(period => damage.Elastic(period) / life.Design(period, analysis.Behaviour.Q));
        findings.Assume(null, "foundation.assume.earthquake", Math.Max(overstrength, ratio), overstrength, ratio);
        return Math.Max(overstrength, ratio);
    }
}
