using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Piling;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations;

/// <summary>Checks and reinforces the strip footings under the walls of the lowest storey.</summary>
public static class FoundationsStage
{
    /// <summary>The least depth of concrete between the covers that holds two layers of bars in their stirrups, m.</summary>
    private const double LeastCore = 0.08;

    private static readonly CheckRule Width = new("foundation.width", CheckKind.Rule, "NTC 4.5.4, 7.8.1.8", "m");

    public static StageFindings Run(AnalysedBuilding building, PushoverResult? pushover = null)
    {
        var findings = new FindingsBuilder();
        ModelWall[] walls = [.. building.Loads.Model.Walls.Where(wall => wall.Storey == 0)];
        if (building.Building.Foundations.DesignedElsewhere)
        {
            foreach (var wall in walls) findings.DesignedElsewhere(Strip.IdOf(wall), "foundation.designed-elsewhere");
            return findings.Build();
        }

        if (building.Building.Foundations.Kind == FoundationKind.Piles)
        {
            PileFoundation.Run(building, pushover, findings);
            return findings.Build();
        }

        var design = new FootingDesign(building);
        var footing = design.Footing;
        if (Math.Min(footing.Width, footing.Height) < 2 * design.Cover + LeastCore)
        {
            throw new BadInputException("foundations", Messages.Get("foundation.input.too-small", 2 * design.Cover + LeastCore, design.Cover));
        }

        Assume(building, design, findings);
        var bending = Units.MPaToKPa(design.Strengths.ElasticModulus) * footing.Width * Math.Pow(footing.Height, 3) / 12;
        var (loadings, moduli) = (FootingLoading.Ultimate(building, pushover?.Footings ?? [], findings), SoilReactions.SubgradeModuli(design, findings));
        var footprints = new StripLayout(walls, footing.Width, bending).Footprints();
        SoilReactions[] grids = [.. footprints.Select(grid => new SoilReactions(design, grid, loadings, moduli))];
        if (grids.Length > 1) findings.Warn(null, "foundation.warn.separate", grids.Length);

        CheckGround(building, design, grids, findings);
        var reinforcement = new StripReinforcement(design);
        foreach (var grid in grids)
        {
            foreach (var (index, strip) in grid.Footprint.Strips.Index())
            {
                var sizes = new Working()
                    .Given("t", strip.Wall.Thickness, "m", "foundation.symbol.thickness")
                    .Given("B", footing.Width, "m", "foundation.symbol.width");
                findings.Add(Width.AtLeast(strip.Id, footing.Width, strip.Wall.Thickness, sizes));
                reinforcement.Check(strip, new StripDemand(design, grid, index), findings);
            }
        }

        return findings.Build();
    }

    private static void CheckGround(AnalysedBuilding building, FootingDesign design, SoilReactions[] grids, FindingsBuilder findings)
    {
        OverturningCheck.Check(grids, findings);
        Liquefaction.Screen(building, findings);
        if (design.Founding is null)
        {
            findings.NotChecked(null, "foundation.not-checked.ground", design.Footing.Depth);
            return;
        }

        var bearing = new BearingChecks(building, design, findings);
        foreach (var grid in grids) bearing.Check(grid);
        SlidingChecks.Check(design.Founding.Soil, [.. grids.SelectMany(grid => grid.States)], findings);
        new SettlementChecks(design, building.Loads, [.. grids.SelectMany(grid => grid.Footprint.Strips)]).Check(findings);
    }

    private static void Assume(AnalysedBuilding building, FootingDesign design, FindingsBuilder findings)
    {
        findings.Assume(null, "foundation.assume.grid");
        findings.Assume(null, "foundation.assume.stable-site");
        if (building.Basis.Site.WaterDepth is null) findings.Assume("site.waterDepth", "foundation.assume.dry");
        if (design.Concrete.Cover is null) findings.Assume($"materials.{design.Footing.Material}.cover", "foundation.assume.cover", 1000 * design.Cover);
    }
}
