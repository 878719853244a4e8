using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Storeys;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Storeys;

/// <summary>A drawn building is judged on its frame, as by the other methods. A table can show that it is irregular, but never that it is regular.</summary>
internal static class StoreyRegularity
{
    /// <summary>NTC 7.2.1.</summary>
    private const double MassChange = 0.25;

    public static Regularity Of(CodeEdition edition, Building building, LoadsResult loads, StoreyModel model, FindingsBuilder findings)
    {
        var criteria = building.IsTable() ? OfTable(loads, model) : OfFrame(edition, building, loads, findings);
        var (inPlan, inHeight) = (Meets(RegularityAspect.Plan), Meets(RegularityAspect.Height));
        var (options, isDrawn) = (building.Analysis, !building.IsTable());
        findings.Assume("analysis.regularInPlan", isDrawn ? "analysis.assume.regular-plan" : "piers.assume.regular-plan");
        findings.Assume("analysis.regularInHeight", isDrawn ? "analysis.assume.regular-height" : "piers.assume.regular-height");
        if (options.RegularInPlan == true && !inPlan) findings.Warn(null, "analysis.declared-regular.plan");
        if (options.RegularInHeight == true && !inHeight) findings.Warn(null, "analysis.declared-regular.height");
        return new(options.RegularInPlan ?? (isDrawn && inPlan), options.RegularInHeight ?? (isDrawn && inHeight), criteria);

        bool Meets(RegularityAspect aspect) => criteria.All(criterion => criterion.Met || criterion.Aspect != aspect);
    }

    private static RegularityCriterion[] OfTable(LoadsResult loads, StoreyModel model) =>
    [
        RegularityCriteria.AtMost(RegularityAspect.Plan, "analysis.regularity.rigid-floors", 0, loads.Model.Storeys,
            storey => model.Storeys[storey].Resisting.Diaphragm == Diaphragm.Rigid ? 0 : 1),
        RegularityCriteria.AtMost(RegularityAspect.Height, "analysis.regularity.mass", MassChange, loads.Model.Storeys,
            storey => storey == 0 ? 0 : Math.Abs(model.OwnWeight(storey) / model.OwnWeight(storey - 1) - 1)),
    ];

    private static RegularityCriterion[] OfFrame(CodeEdition edition, Building building, LoadsResult loads, FindingsBuilder findings)
    {
        try
        {
            var frame = new ElasticBuilding(building, edition, loads, new Dictionary<string, PierFixings>());
            SecondaryWalls.Verify(edition, building, frame, findings);
            var height = new HeightRegularity(edition, frame, MemberSection.All(building, loads.Model, edition));
            return [.. new PlanRegularity(edition, frame).Criteria, .. height.Criteria()];
        }
        catch (MechanismException)
        {
            throw new BadInputException("storeys", Messages.Get("analysis.mechanism"));
        }
    }
}
