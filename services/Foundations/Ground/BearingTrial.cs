using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>One base in one combination. Its vertical load is net of the water's push.</summary>
/// <param name="OnStrip">Null for a pad or a raft.</param>
internal sealed record BearingCase(string Combination, bool Seismic, FootingBase Base, LoadedBase? OnStrip = null)
{
    /// <summary>Of a strip between new beams that were not jacked: its old width, and the load that stays on it.</summary>
    public StagedWidening? Staged { get; init; }

    /// <summary>Of the pressure under the old footing over the mean, kPa.</summary>
    public double Surplus => Staged is { } strip ? strip.Surplus((Base.Width - strip.Width) / 2) : 0;

    /// <summary>Adds the surplus to a working that has B, and returns its term in a formula.</summary>
    public string ExplainSurplus(Working working)
    {
        if (Staged is not { } strip) return "";

        working.Given("Q_e", strip.Kept, "kN/m", "footing.symbol.kept").Given("B_e", strip.Width, "m", "footing.symbol.old-width")
            .Step("Δp", "{Q_e} / {B_e} - {Q_e} / {B}", Surplus, "kPa", "footing.symbol.surplus");
        return " + {Δp}";
    }
}

/// <summary>One base, in one loading, on one layer.</summary>
/// <param name="Footing">The base, spread to the top of that layer.</param>
/// <param name="SoilBetween">The stress that the soil between the footing and that layer puts on it, kPa.</param>
/// <param name="PorePressure">At the underside, in a check in total stresses; else 0.</param>
internal sealed record BearingTrial(
    BearingCase Case, FootingBase Footing, SoilLayer Soil, BearingMethod Method, Drainage Drainage, BearingCapacity Capacity,
    double SoilBetween, double PorePressure, double GammaR)
{
    public double Demand => Footing.Load.Vertical + (PorePressure + Case.Surplus) * Footing.EffectiveArea;

    public double Resistance => Math.Max(0, Capacity.UltimatePressure - SoilBetween) * Footing.EffectiveArea / GammaR;

    public Working Explain()
    {
        var (working, load) = (new Working(), Footing.Load);
        if (Case.OnStrip is { SubgradeModulus: { } modulus } onGrid)
        {
            working.Given("k", modulus, "kN/m³", "foundation.symbol.subgrade").Given("x", onGrid.Start, "m", "foundation.symbol.start");
        }

        var source = Case.OnStrip switch
        {
            null => "foundation.symbol.total-vertical",
            { SubgradeModulus: null } => "foundation.symbol.vertical-alone",
            _ => "foundation.symbol.vertical",
        };
        working.Given("V'", load.Vertical, "kN", source)
            .Given("H_B", load.Across, "kN", "foundation.symbol.across")
            .Given("H_L", load.Along, "kN", "foundation.symbol.along")
            .Given("D", Footing.Depth, "m", "foundation.symbol.depth");
        ExplainArea(working, Footing);
        if (Capacity.UltimatePressure <= 0) working.Given("q_lim", 0, "kPa", "foundation.symbol.no-capacity");
        else if (Drainage == Drainage.Drained) ExplainDrained(working);
        else ExplainUndrained(working);

        var surplus = Case.ExplainSurplus(working);
        return working.Given("Δq", SoilBetween, "kPa", "foundation.symbol.soil-between")
            .Given("γ_R", GammaR, "", "foundation.symbol.resistance-factor")
            .Given("u", PorePressure, "kPa", "foundation.symbol.pore-pressure")
            .Step("E_d", surplus.Length == 0 ? "{V'} + {u} · {A'}" : $"{{V'}} + ({{u}}{surplus}) · {{A'}}", Demand, "kN", "foundation.symbol.demand")
            .Step("R_d", "max(0, {q_lim} - {Δq}) · {A'} / {γ_R}", Resistance, "kN", "foundation.symbol.resistance");
    }

    public static Working ExplainArea(Working working, FootingBase footing) => working
        .Given("B", footing.Width, "m", "foundation.symbol.spread-width")
        .Given("L", footing.Length, "m", "foundation.symbol.length")
        .Given("e_B", footing.Load.EccentricityB, "m", "foundation.symbol.eccentricity-across")
        .Given("e_L", footing.Load.EccentricityL, "m", "foundation.symbol.eccentricity-along")
        .Step("A'", "max(0, {B} - 2 · {e_B}) · max(0, {L} - 2 · {e_L})", footing.EffectiveArea, "m²", "foundation.symbol.effective-area");

    private void ExplainDrained(Working working)
    {
        working.Given("φ'", Soil.FrictionAngle!.Value, "°", "foundation.symbol.friction")
            .Given("c'", Capacity.Strength, "kPa", "foundation.symbol.cohesion")
            .Given("q'", Capacity.Overburden, "kPa", "foundation.symbol.overburden")
            .Given("γ*", Capacity.WedgeWeight, "kN/m³", "foundation.symbol.wedge-weight")
            .Given("B'", Footing.ShortSide, "m", "foundation.symbol.short-side");
        List<string> terms = [];
        if (Capacity.Strength > 0) terms.Add("{c'} · " + Factors(working, "c", term => term.C));
        terms.Add("{q'} · " + Factors(working, "q", term => term.Q));
        terms.Add("0.5 · {γ*} · {B'} · " + Factors(working, "γ", term => term.Gamma));
        working.Step("q_lim", string.Join(" + ", terms), Capacity.UltimatePressure, "kPa", "foundation.symbol.ultimate-pressure");
    }

    private void ExplainUndrained(Working working)
    {
        working.Given("c_u", Capacity.Strength, "kPa", "foundation.symbol.undrained-strength")
            .Given("q", Capacity.Overburden, "kPa", "foundation.symbol.overburden");
        var product = Factors(working, "c", term => term.C);
        var factors = Method == BearingMethod.BrinchHansen ? "{N_c} · ({s_c} + {d_c} + {i_c} - 2) · {z_c}" : product;
        working.Step("q_lim", "{c_u} · " + factors + " + {q}", Capacity.UltimatePressure, "kPa", "foundation.symbol.ultimate-pressure");
    }

    /// <summary>Lists the five factors of one term, and returns the formula of their product.</summary>
    private string Factors(Working working, string term, Func<BearingTerms, double> pick)
    {
        var factors = Capacity.Factors;
        working.Given("N_" + term, pick(factors.N), "", "foundation.symbol.bearing-factor")
            .Given("s_" + term, pick(factors.Shape), "", "foundation.symbol.shape-factor")
            .Given("d_" + term, pick(factors.Depth), "", "foundation.symbol.depth-factor")
            .Given("i_" + term, pick(factors.Inclination), "", "foundation.symbol.inclination-factor")
            .Given("z_" + term, pick(factors.Inertia), "", "foundation.symbol.inertia-factor");
        return string.Join(" · ", working.Steps.TakeLast(5).Select(step => "{" + step.Symbol + "}"));
    }
}
