using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>What a column puts on the concrete under it, in the column's own axes.</summary>
/// <param name="Pressure">The least net reaction of the ground round it, kPa.</param>
internal readonly record struct PunchingCase(string Combination, BaseForces Forces, double Pressure);

/// <summary>One way in which a cone could form round a column.</summary>
/// <param name="Along">The side of the loaded area along the column's depth, out to the edge of the footing if it is open there.</param>
/// <param name="Reach">From its faces to the edge of the footing.</param>
/// <param name="Turned">The free edge runs along the column's depth.</param>
internal readonly record struct PunchingCone(
    ColumnPosition Position, double Along, double Across, double Reach = double.PositiveInfinity, bool Turned = false);

/// <summary>Punching of a pad, a raft or a strip that has no shear reinforcement for it.</summary>
internal sealed class PunchingDemand
{
    private const string Clause = "NTC 4.1.2.3.5.4, EN 1992-1-1 6.4";

    private static readonly CheckRule Cone = new("foundation.punching", CheckKind.Strength, Clause, "MPa");
    private static readonly CheckRule Face = new("foundation.punching-face", CheckKind.Strength, Clause, "MPa");

    private readonly ColumnFoot foot;
    private readonly ConcreteProperties concrete;
    private readonly double depth;
    private readonly (PunchingCone Cone, PunchingCase Case)[] governing;

    /// <param name="face">The column itself, with the faces that have concrete beyond them.</param>
    public PunchingDemand(
        ColumnFoot foot, ConcreteProperties concrete, double depth, PunchingCone face, PunchingCone[] cones, IReadOnlyList<PunchingCase> cases)
    {
        (this.foot, this.concrete, this.depth) = (foot, concrete, depth);
        var worst = Undominated(cases);
        AtFace = CheckFace(face, worst);

        // The steel raises every perimeter's resistance alike, so the worst push and the worst pull do not depend on it.
        governing =
        [
            .. from cone in cones
               from load in worst
               group (cone, load) by load.Forces.N < 0 into sense
               select sense.MaxBy(trial => Perimeter(trial.cone, trial.load, 0) is var perimeter ? perimeter.Stress / perimeter.Resistance : 0),
        ];
    }

    public Check AtFace { get; }

    /// <param name="ratio">Of the bottom steel: the geometric mean of the two directions.</param>
    public Check AtCone(double ratio) =>
        governing.Select(trial => CheckCone(trial.Cone, trial.Case, trial.Case.Forces.N < 0 ? 0 : ratio)).MaxBy(check => check.Utilisation)!;

    /// <summary>Drops a case if another has as much of each force, and no more help from the ground for each kN.</summary>
    private static List<PunchingCase> Undominated(IReadOnlyList<PunchingCase> cases)
    {
        var kept = new List<PunchingCase>();
        foreach (var load in cases.OrderByDescending(load => Math.Abs(load.Forces.N)))
        {
            if (!kept.Exists(other => other.Forces.N < 0 == load.Forces.N < 0 && Math.Abs(other.Forces.Mx) >= Math.Abs(load.Forces.Mx)
                && Math.Abs(other.Forces.My) >= Math.Abs(load.Forces.My) && other.Pressure * load.Forces.N <= load.Pressure * other.Forces.N))
            {
                kept.Add(load);
            }
        }

        return kept;
    }

    /// <summary>An open perimeter is off the column's centre, which the simple β stands for.</summary>
    private static double Beta(Punching rule) => rule.Position == ColumnPosition.Interior ? 1 : rule.SimpleBeta;

    private static (double First, double Second) Moments(PunchingCone cone, PunchingCase load) =>
        cone.Turned ? (load.Forces.My, load.Forces.Mx) : (load.Forces.Mx, load.Forces.My);

    private Punching Rule(PunchingCone cone, double ratio) =>
        new(cone.Position, cone.Turned ? cone.Across : cone.Along, cone.Turned ? cone.Along : cone.Across, depth, concrete, ratio, ratio);

    private FootingPerimeter Perimeter(PunchingCone cone, PunchingCase load, double ratio)
    {
        var (rule, (first, second)) = (Rule(cone, ratio), Moments(cone, load));
        return rule.InFooting(Beta(rule) * load.Forces.N, load.Forces.N < 0 ? 0 : Beta(rule) * load.Pressure, cone.Reach, first, second);
    }

    private Check CheckCone(PunchingCone cone, PunchingCase load, double ratio)
    {
        var (rule, perimeter) = (Rule(cone, ratio), Perimeter(cone, load, ratio));
        var pressure = load.Forces.N < 0 ? 0 : Math.Max(0, load.Pressure);
        return Cone.Apply(foot.Id, load.Combination, perimeter.Stress, perimeter.Resistance, Start(rule, load)
            .Given("a", perimeter.Distance, "m", "foundation.symbol.punching-distance")
            .Given("u", perimeter.Length, "m", "foundation.symbol.perimeter")
            .Given("A", perimeter.Area, "m²", "foundation.symbol.inside-area")
            .Given("p", pressure, "kPa", "foundation.symbol.relief")
            .Step("V_red", "{β} · max(0, |{N}| - {p} · {A})", perimeter.Force, "kN", "foundation.symbol.punching-force")
            .Given("V_eff", 1000 * perimeter.Stress * perimeter.Length * depth, "kN", "foundation.symbol.with-moments")
            .Step("v_Ed", "{V_eff} / (1000 · {u} · {d})", perimeter.Stress, "MPa", "foundation.symbol.demand")
            .Step("κ", "min(2, 1 + √(0.2 / {d}))", SectionShear.SizeFactor(depth), "", "foundation.symbol.size-factor")
            .Given("ρ", rule.SteelRatio, "", "foundation.symbol.steel-ratio")
            .Step(
                "v_Rd", "2 · {d} / {a} · max(0.12 · {κ} · (100 · {ρ} · {f_ck})^(1 / 3), 0.035 · {κ}^1.5 · √({f_ck}))", perimeter.Resistance, "MPa",
                "foundation.symbol.resistance"));
    }

    /// <summary>β is that of the basic perimeter. EN 1992-1-1 6.4.5(3).</summary>
    private Check CheckFace(PunchingCone cone, List<PunchingCase> cases)
    {
        var rule = Rule(cone, 0);
        var worst = cases.MaxBy(Force);
        var stress = rule.Stress(Force(worst), rule.ColumnPerimeter);
        return Face.Apply(foot.Id, worst.Combination, stress, rule.CrushingResistance, Start(rule, worst)
            .Given("u_0", rule.ColumnPerimeter, "m", "foundation.symbol.perimeter")
            .Given("V_eff", Force(worst), "kN", "foundation.symbol.with-moments")
            .Step("v_Ed", "{V_eff} / (1000 · {u_0} · {d})", stress, "MPa", "foundation.symbol.demand")
            .Step("v_Rd", "0.4 · 0.6 · (1 - {f_ck} / 250) · 0.85 · {f_ck} / 1.5", rule.CrushingResistance, "MPa", "foundation.symbol.resistance"));

        double Force(PunchingCase load) => rule.WithMoments(Beta(rule) * load.Forces.N, Moments(cone, load).First, Moments(cone, load).Second, 2 * depth);
    }

    private Working Start(Punching rule, PunchingCase load) => new Working()
        .Given("N", load.Forces.N, "kN", "foundation.symbol.column-force")
        .Given("M_1", Math.Abs(load.Forces.Mx), "kN·m", "foundation.symbol.column-moment")
        .Given("M_2", Math.Abs(load.Forces.My), "kN·m", "foundation.symbol.column-moment")
        .Given("β", Beta(rule), "", "foundation.symbol.edge-factor")
        .Given("d", depth, "m", "foundation.symbol.effective-depth")
        .Given("f_ck", concrete.Fck, "MPa", "foundation.symbol.fck");
}
