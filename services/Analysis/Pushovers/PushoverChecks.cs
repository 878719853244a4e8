using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>The checks of the whole building, each on the worst of the curves.</summary>
internal sealed class PushoverChecks(AnalysedBuilding building, IReadOnlyList<PushoverCurve> curves)
{
    public static readonly CheckRule Stands = new("pushover.stands", CheckKind.Strength, "NTC 7.8.1.5.4", "");

    private const string Clause = "NTC 7.8.1.6, C7.3.4.2, C7.8.1.5.4";

    public static readonly Dictionary<LimitState, CheckRule> Displacements = new()
    {
        [LimitState.SLO] = new("pushover.operation", CheckKind.Service, Clause, "m"),
        [LimitState.SLD] = new("pushover.damage", CheckKind.Service, Clause, "m"),
        [LimitState.SLV] = new("pushover.life-safety", CheckKind.Strength, Clause, "m"),
        [LimitState.SLC] = new("pushover.collapse", CheckKind.Strength, Clause, "m"),
    };

    public static readonly Dictionary<LimitState, CheckRule> Forces = new()
    {
        [LimitState.SLV] = new("pushover.q-life-safety", CheckKind.Strength, "NTC 7.8.1.6, C7.8.1.6", ""),
        [LimitState.SLC] = new("pushover.q-collapse", CheckKind.Strength, "NTC 7.8.1.6, C7.8.1.6", ""),
    };

    /// <summary>A curve that the solver cut short says nothing of the building; the stage lists it as not checked.</summary>
    public static bool IsFlat(PushoverCurve curve) => curve is { Bilinear: null, End: not CurveEnd.NotConverged };

    public static string Name(LimitState state, PushoverCurve curve) => $"{state} {curve.Case.Name}";

    public IEnumerable<(LimitState State, Check Check)> All()
    {
        if (curves.FirstOrDefault(IsFlat) is { } flat)
        {
            yield return (LimitState.SLV, Stands.Apply(Balance.Building, building.Building.IsExisting() ? Name(LimitState.SLV, flat) : flat.Case.Name, 1, 0));
        }

        var judged = curves.Where(curve => curve.Bilinear is not null).ToList();
        foreach (var state in judged.Take(1).SelectMany(curve => curve.LimitStates.Keys))
        {
            yield return (
                state, Displacement(state, judged.MaxBy(curve => Math.Round(curve.LimitStates[state].Demand / curve.LimitStates[state].Capacity, 6))!));
            if (Forces.TryGetValue(state, out var rule))
            {
                var worst = judged.MaxBy(curve => Math.Round(curve.LimitStates[state].QStar, 6))!;
                yield return (state, rule.Apply(
                    Balance.Building, Name(state, worst), worst.LimitStates[state].QStar, MasonryLimitStates.QStarLimit(state), QStar(state, worst)));
            }
        }
    }

    private static Working QStar(LimitState state, PushoverCurve curve)
    {
        var safety = curve.LimitStates[state];
        return new Working()
            .Given("m*", curve.Oscillator.Mass, "t", "pushover.symbol.mass")
            .Given("F*y", curve.Bilinear!.YieldForce, "kN", "pushover.symbol.yield-force")
            .Given("d*y", curve.Bilinear.YieldDisplacement, "m", "pushover.symbol.yield-displacement")
            .Step("T*", "2 · π · √({m*} · {d*y} / {F*y})", safety.Period, "s", "pushover.symbol.period")
            .Given("Se", safety.Acceleration, "g", "pushover.symbol.acceleration")
            .Step("q*", "9.81 · {Se} · {m*} / {F*y}", safety.QStar, "", "pushover.symbol.q-star");
    }

    private Check Displacement(LimitState state, PushoverCurve curve)
    {
        var (safety, hazard) = (curve.LimitStates[state], building.Hazard.LimitStates[state]);
        var amplified = new N2(curve.Oscillator, curve.Bilinear!, hazard).IsAmplified(safety.QStar);
        var working = QStar(state, curve)
            .Given("Γ", curve.Oscillator.Participation, "", "pushover.symbol.participation")
            .Given("TC", hazard.Tc, "s", "pushover.symbol.corner")
            .Step("dmax", amplified ? "{Γ} · {d*y} · (1 + ({q*} - 1) · {TC} / {T*})" : "{Γ} · {d*y} · {q*}", safety.Demand, "m", "pushover.symbol.demand");
        if (state is LimitState.SLV or LimitState.SLC)
        {
            working.Given("d*u", curve.Bilinear!.UltimateDisplacement, "m", "pushover.symbol.ultimate").Step(
                "dC", FormattableString.Invariant($"{MasonryLimitStates.ShareOfUltimate(building.Basis.Code, state)} · {{Γ}} · {{d*u}}"), safety.Capacity, "m",
                "pushover.symbol.capacity");
        }
        else
        {
            working.Given(
                "dC", safety.Capacity, "m",
                CurveAssessment.HasDamageRuleOfExisting(building) ? "pushover.symbol.old-damage" : "pushover.symbol.damage-capacity");
        }

        return Displacements[state].Apply(Balance.Building, Name(state, curve), safety.Demand, safety.Capacity, working);
    }
}
