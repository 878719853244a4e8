using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>What the checks of the piles assume, and what they lack.</summary>
internal static class PileNotes
{
    /// <summary>g. EN 1998-5 5.4.2 asks for the kinematic moments above it, in soft ground and under important buildings.</summary>
    private const double Shaking = 0.1;

    public static void Add(AnalysedBuilding building, PileDesign design, FindingsBuilder findings)
    {
        var (given, factors) = (design.Given, design.Ground.Factors);
        Gaps(building, design.Ground, findings);
        findings.Assume(null, "pile.assume.model");
        findings.Assume(null, "pile.assume.site");
        if (given.Profiles > 1) findings.Assume("foundations.piles.profiles", "pile.assume.mean-profile", factors.Mean, 100 * factors.Weakest / factors.Mean);
        else findings.Assume("foundations.piles.profiles", "pile.assume.one-profile", factors.Mean);
        if (building.Basis.Site.WaterDepth is null) findings.Assume("site.waterDepth", "pile.assume.dry");
        if (design.Foundation.SettlementLimit is null)
        {
            findings.Assume("foundations.settlementLimit", "pile.assume.settlement-limit", 1000 * PileSettlement.UsualLimit);
        }

        if (given.Installation == PileInstallation.Micropile) findings.Assume(null, "pile.assume.micropile");
        else if (design.Concrete.Cover is null) findings.Assume($"materials.{design.Foundation.Material}.cover", "pile.assume.cover", 1000 * design.Cover);
        if (given.Installation == PileInstallation.Driven) findings.Assume(null, "pile.assume.driving");

        foreach (var (index, soil, _, _) in design.Ground.Reached)
        {
            var defaults = (soil.PileFriction ?? soil.PileBeta) is null || soil is { UndrainedStrength: not null, PileFriction: null, PileAlpha: null };
            if (defaults) findings.Assume($"site.ground[{index}].pileFriction", "pile.assume.friction", index, PileSoil.HighestShaftStress);
            if (soil.Modulus is null) findings.Assume($"site.ground[{index}].modulus", "pile.assume.modulus", index, PiledGround.SoftModulus);
        }

        if (given.Installation != PileInstallation.Micropile && design.Ground.Reached is [.., { Soil.PileNq: null } tip])
        {
            findings.Assume($"site.ground[{tip.Index}].pileNq", "pile.assume.base", PileSoil.HighestBoredBase, PileSoil.HighestDrivenBase);
        }
    }

    public static void Gaps(AnalysedBuilding building, PiledGround ground, FindingsBuilder findings)
    {
        if (!ground.IsKnown)
        {
            findings.NotChecked(null, "pile.not-checked.ground", ground.NeededDepth);
        }
        else
        {
            foreach (var stratum in ground.Reached.Where(stratum => stratum.Soil.FrictionAngle is null))
            {
                findings.NotChecked(null, "pile.not-checked.friction", stratum.Index);
            }

            foreach (var stratum in ground.Reached.Where(stratum => stratum.Soil.Modulus is null))
            {
                findings.NotChecked(null, "pile.not-checked.modulus", stratum.Index);
            }
        }

        if (building.Hazard.Soil >= SoilCategory.D && building.Basis.Use.Class >= UseClass.III && FootingLoading.PeakAcceleration(building) > Shaking)
        {
            findings.NotChecked(null, "pile.not-checked.kinematic");
        }
    }
}
