using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Masonry.Elements;
using ReconstructionSuite.Services.Masonry.Existing;
using ReconstructionSuite.Services.Masonry.Infills;
using ReconstructionSuite.Services.Masonry.InPlane;
using ReconstructionSuite.Services.Masonry.Layout;
using ReconstructionSuite.Services.Masonry.Mechanisms;
using ReconstructionSuite.Services.Masonry.OutOfPlane;
using ReconstructionSuite.Services.Masonry.Storeys;

namespace ReconstructionSuite.Services.Masonry;

/// <summary>Checks every wall, infill and parapet of masonry, and designs the steel of those that are reinforced.</summary>
public static class MasonryStage
{
    public static StageFindings Run(AnalysedBuilding analysed)
    {
        var building = new MasonryBuilding(analysed);
        var findings = new FindingsBuilder();
        MaterialNotes.Add(building, findings);
        ElementNotes.Add(building, findings);
        ExistingNotes.Add(building, findings);

        var built = building.Walls.Where(wall => !wall.Type.IsExisting).ToList();
        var geometry = built.SelectMany(GeometryChecks.Of).ToList();
        geometry.ForEach(findings.Add);
        var simple = building.Walls.Count > 0 && AddSimpleBuilding(building, geometry, findings);

        var members = new MemberChecks(building, findings, simple);
        built.ForEach(members.Add);
        foreach (var parapet in building.Model.Parapets.Where(parapet => building.IsOurs(parapet.Type) && !building.Types[parapet.Type].IsExisting))
        {
            members.Add(parapet);
        }

        ExistingChecks.Run(analysed, building, findings);
        InfillChecks.Run(building, findings);
        MechanismChecks.Run(analysed, findings);
        StoreyMethodChecks.Run(analysed, findings);
        AddAdvice(findings.Build(), findings);
        return findings.Build();
    }

    private static void AddAdvice(StageFindings found, FindingsBuilder findings)
    {
        var blownOver = found.WaivedChecks.Where(check => !check.Passed && check.Id == LateralBending.Wind.Id).ToList();
        if (blownOver.Count > 0) findings.Warn(null, "masonry.warn.waived-wind", blownOver.Count, blownOver.Max(check => check.Utilisation));
        if (found.Checks.Any(check => !check.Passed && SpandrelChecks.Made(check))) findings.Warn(null, "masonry.warn.spandrels");

        var torn = found.Limits.Count(limit => limit is { Index: < 1, Check: JointChecks.SeismicId });
        if (torn > 0) findings.Warn(null, "existing-masonry.warn.joints", torn);
    }

    /// <returns>Whether the rules for a simple building replace the analysis.</returns>
    private static bool AddSimpleBuilding(MasonryBuilding building, List<Check> geometry, FindingsBuilder findings)
    {
        const string setting = "analysis.simpleBuildingRules";
        if (building.Typed.IsExisting() || building.Typed.IsTable() || building.Analysis.Method == AnalysisMethod.Storey)
        {
            findings.Assume(null, "existing-masonry.assume.not-simple");
            return false;
        }

        if (building.Model.Members.Count > 0 || building.Model.Walls.DistinctBy(wall => wall.Storey).Count() < building.Model.Storeys.Count)
        {
            findings.Assume(null, "masonry.assume.framed");
            return false;
        }

        var conditions = new SimpleBuildingConditions(building).All(detailed: geometry.TrueForAll(check => check.Passed)).ToList();
        var unmet = conditions.Count(check => !check.Passed);
        var simple = unmet == 0 && building.Typed.Analysis.SimpleBuildingRules;
        conditions.ForEach(simple ? findings.Add : findings.AddWaived);

        if (simple) findings.Assume(setting, "masonry.assume.simple");
        else if (unmet == 0) findings.Assume(setting, "masonry.assume.simple-off");
        else findings.Assume(null, "masonry.assume.not-simple", unmet, conditions.Count);
        return simple;
    }
}
