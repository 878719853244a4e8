using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>All that reaches the underside of a pad or a raft at one instant, about its centre and with X along its length.</summary>
/// <param name="Carried">The part of the vertical force that the building brings, which may be a pull, kN. The water's push is in neither.</param>
internal sealed record BaseState(string Combination, bool Seismic, BaseForces Forces, double Carried);

/// <summary>The checks of a rectangle that bears on the ground as one body.</summary>
internal sealed class RigidBase(FootingDesign design, string id, FootingPlan plan)
{
    /// <summary>On the water's push, outside an earthquake. NTC 2018 Tab. 6.2.III.</summary>
    private const double Destabilising = 1.1;

    private static readonly CheckRule Overturning = new("foundation.overturning", CheckKind.Strength, "NTC 2.6.1, C7.11.5.3.1", "kN·m");
    private static readonly CheckRule Uplift = new("foundation.uplift", CheckKind.Strength, "NTC 6.2.4.2, 2.6.1", "kN");

    private double Water => design.PorePressure * plan.Area;

    /// <param name="equilibrium">The states of least weight, outside the earthquake.</param>
    /// <param name="bearing">Null if the ground is not known.</param>
    public void Check(IReadOnlyList<BaseState> states, IEnumerable<BaseState> equilibrium, BearingChecks? bearing, FindingsBuilder findings)
    {
        BaseState[] lightest = [.. equilibrium, .. states.Where(state => state.Seismic)];
        findings.Add(Overturn(lightest));
        if (lightest.Any(state => Lifting(state) > 0)) findings.Add(Lift(lightest));

        // A base that has lifted off has failed already, and bears on nothing.
        (BaseState State, FootingBase Base)[] pressing = [.. states.Where(state => state.Forces.N > Water).Select(state => (state, Base(state)))];
        if (bearing is null || pressing.Length == 0) return;

        bearing.Check(id, [.. pressing.Select(loaded => new BearingCase(loaded.State.Combination, loaded.State.Seismic, loaded.Base))]);
        if (design.Founding is not { } founding) return;

        SlidingChecks.Check(id, founding.Soil, [.. pressing.Select(loaded => Sliding(loaded.State, loaded.Base))], findings);
    }

    private static SlidingCase Sliding(BaseState state, FootingBase footing) => new(
        state.Combination, state.Seismic, footing.Load.Vertical, footing.Load.Horizontal, state.Forces.Twist,
        Math.Max(0.01, Math.Max(footing.EffectiveLength, footing.EffectiveWidth) / 4), footing.EffectiveArea);

    /// <summary>Its width is the shorter side, however the pad is turned.</summary>
    private FootingBase Base(BaseState state)
    {
        var (forces, vertical) = (state.Forces, state.Forces.N - Water);
        var (x, y) = ((Side: plan.Length, Push: forces.Hx, Moment: forces.Mx), (Side: plan.Width, Push: forces.Hy, Moment: forces.My));

        // A square fails across the side that the eccentricity shortens more.
        var (across, along) = (plan.Width, -Math.Abs(y.Moment)).CompareTo((plan.Length, -Math.Abs(x.Moment))) <= 0 ? (y, x) : (x, y);
        var load = new BaseLoad(vertical, Math.Abs(across.Push), Math.Abs(along.Push), Math.Abs(across.Moment) / vertical, Math.Abs(along.Moment) / vertical);
        return new FootingBase(across.Side, along.Side, design.Footing.Depth, load) { DepthFactors = design.Footing.DepthFactors ?? true };
    }

    private double Push(BaseState state) => (state.Seismic ? 1 : Destabilising) * Water;

    private double Lifting(BaseState state) => Push(state) + Math.Max(0, -state.Carried);

    private Check Overturn(BaseState[] states)
    {
        var (state, moment, side) = states
            .SelectMany(state =>
                new[] { (State: state, Moment: state.Forces.Mx, Side: plan.Length), (State: state, Moment: state.Forces.My, Side: plan.Width) })
            .MaxBy(edge => CheckRule.Utilisation(edge.Moment, Holding(edge.State, edge.Side)));
        return Overturning.Apply(id, state.Combination, moment, Holding(state, side), new Working()
            .Given("M_Ed", Math.Abs(moment), "kN·m", "foundation.symbol.overturning-moment")
            .Given("V", state.Forces.N, "kN", "foundation.symbol.gross-vertical")
            .Given("U", Push(state), "kN", "foundation.symbol.water-push")
            .Given("l", side, "m", "foundation.symbol.tipping-side")
            .Step("M_Rd", "max(0, {V} - {U}) · {l} / 2", Holding(state, side), "kN·m", "foundation.symbol.resistance"));

        double Holding(BaseState state, double side) => Math.Max(0, state.Forces.N - Push(state)) * side / 2;
    }

    private Check Lift(BaseState[] states)
    {
        var worst = states.MaxBy(state => CheckRule.Utilisation(Lifting(state), Weight(state)))!;
        return Uplift.Apply(id, worst.Combination, Lifting(worst), Weight(worst), new Working()
            .Given("U", Push(worst), "kN", "foundation.symbol.water-push")
            .Given("N", worst.Carried, "kN", "foundation.symbol.carried")
            .Given("G", worst.Forces.N - worst.Carried, "kN", "foundation.symbol.own-weight")
            .Step("E_d", "{U} + max(0, -{N})", Lifting(worst), "kN", "foundation.symbol.demand")
            .Step("R_d", "{G} + max(0, {N})", Weight(worst), "kN", "foundation.symbol.resistance"));

        static double Weight(BaseState state) => state.Forces.N + Math.Max(0, -state.Carried);
    }
}
