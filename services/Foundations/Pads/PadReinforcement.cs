using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Pads;

/// <summary>The bars of a pad: each way at the bottom, and at the top where a side lifts and hangs from the column.</summary>
internal sealed class PadReinforcement(FootingDesign design, FindingsBuilder findings)
{
    /// <summary>kN·m/m. A smaller moment on the top is rounding.</summary>
    private const double LeastMoment = 0.01;

    private static readonly CheckRule Tie = new("foundation.pad-tie", CheckKind.Strength, "NTC 4.1.2.3.7", "kN/m");
    private static readonly CheckRule PlainTop = new("footing.plain-top", CheckKind.Strength, "NTC 4.1.11, EN 1992-1-1 12.3.1", "kN·m/m");
    private static readonly CheckRule Size = new("foundation.width", CheckKind.Rule, "NTC 7.2.5", "m");

    private readonly MeshDesign mesh = new(design);

    public void Check(Pad pad, IReadOnlyList<PadState> states)
    {
        var id = pad.Foot.Id;
        PadDemand[] demands = [new(pad, along: true, states, mesh.ShearDepth), new(pad, along: false, states, mesh.ShearDepth)];
        var punching = Punching(pad, states);
        var bottom = Array.ConvertAll(demands, Bottom);

        // More steel is worth adding against punching only if it is enough.
        var raised = mesh.Choices.Select(floor => Array.ConvertAll(bottom, layer => layer.Area >= floor.Area ? layer : floor));
        bottom = raised.FirstOrDefault(layers => punching.AtCone(mesh.Ratio(layers[0], layers[1])).Passed, bottom);

        List<Check> checks = [punching.AtFace, punching.AtCone(mesh.Ratio(bottom[0], bottom[1]))];
        List<(MeshLayer, bool)> placed = [];
        var lifts = demands.Any(demand => Math.Max(demand.Top.Static.Value, demand.Top.Seismic.Value) > LeastMoment);
        if (lifts && design.Footing.Existing) checks.Add(CheckPlainTop(id, demands));
        foreach (var place in MeshPlace.All.Where(place => place.Bottom || (lifts && !design.Footing.Existing)))
        {
            var demand = demands[place.Along ? 0 : 1];
            var layer = place.Bottom
                ? bottom[place.Along ? 0 : 1]
                : mesh.Choices.FirstOrDefault(top => top.Area >= mesh.LeastArea(top, mainSteel: false) && top.Carries(demand.Top), mesh.Choices[^1]);
            placed.Add((layer, place.Bottom));
            checks.Add(mesh.CheckBending(id, place, layer, place.Bottom ? demand.Bottom : demand.Top));
            findings.Add(mesh.Schedule(id, place, layer.Bars, demand.Length, demand.Breadth));
        }

        checks.Add(mesh.CheckShear(id, [.. demands.Zip(bottom, (demand, layer) => (demand.Shear, layer))]));
        checks.AddRange(mesh.CheckDetailing(id, placed));
        checks.AddRange(demands.Zip(bottom).Where(side => side.First.IsStubby).Select(side => CheckTie(id, side.First, side.Second))
            .OrderByDescending(check => check.Utilisation).Take(1));
        if (mesh.Designed && checks.Exists(check => !check.Passed)) findings.Warn(id, "foundation.warn.no-fit", design.Footing.Height);

        checks.ForEach(findings.Add);
        var (side, column) = new[] { (pad.Plan.Length, pad.Foot.Depth), (pad.Plan.Width, pad.Foot.Width) }.MaxBy(sizes => sizes.Item2 / sizes.Item1);
        findings.Add(Size.AtLeast(
            id, side, column, new Working().Given("t", column, "m", "foundation.symbol.thickness").Given("B", side, "m", "foundation.symbol.width")));
    }

    /// <summary>An old pad is not taken to have bars at its top.</summary>
    private Check CheckPlainTop(string id, PadDemand[] demands)
    {
        var moment = demands.SelectMany(demand => new[] { demand.Top.Static, demand.Top.Seismic }).MaxBy(peak => peak.Value)!;
        var (height, strength) = (design.Footing.Height, design.Strengths.Fctd);
        var resistance = 0.8 * Units.MPaToKPa(strength) * height * height / 6;
        return PlainTop.Apply(id, moment.Combination, moment.Value, resistance, moment.Explain("M_Ed", "kN·m/m", "foundation.symbol.moment")
            .Given("f_ctd", strength, "MPa", "footing.symbol.old-tension").Given("h_f", height, "m", "foundation.symbol.height")
            .Step("M_Rd", "0.8 · 1000 · {f_ctd} · {h_f}^2 / 6", resistance, "kN·m/m", "foundation.symbol.resistance"));
    }

    private MeshLayer Bottom(PadDemand demand)
    {
        var enough = mesh.Choices.Where(layer => layer.Area >= mesh.LeastArea(layer, mainSteel: true) && layer.Carries(demand.Bottom)
            && (!demand.IsStubby || demand.TieForce(layer) <= Units.BarForce(layer.Area, design.Strengths.Fyd)));
        return enough.FirstOrDefault(layer => demand.Shear.Value <= mesh.ShearResistance(layer)) ?? enough.FirstOrDefault(mesh.Choices[^1]);
    }

    /// <summary>The ground under the column is relied on only while the whole pad presses on it.</summary>
    private PunchingDemand Punching(Pad pad, IReadOnlyList<PadState> states)
    {
        var (plan, foot) = (pad.Plan, pad.Foot);
        var cone = new PunchingCone(ColumnPosition.Interior, foot.Depth, foot.Width, Math.Min(plan.Length - foot.Depth, plan.Width - foot.Width) / 2);
        var cases = states.Select(state =>
        {
            var forces = state.Base.Forces;
            var inKern = 6 * (Math.Abs(forces.Mx) / plan.Length + Math.Abs(forces.My) / plan.Width) <= forces.N - design.PorePressure * plan.Area;
            return new PunchingCase(state.Base.Combination, state.Column, inKern ? state.Column.N / plan.Area : 0);
        });
        return new PunchingDemand(foot, design.Strengths, mesh.ShearDepth, cone, [cone], [.. cases]);
    }

    private Check CheckTie(string id, PadDemand demand, MeshLayer layer)
    {
        var strength = Units.BarForce(layer.Area, design.Strengths.Fyd);
        return Tie.Apply(id, demand.StrutMoment.Combination, demand.TieForce(layer), strength, demand.StrutMoment
            .Explain("M", "kN·m/m", "foundation.symbol.strut-moment")
            .Given("d", layer.EffectiveDepth, "m", "foundation.symbol.effective-depth")
            .Step("T_Ed", "{M} / (0.85 · {d})", demand.TieForce(layer), "kN/m", "foundation.symbol.demand")
            .Given("A_s", layer.Area, "mm²/m", "foundation.symbol.mesh")
            .Given("f_yd", design.Strengths.Fyd, "MPa", "foundation.symbol.fyd")
            .Step("T_Rd", "{A_s} · {f_yd} / 1000", strength, "kN/m", "foundation.symbol.resistance"));
    }
}
