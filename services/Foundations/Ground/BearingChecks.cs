using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>The bearing capacity of strips, pads and rafts, on the founding layer and on those below it.</summary>
internal sealed class BearingChecks
{
    /// <summary>In widths below the base. At this depth a fifth of the pressure is left.</summary>
    private const double Reach = 4;

    /// <summary>D/B, beyond which a footing no longer fails as a shallow one.</summary>
    private const double DeepestEmbedment = 4;

    private const string Clause = "NTC 6.4.2.1, 7.11.5.3.1";

    private static readonly CheckRule Drained = new("foundation.bearing-drained", CheckKind.Strength, Clause, "kN");
    private static readonly CheckRule Undrained = new("foundation.bearing-undrained", CheckKind.Strength, Clause, "kN");

    private static readonly CheckRule Pressure = new("footing.bearing-pressure", CheckKind.Strength, Clause, "kN");

    private readonly FootingDesign design;
    private readonly FindingsBuilder findings;
    private readonly BearingMethod method;
    private readonly Dictionary<double, Stratum[]> strataByWidth = [];
    private readonly double soilKh;
    private readonly GeotechnicalFactors seismicFactors = GeotechnicalFactors.M1R3;

    public BearingChecks(FootingDesign design, FindingsBuilder findings)
    {
        (this.design, this.findings) = (design, findings);
        var (building, footing) = (design.Building, design.Footing);
        method = footing.Method ?? BearingMethod.BrinchHansen;
        if (footing.BearingPressure is not null) return;

        var hazard = building.Hazard.LimitStates[LimitState.SLV];
        if (footing.SoilInertia != false && GeotechnicalFactors.SoilAccelerationShare(hazard.Ag, building.Hazard.Soil) is { } share)
        {
            soilKh = share * ResponseSpectrum.Of(hazard).PeakGroundAcceleration;
            seismicFactors = seismicFactors.WithSoilInertia(building.Basis.Code);
            findings.Assume("foundations.soilInertia", "foundation.assume.soil-inertia", soilKh, seismicFactors.Bearing);
        }

        if (footing.Method is null) findings.Assume("foundations.method", "foundation.assume.method");
        if (footing is { DepthFactors: null, Depth: > 0 }) findings.Assume("foundations.depthFactors", "foundation.assume.depth-factors");
    }

    public void Check(SoilReactions reactions)
    {
        var bases = reactions.Alone.Concat(reactions.States.SelectMany(state => state.Bases));
        foreach (var ofElement in bases.GroupBy(loaded => loaded.Element))
        {
            Check(ofElement.Key, [.. ofElement.Select(loaded => new BearingCase(loaded.Loading.Combination, loaded.Loading.Seismic, loaded.Base, loaded))]);
        }
    }

    /// <param name="cases">Of bases that are all as wide.</param>
    public void Check(string element, IReadOnlyList<BearingCase> cases)
    {
        if (design.Footing.BearingPressure is { } given)
        {
            findings.Add(Against(element, given, cases));
            return;
        }

        var first = cases[0].Base;
        var strata = Strata(first.StripLength is null ? Math.Min(first.Width, first.Length) : first.Width);
        foreach (var drainage in Enum.GetValues<Drainage>())
        {
            var trials =
                from loaded in cases
                from stratum in strata
                where stratum.Soil.IsChecked(drainage, loaded.Seismic)
                select Try(loaded, stratum, drainage);
            if (trials.MaxBy(trial => trial.Resistance > 0 ? trial.Demand / trial.Resistance : double.MaxValue) is not { } worst) continue;

            findings.Add(
                (drainage == Drainage.Drained ? Drained : Undrained).Apply(element, worst.Case.Combination, worst.Demand, worst.Resistance, worst.Explain()));
        }
    }

    private Check Against(string element, double pressure, IReadOnlyList<BearingCase> cases)
    {
        var worst = cases.MaxBy(loaded => CheckRule.Utilisation(Demand(loaded), pressure * loaded.Base.EffectiveArea))!;
        var working = new Working().Given("V'", worst.Base.Load.Vertical, "kN", "foundation.symbol.total-vertical");
        var surplus = worst.ExplainSurplus(BearingTrial.ExplainArea(working, worst.Base));
        working.Given("u", design.PorePressure, "kPa", "foundation.symbol.pore-pressure")
            .Step("E_d", $"{{V'}} + ({{u}}{surplus}) · {{A'}}", Demand(worst), "kN", "foundation.symbol.demand")
            .Given("q_d", pressure, "kPa", "footing.symbol.design-pressure")
            .Step("R_d", "{q_d} · {A'}", pressure * worst.Base.EffectiveArea, "kN", "foundation.symbol.resistance");
        return Pressure.Apply(element, worst.Combination, Demand(worst), pressure * worst.Base.EffectiveArea, working);

        double Demand(BearingCase loaded) => loaded.Base.Load.Vertical + (design.PorePressure + loaded.Surplus) * loaded.Base.EffectiveArea;
    }

    /// <summary>The layers within reach of a base, and what is missing or assumed about them.</summary>
    private Stratum[] Strata(double width)
    {
        if (strataByWidth.TryGetValue(width, out var known)) return known;

        var depth = design.Footing.Depth;
        Stratum[] strata = [.. design.Ground.Between(depth, depth + Reach * width)];
        if (depth > DeepestEmbedment * width) findings.NotChecked(null, "foundation.not-checked.deep", depth / width);
        if (design.Ground.KnownDepth < depth + Reach * width) findings.Assume("site.ground", "foundation.assume.last-layer", design.Ground.KnownDepth);

        // Every soil drains in the end, so cu alone is not enough.
        foreach (var stratum in strata.Where(stratum => stratum.Soil.FrictionAngle is null))
        {
            findings.NotChecked(null, "foundation.not-checked.friction", stratum.Index);
        }

        if (strata.All(stratum => stratum.Soil.UndrainedStrength is null)) findings.Assume("site.ground", "foundation.assume.free-draining");
        return strataByWidth[width] = strata;
    }

    private BearingTrial Try(BearingCase loaded, Stratum stratum, Drainage drainage)
    {
        var (ground, depth, seismic) = (design.Ground, design.Footing.Depth, loaded.Seismic);
        var footing = stratum.Top > depth ? loaded.Base.SpreadTo(stratum.Top) : loaded.Base;
        var capacity = BearingCapacity.Of(method, drainage, footing, stratum.Soil, ground, seismic ? soilKh : 0);
        var soilBetween = drainage == Drainage.Drained
            ? ground.EffectiveStress(footing.Depth) - ground.EffectiveStress(depth)
            : ground.TotalStress(footing.Depth) - ground.TotalStress(depth);
        var factor = (seismic ? seismicFactors : GeotechnicalFactors.M1R3).Bearing;
        var porePressure = drainage == Drainage.Drained ? 0 : design.PorePressure;
        return new BearingTrial(
            stratum.Top > depth ? loaded with { Staged = null } : loaded, footing, stratum.Soil, method, drainage, capacity, soilBetween, porePressure, factor);
    }
}
