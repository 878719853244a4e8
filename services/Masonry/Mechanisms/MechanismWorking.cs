using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Mechanisms;

namespace ReconstructionSuite.Services.Masonry.Mechanisms;

/// <summary>The checks of one mechanism, with their working.</summary>
internal sealed class MechanismWorking(Appraiser appraiser, Appraisal appraisal)
{
    public const string Gravity = "G1 + G2 + ψ2 Q";

    private Candidate Candidate => appraisal.Candidate;

    private Activation Work => appraisal.Motion.Work;

    private bool Is2019 => appraiser.At(LimitState.SLV, 0).Is2019;

    public Check LifeSafety() => appraisal.ByDisplacement
        ? Displacement(appraisal.Nonlinear!)
        : Acceleration(Rule(Candidate.Shape.Check, "Circolare 2019 C8.7.1.2.1.7", "g"), LimitState.SLV, appraisal.Linear);

    public Check Damage() => Acceleration(Rule("mechanism.damage", "Circolare 2019 C8.7.1.2.1.5", "g"), LimitState.SLD, appraisal.Damage);

    /// <summary>α0 is positive only if this passes.</summary>
    public Check Stability()
    {
        var holding = Work.Stabilising + Work.Restraining;
        return Rule("mechanism.stability", "Circolare 2019 C8.7.1.2.1", "kN·m").Apply(
            Candidate.Shape.Element, Gravity, Math.Max(0, Work.Thrusting), holding - Math.Min(0, Work.Thrusting),
            VirtualWork().Step("R", "{ΣPδy} + {ΣTδx} - min(0, {ΣFδx})", holding - Math.Min(0, Work.Thrusting), "kN·m", "mechanism.symbol.holding"));
    }

    private CheckRule Rule(string id, string clause, string unit) => new(id, CheckKind.Strength, Is2019 ? clause : "Circolare 2009 C8A.4.2", unit);

    private Check Acceleration(CheckRule rule, LimitState state, LinearCheck check)
    {
        var shaking = appraiser.At(state, Candidate.TiedLevel);
        var working = Oscillator("({ΣPδy} + {ΣTδx} - {ΣFδx}) / {ΣWδx}", Work.Multiplier);
        Place(working, shaking);
        if (Is2019 && Candidate.OwnPeriod is { } period)
        {
            working.Given("T0", period, "s", "mechanism.symbol.own-period").Given("a1", check.Ground, "g", "mechanism.symbol.own-ground")
                .Given("a2", check.AtHeight, "g", "mechanism.symbol.own-floor");
        }
        else working.Given("ag", shaking.Hazard.Ag, "g", "mechanism.symbol.ag").Given("S", shaking.Hazard.S, "", "mechanism.symbol.soil");

        var peak = Is2019 && Candidate.OwnPeriod is not null ? "max({a1}, {a2})" : "max({ag} · {S}, {az})";
        working.Given("q", check.BehaviourFactor, "", "mechanism.symbol.q").Step("aD", peak + " / {q}", check.Demand, "g", "mechanism.symbol.demand");
        return rule.Apply(Candidate.Shape.Element, state.ToString(), check.Demand, Math.Max(0, check.Acceleration), working);
    }

    private Check Displacement(NonlinearCheck check)
    {
        var working = Oscillator("({ΣPδy} - {ΣFδx}) / {ΣWδx}", Work.PersistentMultiplier)
            .Given("θ0", Work.CollapseRotation!.Value, "", "mechanism.symbol.rotation")
            .Step("d0", "{θ0} · {ΣWδx²} / {ΣWδx}", Work.CollapseDisplacement!.Value, "m", "mechanism.symbol.collapse");
        if (Candidate.SlipRotation is { } slip) working.Given("θs", slip, "", "mechanism.symbol.slip");
        var period = Is2019
            ? "1.68 · π · √({du} / (9.81 · {a0} · (1 - {du} / {d0})))"
            : "2 · π · √(0.4 · {du} / (9.81 · {a0} · (1 - 0.4 · {du} / {d0})))";
        var capacity = Candidate.SlipRotation is null ? "0.4 · {d0}" : "min(0.4, {θs} / {θ0}) · {d0}";
        working.Step("du", capacity, check.Capacity, "m", "mechanism.symbol.capacity")
            .Step("T", period, check.Period, "s", "mechanism.symbol.secant-period");
        Place(working, appraiser.At(LimitState.SLV, Candidate.Level));
        working.Given("ξ", check.Damping, "%", "mechanism.symbol.damping").Given("d1", check.Ground, "m", "mechanism.symbol.ground-displacement")
            .Given("d2", check.AtHeight, "m", "mechanism.symbol.floor-displacement")
            .Step("dD", "max({d1}, {d2})", check.Demand, "m", "mechanism.symbol.demand");
        return Rule(Candidate.Shape.Check, "Circolare 2019 C8.7.1.2.1.8", "m").Apply(Candidate.Shape.Element, "SLV", check.Demand, check.Capacity, working);
    }

    private Working VirtualWork()
    {
        var shape = Candidate.Shape;
        var working = new Working().Given("l", shape.End - shape.Start, "m", "mechanism.symbol.length")
            .Given("z0", shape.HingeLevel, "m", "mechanism.symbol.hinge")
            .Given("h", shape.Height, "m", "mechanism.symbol.height").Given("t", shape.Thickness, "m", "mechanism.symbol.thickness");
        if (appraisal.Motion.MiddleHinge is { } middle) working.Given("h1", middle, "m", "mechanism.symbol.middle-hinge");
        return working.Given("ΣPδy", Work.Stabilising, "kN·m", "mechanism.symbol.stabilising")
            .Given("ΣTδx", Work.Restraining, "kN·m", "mechanism.symbol.restraining")
            .Given("ΣFδx", Work.Thrusting, "kN·m", "mechanism.symbol.thrusting");
    }

    private Working Oscillator(string formula, double multiplier) => VirtualWork()
        .Given("ΣW", Work.MovingWeight, "kN", "mechanism.symbol.weight").Given("ΣWδx", Work.Inertia, "kN·m", "mechanism.symbol.inertia")
        .Given("ΣWδx²", Work.InertiaSquared, "kN·m²", "mechanism.symbol.inertia-squared")
        .Step("α0", formula, multiplier, "", "mechanism.symbol.multiplier")
        .Step("e*", "{ΣWδx}^2 / ({ΣW} · {ΣWδx²})", Work.MassFraction, "", "mechanism.symbol.mass-fraction")
        .Given("FC", Candidate.Confidence, "", "mechanism.symbol.confidence")
        .Step("a0", "{α0} / ({e*} · {FC})", LinearCheck.ActivationAcceleration(multiplier, Work.MassFraction, Candidate.Confidence), "g",
            "mechanism.symbol.activation");

    private static void Place(Working working, Shaking shaking)
    {
        working.Given("z", shaking.Level, "m", "mechanism.symbol.level").Given("H", shaking.Building.Height, "m", "mechanism.symbol.building-height")
            .Given("γ1", shaking.Building.Participation, "", "mechanism.symbol.participation")
            .Given("T1", shaking.Building.Period, "s", "mechanism.symbol.period")
            .Given("Se", shaking.BuildingAcceleration, "g", "mechanism.symbol.spectrum");
        if (shaking.Is2019) working.Given("ξ1", shaking.Building.Damping, "%", "mechanism.symbol.building-damping");
        working.Step(
            "az", "{Se} · {z} / {H} · {γ1}" + (shaking.Is2019 ? " · √(1 + 0.0004 · {ξ1}^2)" : ""), shaking.FloorAcceleration, "g",
            "mechanism.symbol.floor");
    }
}
