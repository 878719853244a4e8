using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Finds the structural system from the resisting walls and members, and from it the behaviour factor.</summary>
/// <param name="storeys">Those that make one system: all of them, or a top storey of another technology, or the storeys below it.</param>
internal sealed class BehaviourChoice(
    CodeEdition edition, Building building, HazardResult hazard, ElasticBuilding elastic, IReadOnlyList<int> storeys, FindingsBuilder findings)
{
    /// <summary>Concrete walls (their period is on the spectrum's rising branch) and existing concrete get no more unless the project asks for it.</summary>
    private const double DefaultForConcrete = 1.5;

    private static readonly CheckRule Limit = new("analysis.behaviour-factor", CheckKind.Rule, "NTC 7.3.1", "");

    private readonly List<FramePier> _resisting = [.. elastic.Frame.Piers.Where(pier => !pier.Pier.GravityOnly && storeys.Contains(pier.Wall.Storey))];
    private readonly FrameSystem _frame = new(edition, building, elastic, storeys);
    private List<ResistingPart>? _parts;

    /// <summary>Masonry shares the earthquake with another technology, which NTC 7.8.5 leaves to a nonlinear analysis.</summary>
    public bool NeedsPushover => System() == LateralSystem.Mixed && (!building.IsExisting() || Parts().Exists(part => part.IsMasonry));

    private bool IsTop => storeys[0] == elastic.Top;

    public SeismicBehaviour Choose(Regularity regularity, bool torsionallyFlexible)
    {
        var (system, parts) = (System(), Parts());
        var hasConcrete = _resisting.Any(IsConcrete);
        var ductility = DuctilityOf(system, hasConcrete);
        var whole = new SeismicSystem
        {
            System = Row(hasConcrete ? LateralSystem.ConcreteWalls : system, torsionallyFlexible),
            DuctilityClass = ductility switch { Ductility.A => DuctilityClass.A, Ductility.B => DuctilityClass.B, _ => DuctilityClass.None },
            Storeys = IsTop ? 1 : elastic.Levels.Count,
            Bays = _frame.Bays,
            RegularInPlan = regularity.InPlan,
            RegularInHeight = regularity.InHeight,
            WallAspectRatio = hasConcrete ? AspectRatio() : null,
        };

        // Old and new together take the lower q.
        var (factor, yields) = building.IsExisting() && parts.Count > 0
            ? parts.Select(OfPart).MinBy(found => found.Factor.Q)
            : (BehaviourFactor.Of(edition, whole), ductility != Ductility.None);
        var working = Working(factor, yields);
        var limit = IsTop ? Math.Min(factor.Q, TopStorey.HighestQ) : factor.Q;
        var usual = hasConcrete || parts.Exists(part => part.IsOldConcrete) ? Math.Min(limit, DefaultForConcrete) : limit;
        var q = IsTop ? Math.Min(building.Analysis.Q ?? usual, usual) : building.Analysis.Q ?? usual;
        if (IsTop) findings.Assume("analysis.q", "addition.assume.q", elastic.Loads.Model.Storeys[^1].Name, q, TopStorey.HighestQ);
        else State(q, limit, working, parts);
        if (hasConcrete) findings.Assume(null, ductility != Ductility.None ? "analysis.assume.large-walls" : "analysis.assume.non-dissipative");
        return new(system, q, limit, ductility != Ductility.None, working.Steps) { Ductility = ductility, Q0 = factor.Q0 };

        (BehaviourFactor Factor, bool Yields) OfPart(ResistingPart part)
        {
            if (part.IsOldConcrete) return (BehaviourFactor.ExistingConcrete, true);
            var own = whole with
            {
                System = part is { IsMasonry: true, Existing: true } ? StructuralSystem.MasonryExisting : Row(part.System, torsionallyFlexible),
                DuctilityClass = part.IsMasonry ? DuctilityClass.B : whole.DuctilityClass,
                HollowUnits = part.HollowUnits,
            };
            return (BehaviourFactor.Of(edition, own), own.DuctilityClass != DuctilityClass.None);
        }
    }

    private void State(double q, double limit, Working working, List<ResistingPart> parts)
    {
        if (building.Analysis.Q is not null) findings.Add(Limit.AtMost(Balance.Building, q, limit, working));
        findings.Assume("analysis.q", building.Analysis.Q is null ? "analysis.assume.q" : "analysis.assume.q-given", q, limit);
        if (parts.Exists(part => part is { IsMasonry: true, Existing: true })) findings.Assume("analysis.q", "analysis.assume.q-old-masonry");
        if (parts.Exists(part => part.IsOldConcrete)) findings.Assume("analysis.q", "analysis.assume.q-old-concrete");
        if (parts.DistinctBy(part => part.Existing).Count() > 1) findings.Assume("analysis.q", "analysis.assume.q-lower");
    }

    private StructuralSystem Row(LateralSystem system, bool torsionallyFlexible) => system switch
    {
        LateralSystem.ConcreteWalls => torsionallyFlexible ? StructuralSystem.RcTorsionallyFlexible : StructuralSystem.RcUncoupledWalls,
        LateralSystem.ReinforcedMasonry => StructuralSystem.MasonryReinforced,
        LateralSystem.Xlam => StructuralSystem.TimberXlam,
        LateralSystem.ConcreteFrame or LateralSystem.SteelFrame or LateralSystem.TimberFrame => _frame.Row(system, torsionallyFlexible),
        _ => StructuralSystem.MasonryOrdinary,
    };

    private Ductility DuctilityOf(LateralSystem system, bool hasConcrete)
    {
        var asked = building.Analysis.Ductility;
        var isMasonry = system is LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry;
        var isOld = Parts().Exists(part => part.Existing);

        // A top storey stays elastic unless the project says otherwise: the masonry may pass on more than its yielding would allow for.
        var wanted = asked ?? (IsTop ? Ductility.None : null);
        var used = system switch
        {
            _ when !isMasonry && building.IsExisting() && (isOld || hasConcrete || system == LateralSystem.Mixed) => Ductility.None,
            _ when hasConcrete => asked != Ductility.None && !_frame.HasUprights && AreLargeWalls() ? Ductility.B : Ductility.None,
            LateralSystem.Xlam => wanted == Ductility.None ? Ductility.None : Ductility.B,
            LateralSystem.ConcreteFrame => asked == Ductility.A && _frame.HasBeamsInSlab ? Ductility.B : wanted ?? Ductility.B,
            LateralSystem.SteelFrame or LateralSystem.TimberFrame => asked ?? Ductility.None,
            _ => Ductility.B,
        };
        if (asked is not null && asked != used && (IsTop || elastic.Top is null))
        {
            findings.Warn(null, "analysis.ductility-refused", asked.Value.ToString(), used.ToString());
        }

        if (!isOld && system is LateralSystem.Xlam or LateralSystem.ConcreteFrame or LateralSystem.SteelFrame or LateralSystem.TimberFrame)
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

    private List<ResistingPart> Parts() => _parts ??=
    [
        .. _resisting.Select(pier => building.WallTypes[pier.Wall.Type]).Select(type => building.Materials[type.Material] switch
        {
            MasonryMaterial masonry => new ResistingPart(
                type.Reinforcement is null ? LateralSystem.OrdinaryMasonry : LateralSystem.ReinforcedMasonry, type.Existing, MasonryUnits.HasVoids(masonry)),
            ConcreteMaterial => new(LateralSystem.ConcreteWalls, type.Existing),
            _ => new(LateralSystem.Xlam, type.Existing),
        }).Concat(_frame.IsSecondary ? [] : _frame.Parts).Distinct(),
    ];

    /// <summary>One plain wall among reinforced ones makes the masonry ordinary. A concrete frame among concrete walls goes with them.</summary>
    private LateralSystem System()
    {
        HashSet<LateralSystem> found = [.. Parts().Select(part => part.System)];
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
            pier => pier.Wall.Storey == storeys[0] && Math.Abs(pier.Wall.Axis.Direction.Dot(direction.Heading)) > Math.Sqrt(0.5) - Tolerances.Rounding);
}
