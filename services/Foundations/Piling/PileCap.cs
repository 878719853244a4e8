using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>The cap of a group (plinto su pali), by struts and ties, with a mesh on each face and no stirrups.</summary>
internal sealed class PileCap
{
    /// <summary>From a face to the middle of its mesh, m. The bottom one lies on the heads of the piles.</summary>
    private const double BarAxis = 0.1;

    /// <summary>Of the effective depth.</summary>
    private const double Lever = 0.85;

    /// <summary>Of the section, on each face and each way.</summary>
    private const double LeastSteel = 0.001;

    private const string StrutAndTie = "NTC 4.1.2.3.7";

    private static readonly Point[] Sides = [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];
    private static readonly IReadOnlyList<SpacedBars> Meshes = Rebar.Spaced([12, 14, 16, 20, 24], [0.1, 0.15, 0.2]);
    private static readonly CheckRule Bottom = new("pile.cap-bottom", CheckKind.Strength, StrutAndTie, "kN");
    private static readonly CheckRule Top = new("pile.cap-top", CheckKind.Strength, StrutAndTie, "kN");
    private static readonly CheckRule Strut = new("pile.cap-strut", CheckKind.Strength, StrutAndTie, "MPa");
    private static readonly CheckRule Shear = new("pile.cap-shear", CheckKind.Strength, "NTC 4.1.2.3.5.1", "kN");
    private static readonly CheckRule Cone = new("pile.cap-punching", CheckKind.Strength, "NTC 4.1.2.3.5.4, EN 1992-1-1 6.4.4", "MPa");
    private static readonly CheckRule Crushing = new("pile.cap-crushing", CheckKind.Strength, "NTC 4.1.2.3.5.4", "kN");

    private readonly PileDesign design;
    private readonly PileGroup piles;
    private readonly IReadOnlyList<GroupState> states;
    private readonly SpacedBars bottom, top;

    public PileCap(PileDesign design, PileGroup piles, IReadOnlyList<GroupState> states)
    {
        (this.design, this.piles, this.states) = (design, piles, states);
        (bottom, var below) = Tie(Bottom, 1);
        (top, var above) = Tie(Top, -1);
        Checks = [below, above, Struts(), Cut(), Punch(), Crush()];
    }

    public IReadOnlyList<Check> Checks { get; }

    private string Id => piles.Foot.Id;

    private double Depth => Math.Max(0, piles.Height - BarAxis);

    private ConcreteProperties Concrete => design.Strengths;

    public IEnumerable<BarSet> Schedule() =>
        from face in new[] { (Mesh: bottom, Role: "pile.bars.cap-bottom"), (Mesh: top, Role: "pile.bars.cap-top") }
        from side in new[] { Sides[0], Sides[2] }
        select new BarSet(
            Id, ReinforcedPart.Footing, face.Role, face.Mesh.Diameter, Across(piles.Size, side) / face.Mesh.Spacing,
            Along(piles.Size, side) - 2 * design.Cover + 2 * Concrete.AnchorageLength(face.Mesh.Diameter))
        { Spacing = face.Mesh.Spacing, Designed = true };

    private static double Along(Point size, Point side) => Math.Abs(size.Dot(side));

    private static double Across(Point size, Point side) => Math.Abs(size.Cross(side));

    private double Column(Point side) => Along(new(piles.Foot.Depth, piles.Foot.Width), side);

    /// <summary>Of the cap, no further from a row of piles than its bars can serve it.</summary>
    private double Width(Point side) =>
        Math.Min(Across(piles.Size, side), 3 * design.Pile.Diameter * piles.Places.Select(place => Math.Round(place.Cross(side), 6)).Distinct().Count());

    /// <summary>The sum over the piles on one side of the column.</summary>
    private double Sum(GroupState state, Point side, Func<double, double, double> term)
    {
        var sum = 0.0;
        for (var i = 0; i < state.Axial.Length; i++) sum += piles.Places[i].Dot(side) is > 1e-6 and var offset ? term(state.Axial[i], offset) : 0;
        return sum;
    }

    private (GroupState State, Point Side) Worst(Func<GroupState, Point, double> effect) =>
        Sides.Select(side => (State: states.MaxBy(state => effect(state, side))!, Side: side)).MaxBy(cut => effect(cut.State, cut.Side) / Width(cut.Side));

    /// <param name="sign">1 for the piles that push, and -1 for those that pull.</param>
    private (SpacedBars Mesh, Check Check) Tie(CheckRule rule, int sign)
    {
        var (state, side) = Worst(Moment);
        var force = Moment(state, side) / (Lever * Depth);
        var mesh = Meshes.FirstOrDefault(size => Resistance(size) >= force && Rebar.AreaPerMetre(size) >= 1e6 * LeastSteel * piles.Height, Meshes[^1]);
        var working = new Working()
            .Given("M", Moment(state, side), "kN·m", "pile.symbol.cap-moment")
            .Given("d", Depth, "m", "pile.symbol.effective-depth")
            .Step("T", "{M} / (0.85 · {d})", force, "kN", "pile.symbol.tie")
            .Given("B", Width(side), "m", "pile.symbol.width")
            .Given("a_s", Rebar.AreaPerMetre(mesh), "mm²/m", "pile.symbol.steel")
            .Given("f_yd", Concrete.Fyd, "MPa", "pile.symbol.fyd")
            .Step("T_Rd", "{B} · {a_s} · {f_yd} / 1000", Resistance(mesh), "kN", "pile.symbol.resistance");
        return (mesh, rule.Apply(Id, state.Demand.Combination, force, Resistance(mesh), working));

        double Resistance(SpacedBars size) => Units.BarForce(Width(side) * Rebar.AreaPerMetre(size), Concrete.Fyd);

        double Moment(GroupState of, Point towards) =>
            Math.Max(0, Sum(of, towards, (axial, offset) => sign * axial * Math.Max(0, offset - Column(towards) / 4) + of.FixingMoment));
    }

    /// <summary>The strut to a corner pile, where it meets the bottom bars.</summary>
    private Check Struts()
    {
        var (worst, corner) = (states.MaxBy(state => state.Demand.Most)!.Demand, piles.Places[^1]);
        var reach = double.Hypot(Math.Max(0, corner.X - piles.Foot.Depth / 4), Math.Max(0, corner.Y - piles.Foot.Width / 4));
        var (area, force) = (Math.PI * Math.Pow(design.Pile.Diameter + 2 * BarAxis, 2) / 4, Math.Max(0, worst.Most));
        var stress = Units.KPaToMPa(force / area) * (1 + Math.Pow(reach / (Lever * Depth), 2));
        var strength = 0.75 * (1 - Concrete.Fck / 250) * Concrete.Fcd;
        return Strut.Apply(Id, worst.Combination, stress, strength, Strengths()
            .Given("N", force, "kN", "pile.symbol.axial")
            .Given("A", area, "m²", "pile.symbol.node")
            .Given("a", reach, "m", "pile.symbol.reach")
            .Step("σ", "{N} / (1000 · {A}) · (1 + ({a} / (0.85 · {d}))^2)", stress, "MPa", "pile.symbol.demand")
            .Step("σ_Rd", "0.75 · (1 - {f_ck} / 250) · {f_cd}", strength, "MPa", "pile.symbol.resistance"));
    }

    /// <summary>A pile that pushes near the column counts for less, as in EN 1992-1-1 6.2.2(6). One that pulls counts in full.</summary>
    private Check Cut()
    {
        var (state, side) = Worst(Force);
        var mesh = Sum(state, side, (axial, _) => axial) >= 0 ? bottom : top;
        var (width, steel) = (Width(side), Width(side) * Rebar.AreaPerMetre(mesh));
        var working = new Working()
            .Given("V", Force(state, side), "kN", "pile.symbol.cap-shear")
            .Given("B", width, "m", "pile.symbol.width")
            .Given("d", Depth, "m", "pile.symbol.effective-depth")
            .Given("A_s", steel, "mm²", "pile.symbol.steel");
        return Shear.Apply(
            Id, state.Demand.Combination, Force(state, side), SectionShear.WithoutStirrups(Concrete, width, Depth, steel),
            BeamChecks.ExplainPlainShear(working, Concrete, width, Depth, steel));

        double Force(GroupState of, Point towards) => Math.Abs(Sum(of, towards, (axial, offset) =>
            axial < 0 ? axial : axial * Math.Clamp((offset - Column(towards) / 2 - 0.3 * design.Pile.Diameter) / (2 * Depth), 0.25, 1)));
    }

    /// <summary>On the perimeter that runs just inside each ring of piles, with the push of those beyond it.</summary>
    private Check Punch()
    {
        var (foot, ratio) = (piles.Foot, Rebar.AreaPerMetre(bottom) / (1e6 * Depth));
        var rule = new Punching(ColumnPosition.Interior, foot.Depth, foot.Width, Depth, Concrete, ratio, ratio);
        double[] gaps =
        [
            .. piles.Places.Select(place => double.Hypot(Math.Max(0, Math.Abs(place.X) - foot.Depth / 2), Math.Max(0, Math.Abs(place.Y) - foot.Width / 2)))
                .Select(toAxis => Math.Round(toAxis - 0.3 * design.Pile.Diameter, 6)),
        ];
        var (worst, force, distance) = gaps.Distinct()
            .SelectMany(gap => states.Select(state => (
                State: state,
                Force: state.Axial.Where((axial, i) => axial > 0 && gaps[i] >= gap).Sum(),
                Distance: Math.Clamp(gap, Depth / 2, 2 * Depth))))
            .MaxBy(trial => trial.Force * trial.Distance / rule.Perimeter(trial.Distance));
        var (stress, resistance) = (rule.Stress(force, rule.Perimeter(distance)), rule.ConcreteResistance * 2 * Depth / distance);
        return Cone.Apply(Id, worst.Demand.Combination, stress, resistance, Strengths()
            .Given("V", force, "kN", "pile.symbol.beyond")
            .Given("a", distance, "m", "foundation.symbol.punching-distance")
            .Given("u", rule.Perimeter(distance), "m", "foundation.symbol.perimeter")
            .Step("v_Ed", "{V} / (1000 · {u} · {d})", stress, "MPa", "pile.symbol.demand")
            .Step("κ", "min(2, 1 + √(0.2 / {d}))", SectionShear.SizeFactor(Depth), "", "foundation.symbol.size-factor")
            .Given("ρ", rule.SteelRatio, "", "foundation.symbol.steel-ratio")
            .Step(
                "v_Rd", "2 · {d} / {a} · max(0.12 · {κ} · (100 · {ρ} · {f_ck})^(1 / 3), 0.035 · {κ}^1.5 · √({f_ck}))", resistance, "MPa",
                "pile.symbol.resistance"));
    }

    private Check Crush()
    {
        var worst = states.MaxBy(state => Math.Abs(state.Axial.Sum()))!;
        var perimeter = 2 * (piles.Foot.Depth + piles.Foot.Width);
        var resistance = 0.4 * 0.6 * (1 - Concrete.Fck / 250) * Units.MPaToKPa(Concrete.Fcd) * perimeter * Depth;
        return Crushing.Apply(Id, worst.Demand.Combination, worst.Axial.Sum(), resistance, Strengths()
            .Given("N", worst.Axial.Sum(), "kN", "pile.symbol.group-load")
            .Given("u_0", perimeter, "m", "pile.symbol.perimeter")
            .Step("V_Rd", "0.4 · 0.6 · (1 - {f_ck} / 250) · 1000 · {f_cd} · {u_0} · {d}", resistance, "kN", "pile.symbol.resistance"));
    }

    private Working Strengths() => new Working()
        .Given("d", Depth, "m", "pile.symbol.effective-depth")
        .Given("f_ck", Concrete.Fck, "MPa", "pile.symbol.fck")
        .Given("f_cd", Concrete.Fcd, "MPa", "pile.symbol.fcd");
}
