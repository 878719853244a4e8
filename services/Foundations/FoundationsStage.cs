using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Existing;
using ReconstructionSuite.Services.Foundations.Ground;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Pads;
using ReconstructionSuite.Services.Foundations.Piling;
using ReconstructionSuite.Services.Foundations.Rafts;

namespace ReconstructionSuite.Services.Foundations;

/// <summary>Checks and reinforces the foundations under the walls, columns and infills of the lowest storey.</summary>
public static class FoundationsStage
{
    public static StageFindings Run(AnalysedBuilding building, PushoverResult? pushover = null)
    {
        var (findings, model, footing) = (new FindingsBuilder(), building.Loads.Model, building.Building.Foundations);
        if (footing.Springs) findings.Assume("foundations.springs", "foundation.assume.springs", footing.SubgradeModulus!.Value);
        if (footing.DesignedElsewhere)
        {
            foreach (var element in Footings(model)) findings.DesignedElsewhere(element, "foundation.designed-elsewhere");
            return findings.Build();
        }

        if (footing.Existing) return ExistingFoundations.Assess(building, pushover, findings);

        Liquefaction.Screen(building, findings);
        if (footing.Kind == FoundationKind.Piles)
        {
            PileFoundation.Run(building, pushover, findings);
            return findings.Build();
        }

        var design = new FootingDesign(building);
        design.RequireRoomForBars("foundations", footing.Kind == FoundationKind.Raft ? footing.Height : Math.Min(footing.Width, footing.Height));
        Assume(design, findings);
        var loadings = FootingLoading.Ultimate(building, pushover?.Footings ?? [], findings);
        var bearing = design.Founding is null ? null : new BearingChecks(design, findings);
        if (bearing is null) findings.NotChecked(null, "foundation.not-checked.ground", footing.Depth);
        switch (footing.Kind)
        {
            case FoundationKind.Pads:
                PadFoundation.Check(design, loadings, bearing, findings);
                break;
            case FoundationKind.Raft:
                RaftFoundation.Check(design, loadings, bearing, findings);
                break;
            default:
                CheckStrips(design, loadings, bearing, findings);
                break;
        }

        return findings.Build();
    }

    /// <summary>The ids of those that must be accounted for.</summary>
    internal static IEnumerable<string> Footings(BuildingModel model) =>
        model.WallsOf(0).Select(Strip.IdOf).Concat(model.Joints.Where(joint => joint.Storey < 0).Select(joint => joint.Id));

    private static void CheckStrips(FootingDesign design, IReadOnlyList<FootingLoading> loadings, BearingChecks? bearing, FindingsBuilder findings)
    {
        var lines = GroundLines.Of(design.Model, design.Feet);
        var reached = lines.SelectMany(line => line.Columns).Select(foot => foot.Id).ToHashSet();
        foreach (var foot in design.Feet.Where(foot => !reached.Contains(foot.Id)))
        {
            findings.NotChecked(foot.Id, "foundation.not-checked.no-strip", foot.Column);
        }

        if (lines.Length == 0) return;

        var strips = new StripFoundation(design, lines, [], loadings, findings);
        strips.Check(bearing);
        if (bearing is not null) new SettlementChecks(design, findings).Check([.. strips.LastingLoads()], lines);
    }

    internal static void Assume(FootingDesign design, FindingsBuilder findings)
    {
        findings.Assume(null, "foundation.assume.stable-site");
        if (design.Building.Basis.Site.WaterDepth is null) findings.Assume("site.waterDepth", "foundation.assume.dry");
        if (design.Material is not ConcreteMaterial { Cover: null }) return;

        findings.Assume($"materials.{design.Footing.Material}.cover", "foundation.assume.cover", 1000 * design.Cover);
    }
}
