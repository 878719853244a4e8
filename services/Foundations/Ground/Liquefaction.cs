using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Foundations.Liquefaction;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>Saturated ground with no undrained strength may be sand. Unless NTC 7.11.3.4.2 exempts the site, someone must show that it is safe.</summary>
internal static class Liquefaction
{
    /// <summary>g and m.</summary>
    private const double LeastAcceleration = 0.1, DeepestWater = 15;

    /// <summary>Ground below this does not liquefy, m.</summary>
    private const double DeepestLayer = 20;

    /// <summary>NTC leaves the margin to the designer; this is that of EN 1998-5.</summary>
    private const double Safety = 1.25;

    private const int Steps = 20;

    private static readonly CheckRule Rule = new("liquefaction.layer", CheckKind.Strength, "NTC 7.11.3.4.3", "");

    /// <summary>A tested layer fails.</summary>
    public static bool IsShown(AnalysedBuilding building)
    {
        var findings = new FindingsBuilder();
        Screen(building, findings);
        return findings.Build().Checks.Any(check => !check.Passed);
    }

    /// <summary>Every kind of foundation comes through here, so it also says when the ground is only assumed.</summary>
    public static void Screen(AnalysedBuilding building, FindingsBuilder findings)
    {
        var (site, hazard) = (building.Basis.Site, building.Hazard.LimitStates[LimitState.SLV]);
        if (site.GroundAssumed)
        {
            findings.Assume("site.ground", "liquefaction.assume.ground");
            findings.Warn(null, "liquefaction.warn.ground");
        }

        // The exemption for deep water holds for shallow foundations only.
        var deepest = building.Building.Foundations.Kind == FoundationKind.Piles ? DeepestLayer : DeepestWater;
        if (site.WaterDepth is not { } water || water > deepest || hazard.Ag * hazard.S < LeastAcceleration) return;

        var ground = new GroundProfile(site.Ground, water);
        var submerged = ground.Strata.Where(stratum => stratum.Top < DeepestLayer && stratum.Bottom > water && water < DeepestLayer).ToList();
        var unknown = false;
        foreach (var stratum in submerged.Where(stratum => stratum.Soil.UndrainedStrength is null || IsTested(stratum.Soil)))
        {
            var soil = stratum.Soil;
            if (soil.GradingExcludesLiquefaction) findings.Assume($"site.ground[{stratum.Index}]", "liquefaction.assume.grading", stratum.Index);
            else if (IsDense(soil)) findings.Assume($"site.ground[{stratum.Index}]", "liquefaction.assume.dense", stratum.Index);
            else if (IsTested(soil)) findings.Add(Check(site, ground, stratum, hazard.Ag * hazard.S, findings));
            else unknown = true;
        }

        if (unknown && site.LiquefactionExcluded) findings.DesignedElsewhere("site", "foundation.liquefaction-excluded");
        else if (unknown) findings.NotChecked(null, "foundation.not-checked.liquefaction", water);
        else if (submerged.Count > 0 && ground.KnownDepth < DeepestLayer && !site.LiquefactionExcluded)
        {
            // What lies under a tested sand is not known to be as good; a profile of fine soil is taken to go on.
            if (submerged[^1].Soil.UndrainedStrength is null) findings.NotChecked(null, "liquefaction.not-checked.depth", ground.KnownDepth, DeepestLayer);
            else findings.Assume("site.ground", "liquefaction.assume.last-layer", ground.KnownDepth);
        }
    }

    private static bool IsTested(SoilLayer soil) => soil.BlowCount is not null || soil.ConeResistance is not null;

    /// <summary>By every test that is given.</summary>
    private static bool IsDense(SoilLayer soil) =>
        IsTested(soil) && soil.BlowCount is not <= CyclicStress.DenseBlowCount && soil.ConeResistance is not <= CyclicStress.DenseConeResistance;

    private static Check Check(Site site, GroundProfile ground, Stratum stratum, double acceleration, FindingsBuilder findings)
    {
        var magnitude = site.Magnitude ?? CyclicStress.ReferenceMagnitude;
        if (site.Magnitude is null) findings.Assume("site.magnitude", "liquefaction.assume.magnitude", magnitude);
        findings.Assume(null, "liquefaction.assume.method", Safety);

        var (top, bottom) = (Math.Max(stratum.Top, site.WaterDepth!.Value), Math.Min(stratum.Bottom, DeepestLayer));
        var depth = Enumerable.Range(0, Steps + 1).Select(step => Math.Max(0.01, double.Lerp(top, bottom, (double)step / Steps)))
            .MaxBy(z => Demand(z) / CyclicStress.OverburdenFactor(ground.EffectiveStress(z)));
        var (scaling, overburden) = (CyclicStress.MagnitudeFactor(magnitude), CyclicStress.OverburdenFactor(ground.EffectiveStress(depth)));
        var working = new Working()
            .Given("z", depth, "m", "liquefaction.symbol.depth")
            .Given("a_max", acceleration, "g", "liquefaction.symbol.acceleration")
            .Given("σ_v", ground.TotalStress(depth), "kPa", "liquefaction.symbol.total")
            .Given("σ'_v", ground.EffectiveStress(depth), "kPa", "liquefaction.symbol.effective")
            .Given("r_d", CyclicStress.DepthFactor(depth), "", "liquefaction.symbol.depth-factor")
            .Step("CSR", "0.65 · {a_max} · {σ_v} / {σ'_v} · {r_d}", Demand(depth), "", "liquefaction.symbol.demand")
            .Given("M", magnitude, "", "liquefaction.symbol.magnitude")
            .Step("MSF", "10^2.24 / {M}^2.56", scaling, "", "liquefaction.symbol.scaling")
            .Step("K_σ", "min(1, (100 / {σ'_v})^0.3)", overburden, "", "liquefaction.symbol.overburden");
        var capacity = Resistance(stratum.Soil, working) * scaling * overburden / Safety;
        working.Given("FS", Safety, "", "liquefaction.symbol.safety")
            .Step("R_d", "{CRR} · {MSF} · {K_σ} / {FS}", capacity, "", "liquefaction.symbol.capacity");

        var check = Rule.Apply($"site/layer-{stratum.Index + 1}", "SLV", Demand(depth), capacity, working);
        if (!check.Passed) findings.Warn(check.Element, "liquefaction.warn.liquefies");
        return check;

        double Demand(double z) => CyclicStress.Demand(acceleration, ground.TotalStress(z), ground.EffectiveStress(z), z);
    }

    /// <summary>CRR, from the weaker of the tests that are given.</summary>
    private static double Resistance(SoilLayer soil, Working working)
    {
        var blows = soil.BlowCount is { } count ? Math.Min(CyclicStress.DenseBlowCount, CyclicStress.CleanSandBlowCount(count, soil.Fines ?? 0)) : double.NaN;
        var fromBlows = CyclicStress.ResistanceFromBlows(blows);
        if (soil.ConeResistance is { } cone && CyclicStress.ResistanceFromCone(cone) is var fromCone && !(fromBlows < fromCone))
        {
            working.Given("q_c1N", cone, "", "liquefaction.symbol.cone").Step(
                "CRR", cone < 50 ? "0.833 · {q_c1N} / 1000 + 0.05" : "93 · (min({q_c1N}, 160) / 1000)^3 + 0.08", fromCone, "",
                    "liquefaction.symbol.resistance");
            return fromCone;
        }

        working.Given("N", blows, "", "liquefaction.symbol.blows")
            .Step("CRR", "1 / (34 - {N}) + {N} / 135 + 50 / (10 · {N} + 45)^2 - 1 / 200", fromBlows, "", "liquefaction.symbol.resistance");
        return fromBlows;
    }
}
