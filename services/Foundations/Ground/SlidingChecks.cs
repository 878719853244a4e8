using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>The forces on the underside of a grid, a pad or a raft.</summary>
/// <param name="Vertical">Net of the water's push.</param>
/// <param name="MeanRadius">The lever with which friction resists the torque.</param>
internal sealed record SlidingCase(
    string Combination, bool Seismic, double Vertical, double Horizontal, double Torque, double MeanRadius, double EffectiveArea)
{
    public static SlidingCase Of(GridState state) => new(
        state.Actions.Loading.Combination, state.Actions.Loading.Seismic, state.Actions.Vertical, state.Actions.Horizontal.Norm, state.Torque,
        state.MeanRadius, state.NetEffectiveArea);
}

/// <summary>Each grid, pad or raft slides as one body, on its underside alone: the ground beside it is given no credit.</summary>
internal static class SlidingChecks
{
    private const string Clause = "NTC 6.4.2.1, 7.11.5.3.1";

    private static readonly CheckRule Drained = new("foundation.sliding-drained", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule Undrained = new("foundation.sliding-undrained", CheckKind.Strength, Clause, "kN");

    public static void Check(string element, SoilLayer soil, IReadOnlyList<SlidingCase> states, FindingsBuilder findings)
    {
        foreach (var drainage in Enum.GetValues<Drainage>())
        {
            SlidingCase[] relevant = [.. states.Where(state => soil.IsChecked(drainage, state.Seismic))];
            if (relevant.Length > 0) findings.Add(Check(element, drainage, soil, relevant));
        }
    }

    private static Check Check(string element, Drainage drainage, SoilLayer soil, IReadOnlyList<SlidingCase> states)
    {
        var factor = GeotechnicalFactors.M1R3.Sliding;
        var worst = states.MaxBy(state => CheckRule.Utilisation(Demand(state), Resistance(state)))!;
        var working = new Working()
            .Given("H", worst.Horizontal, "kN", "foundation.symbol.horizontal")
            .Given("T", Math.Abs(worst.Torque), "kN·m", "foundation.symbol.torque")
            .Given("r", worst.MeanRadius, "m", "foundation.symbol.mean-radius")
            .Step("E_d", "√({H}^2 + ({T} / {r})^2)", Demand(worst), "kN", "foundation.symbol.demand")
            .Given("γ_R", factor, "", "foundation.symbol.resistance-factor");
        if (drainage == Drainage.Drained)
        {
            working.Given("V'", Math.Max(0, worst.Vertical), "kN", "foundation.symbol.total-vertical")
                .Given("μ", BearingCapacity.FrictionCoefficient(soil), "", "foundation.symbol.friction-coefficient")
                .Step("R_d", "{V'} · {μ} / {γ_R}", Resistance(worst), "kN", "foundation.symbol.resistance");
        }
        else
        {
            working.Given("A'", worst.EffectiveArea, "m²", "foundation.symbol.effective-area")
                .Given("c_u", soil.UndrainedStrength!.Value, "kPa", "foundation.symbol.undrained-strength")
                .Step("R_d", "{A'} · {c_u} / {γ_R}", Resistance(worst), "kN", "foundation.symbol.resistance");
        }

        return (drainage == Drainage.Drained ? Drained : Undrained).Apply(element, worst.Combination, Demand(worst), Resistance(worst), working);

        double Resistance(SlidingCase state) => BearingCapacity.Sliding(drainage, soil, state.Vertical, state.EffectiveArea) / factor;
    }

    /// <summary>Force and torque draw on the same friction, and interact on an ellipse.</summary>
    private static double Demand(SlidingCase state) => double.Hypot(state.Horizontal, state.Torque / state.MeanRadius);
}
