using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Finds the structural system from the resisting walls and members, and from it the behaviour factor.</summary>
internal sealed class BehaviourChoice(CodeEdition edition, Building building, HazardResult hazard, ElasticBuilding elastic, FindingsBuilder findings)
{
    /// <summary>Concrete walls get no more unless the project asks for it: their period is on the spectrum's rising branch.</summary>
    private const double DefaultForConcrete = 1.5;

    private static readonly CheckRule Limit = new("analysis.behaviour-factor", CheckKind.Rule, "NTC 7.3.1", "");

    private readonly List<FramePier> _resisting = [.. elastic.Frame.Piers.Where(pier => !pier.Pier.GravityOnly)];
    private readonly FrameSystem _frame = new(edition, building, elastic);

    public SeismicBehaviour Choose(Regularity regularity, bool torsionallyFlexible)
    {
        var system = System();
        var hasConcrete = _resisting.Any(IsConcrete);
        var ductility = DuctilityOf(system, hasConcrete);
        var dissipative = ductility != Ductility.None;
        var factor = BehaviourFactor.Of(edition, new SeismicSystem
        {
            System = system switch
            {
                _ when hasConcrete => torsionallyFlexible ? StructuralSystem.RcTorsionallyFlexible : StructuralSystem.RcUncoupledWalls,
                LateralSystem.ReinforcedMasonry => StructuralSystem.MasonryReinforced,
                LateralSystem.Xlam => StructuralSystem.TimberXlam,
                LateralSystem.ConcreteFrame or LateralSystem.SteelFrame or LateralSystem.TimberFrame => _frame.Row(system, torsionallyFlexible),
                _ => StructuralSystem.MasonryOrdinary,
            },
            DuctilityClass = ductility switch { Ductility.A => DuctilityClass.A, Ductility.B => DuctilityClass.B, _ => DuctilityClass.None },
            Storeys = elastic.Levels.Count,
            Bays = _frame.Bays,
            RegularInPlan = regularity.InPlan,
            RegularInHeight = regularity.InHeight,
            WallAspectRatio = hasConcrete ? AspectRatio() : null,
        });

        var q = building.Analysis.Q ?? (hasConcrete ? Math.Min(factor.Q, DefaultForConcrete) : factor.Q);
        var working = Working(factor, dissipative);
        if (building.Analysis.Q is not null) findings.Add(Limit.AtMost(Balance.Building, q, factor.Q, working));
        findings.Assume("analysis.q", building.Analysis.Q is null ? "analysis.assume.q" : "analysis.assume.q-given", q, factor.Q);
        if (hasConcrete) findings.Assume(null, dissipative ? "analysis.assume.large-walls" : "analysis.assume.non-dissipative");
        if (system == LateralSystem.Mixed) findings.NotChecked(null, "analysis.mixed");
        return new(system, q, factor.Q, dissipative, working.Steps) { Ductility = ductility, Q0 = factor.Q0 };
    }

    private Ductility DuctilityOf(LateralSystem system, bool hasConcrete)
    {
        var asked = building.Analysis.Ductility;
        var used = system switch
        {
            _ when hasConcrete => asked != Ductility.None && !_frame.HasUprights && AreLargeWalls() ? Ductility.B : Ductility.None,
            LateralSystem.Xlam => asked == Ductility.None ? Ductility.None : Ductility.B,
            LateralSystem.ConcreteFrame => asked == Ductility.A && _frame.HasBeamsInSlab ? Ductility.B : asked ?? Ductility.B,
            LateralSystem.SteelFrame or LateralSystem.TimberFrame => asked ?? Ductility.None,
            _ => Ductility.B,
        };
        if (asked is not null && asked != used) findings.Warn(null, "analysis.ductility-refused", asked.Value.ToString(), used.ToString());
        if (system is LateralSystem.Xlam or LateralSystem.ConcreteFrame or LateralSystem.SteelFrame or LateralSystem.TimberFrame)
        {
            if (used == Ductility.None) findings.Assume("analysis.ductility", "analysis.assume.elastic");
            else findings.Assume("analysis.ductility", "analysis.assume.ductility", used.ToString());
        }

        return used;
    }

    private Working Working(BehaviourFactor factor, bool dissipative) => new Working()
        .Given("αu/α1", factor.Overstrength, "", "analysis.symbol.overstrength")
        .Given("q0", factor.Q0, "", "analysis.symbol.q0")
        .Given("KR", factor.Kr, "", "analysis.symbol.kr")
        .Given("kw", factor.Kw, "", "analysis.symbol.kw")
        .Step(
            "qlim",
            dissipative ? "max(1.5, {q0} · {KR} · {kw})" : edition == CodeEdition.NTC2008 ? "1" : "min(1.5, 2 / 3 · max(1.5, {q0} · {KR} · {kw}))",
            factor.Q, "", "analysis.symbol.q-limit");

    private bool IsConcrete(FramePier pier) => building.Materials[building.WallTypes[pier.Wall.Type].Material] is ConcreteMaterial;

    /// <summary>One plain wall among reinforced ones makes the masonry ordinary. A concrete frame among concrete walls goes with them.</summary>
    private LateralSystem System()
    {
        var ofWalls = _resisting.Select(pier => building.WallTypes[pier.Wall.Type]).Select(type => building.Materials[type.Material] switch
        {
            ConcreteMaterial => LateralSystem.ConcreteWalls,
            TimberMaterial => LateralSystem.Xlam,
            _ => type.Reinforcement is null ? LateralSystem.OrdinaryMasonry : LateralSystem.ReinforcedMasonry,
        });
        HashSet<LateralSystem> found = [.. ofWalls, .. _frame.IsSecondary ? [] : _frame.Systems];
        if (found.Contains(LateralSystem.OrdinaryMasonry)) found.Remove(LateralSystem.ReinforcedMasonry);
        if (found.Contains(LateralSystem.ConcreteWalls)) found.Remove(LateralSystem.ConcreteFrame);
        return found.Count > 1 ? LateralSystem.Mixed : found.FirstOrDefault(LateralSystem.OrdinaryMasonry);
    }

    /// <summary>α0: the walls' heights over their lengths, each summed, in the direction where that is less. A wall with openings counts whole.</summary>
    private double AspectRatio() => elastic.Directions.Min(direction =>
    {
        var walls = LowestAlong(direction).Select(pier => pier.Wall).DistinctBy(wall => wall.Id).ToList();
        return walls.Count == 0 ? 0 : walls.Count * elastic.Loads.Model.Storeys[^1].Top / walls.Sum(wall => wall.Length);
    });

    private bool AreLargeWalls()
    {
        var loads = elastic.Loads;
        var gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        var boxed = elastic.Levels.All(level => level.Masses.Any(mass => mass.IsDiaphragm));
        return boxed && elastic.Directions.All(direction => LargeWalls.Qualify(
            direction.Period,
            hazard.LimitStates[LimitState.SLV].Tc,
            loads.Model.Storeys[^1].Top,
            LowestAlong(direction).Select(pier => new LoadedWall(pier.Pier.Length, Carried(pier))),
            loads.SeismicWeight));

        double Carried(FramePier pier) => DesignActions.Combine(elastic.Cases, gravity, response => pier.OnFooting(response).N);
    }

    /// <summary>The piers of the lowest storey that lie within 45 degrees of a direction.</summary>
    private IEnumerable<FramePier> LowestAlong(PlanDirection direction) =>
        _resisting.Where(
            pier => pier.Wall.Storey == 0 && Math.Abs(pier.Wall.Axis.Direction.Dot(direction.Heading)) > Math.Sqrt(0.5) - Tolerances.Rounding);
}
