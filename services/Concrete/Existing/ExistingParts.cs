using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Concrete.Beams;
using ReconstructionSuite.Services.Concrete.Cantilevers;
using ReconstructionSuite.Services.Concrete.Walls;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>
/// Existing ring beams, concrete walls, balconies and parapets. Their given bars get the strength checks of new ones, and none of the rules.
/// </summary>
internal sealed class ExistingParts
{
    private static readonly HashSet<string> Shears =
    [
        ConcreteRules.WallStruts.Id, ConcreteRules.WallWeb.Id, ConcreteRules.WallSliding.Id, ConcreteRules.WallLateralShear.Id, ConcreteRules.WallAxial.Id,
        ConcreteRules.WallJoint.Id, ConcreteRules.Coupling.Shear.Id, ConcreteRules.RingBeam.Shear.Id,
    ];

    private readonly ConcreteBuilding _building;
    private readonly Dictionary<string, Situation> _situations;

    /// <summary>What stands is judged at its ultimate strength, with the brittle earthquake on its shear.</summary>
    private ExistingParts(AnalysedBuilding analysed, LinearEarthquake earthquake)
    {
        _building = new(analysed) { BrittleFactor = earthquake.Brittle };
        _situations = _building.Loads.Combinations.DistinctBy(combination => combination.Name)
            .ToDictionary(combination => combination.Name, _building.SituationOf);
    }

    public static void Run(AnalysedBuilding analysed, ConcreteBuilding building)
    {
        var earthquake = LinearEarthquake.Of(analysed);
        var whole = new ExistingParts(analysed, earthquake);
        var seismic = whole.Trials(Situation.Earthquake).ToList();
        building.Add(Governing.Of(whole.Trials(Situation.Gravity), whole.Trials(Situation.Wind), seismic));
        foreach (var gap in whole._building.Findings.Build().NotChecked) building.Findings.NotChecked(gap.Element, gap.Key, [.. gap.Values]);
        if (seismic.Count == 0) return;

        var limits = LimitSearch.Run(
            factor => new ExistingParts(ScaledEarthquake.Of(analysed, factor), earthquake).Trials(Situation.Earthquake)
                .Select(trial => (trial with { Working = null }).ToCheck()),
            FamilyOf);
        foreach (var limit in limits.SelectMany(limit => new[] { limit, earthquake.AtDamage(limit) })) building.Findings.Add(limit);
    }

    private static FailureFamily? FamilyOf(Check check) =>
        check.Id == ConcreteRules.CantileverBending.Id || check.Id == ConcreteRules.CantileverShear.Id ? FailureFamily.NonStructural
        : Shears.Contains(check.Id) ? FailureFamily.Shear
        : FailureFamily.Bending;

    private bool IsIn(Situation situation, string combination) =>
        situation == (combination.StartsWith(nameof(LimitState.SLV), StringComparison.Ordinal)
            ? Situation.Earthquake : _situations.GetValueOrDefault(combination));

    private IEnumerable<Trial> Trials(Situation situation)
    {
        var (model, typed) = (_building.Model, _building.Typed);
        var twists = new Lazy<Dictionary<string, RingBeamTwist>>(() => RingBeamTwist.All(_building));
        var walls = model.Walls.Where(wall => typed.WallTypes[wall.Type] is { Existing: true, DesignedElsewhere: false })
            .SelectMany(wall => _building.IsConcrete(typed.WallTypes[wall.Type]) ? OfWall(wall, situation)
                : WallStrengthening.HasOldRingBeam(typed.WallTypes[wall.Type]) ? OfRingBeam(wall, twists.Value, situation)
                : []);
        var balconies = model.Balconies.Where(balcony =>
            typed.BalconyTypes[balcony.Type] is { Existing: true, DesignedElsewhere: false } && BalconyDesign.IsConcrete(_building, balcony))
            .SelectMany(balcony => OfBalcony(balcony, situation));
        var parapets = model.Parapets.Where(parapet =>
            typed.WallTypes[parapet.Type] is { Existing: true, DesignedElsewhere: false } type && _building.IsConcrete(type))
            .SelectMany(parapet => OfParapet(parapet, situation));
        return walls.Concat(balconies).Concat(parapets).Where(trial => trial.Rule.Kind == CheckKind.Strength && IsIn(situation, trial.Combination));
    }

    private Trial[] Missing(string element, string field)
    {
        _building.Findings.NotChecked(element, "existing-rc.not-checked.bars", field);
        return [];
    }

    private string Path(string wallType) => "wallTypes." + (_building.Typed.WallTypes[wallType].MadeFrom ?? wallType);

    private IEnumerable<Beam> Only(Situation situation, IEnumerable<Beam> beams) => beams
        .Select(beam => beam with { Actions = [.. beam.Actions.Where(action => IsIn(situation, action.Combination))] }).Where(beam => beam.Actions.Count > 0);

    private IEnumerable<Trial> OfRingBeam(ModelWall wall, Dictionary<string, RingBeamTwist> twists, Situation situation)
    {
        var given = _building.Typed.WallTypes[wall.Type].RingBeam!;
        var ways = new RingBeamSpans(_building, wall, given, twists);
        List<Beam> upright = [.. Only(situation, ways.Upright())], sideways = [.. Only(situation, ways.Sideways())];
        if (!twists[wall.Id].IsHeld) _building.Findings.NotChecked(wall.RingBeamId, "concrete.ring-beam.twist-not-held");
        if (upright.Count + sideways.Count == 0) return ways.Overturning();
        if (given.Bars is not { } cage) return Missing(wall.RingBeamId, Path(wall.Type) + ".ringBeam.bars");

        var shears = upright.Concat(sideways)
            .SelectMany(beam => given.Stirrups is { } stirrups ? WithStirrups(beam, stirrups, cage) : WithoutStirrups(beam, cage));
        return RingBeamDesign.Bending(upright, sideways, cage).Concat(shears).Concat(ways.Overturning());

        // Stirrups that are not given may well be there, so a failure without them proves nothing.
        Trial[] WithoutStirrups(Beam beam, CountedBars bars) => beam.Unlinked(Face(bars)) is { Utilisation: <= 1 } trial
            ? [trial]
            : Missing(wall.RingBeamId, Path(wall.Type) + ".ringBeam.stirrups");

        static IEnumerable<Trial> WithStirrups(Beam beam, SpacedBars stirrups, CountedBars bars) =>
            beam.Shear(stirrups).ToList() is var truss && beam.Unlinked(Face(bars)) is { } plain && plain.Utilisation < truss[0].Utilisation ? [plain] : truss;

        static double Face(CountedBars bars) => bars.Count / 2 * Units.BarArea(bars.Diameter);
    }

    private IEnumerable<Trial> OfWall(ModelWall wall, Situation situation)
    {
        var type = _building.Typed.WallTypes[wall.Type];
        if (type.Reinforcement is not { Vertical: { } vertical, Horizontal: { } horizontal } given)
        {
            return Missing(wall.Id, Path(wall.Type) + (type.Reinforcement?.Vertical is null ? ".reinforcement.vertical" : ".reinforcement.horizontal"));
        }

        var (mix, steel) = (_building.MixOf(type.Material), new WallSteel(vertical, horizontal, given.Ends) { Joint = given.Joint });
        var piers = wall.Piers.Select(pier => new ConcretePier(_building, wall, pier, mix)).ToList();
        foreach (var pier in piers) pier.Actions.RemoveAll(action => !IsIn(situation, action.Combination));

        // Over an opening only the mesh is known: a third of its level bars stands for those of a face, and its upright ones are the stirrups.
        var beams = Only(situation, wall.Openings.Select(opening => CouplingBeamDesign.Over(_building, wall, opening)));
        return piers.Where(pier => pier.Actions.Count > 0).SelectMany(pier => PierBending.InPlane(pier, steel).Concat(PierBending.OutOfPlane(pier, steel))
                .Concat([PierBending.Buckling(pier, steel), PierShear.Struts(pier, steel), PierShear.Web(pier, steel), PierShear.Sliding(pier, steel)]))
            .Concat(beams.SelectMany(beam => beam.Shear(vertical).Append(beam.Bending(WallSteel.Both(horizontal) * beam.Depth / 3))))
            .Concat(WallDesign.Joints(_building, wall, steel, combination => IsIn(situation, combination)));
    }

    private IEnumerable<Trial> OfBalcony(ModelBalcony balcony, Situation situation)
    {
        var type = _building.Typed.BalconyTypes[balcony.Type];
        var actions = _building.Actions.Combinations(CombinationKind.Ultimate).Select(combination => BalconyLoads.AtRoot(_building, balcony, combination));
        return type.Bars is { } bars
            ? OfStrip(new(balcony.Id, _building.MixOf(type.Material), type.Thickness, bars), actions, situation)
            : Missing(balcony.Id, $"balconyTypes.{balcony.Type}.bars");
    }

    private IEnumerable<Trial> OfParapet(ModelParapet parapet, Situation situation)
    {
        var type = _building.Typed.WallTypes[parapet.Type];
        return type.Reinforcement?.Vertical is { } bars
            ? OfStrip(new(parapet.Id, _building.MixOf(type.Material), type.Thickness, bars), ParapetLoads.Both(_building, parapet), situation)
            : Missing(parapet.Id, Path(parapet.Type) + ".reinforcement.vertical");
    }

    private IEnumerable<Trial> OfStrip(CantileverStrip strip, IEnumerable<RootAction> actions, Situation situation) =>
        actions.Where(action => IsIn(situation, action.Combination)).ToList() is { Count: > 0 } acting ? strip.Strength(acting) : [];
}
