using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Reporting.Assessments;

/// <summary>The ζE that an alternative must reach, and why.</summary>
/// <param name="Category">Null for the building as it stands.</param>
internal sealed record Target(double Index, Message Basis, WorksCategory? Category)
{
    public static Target Of(DesignBasis basis, Safety after, Safety? before)
    {
        var (building, facts) = (after.Alternative.Building, Alteration.Of(basis.Use, after, before));
        var (asked, category) = (building.Assessment.Target, WorksCategory.Of(basis.Code, facts, before?.Least?.Index));
        if (!building.IsAltered() && category.Triggers.Count == 0)
        {
            return new(asked ?? 1, Messages.Get(asked is null ? "assessment.target.as-new" : "assessment.target.given"), null);
        }

        var least = ByCode(category, facts, before?.Least?.Index);
        return asked > least.Index ? new(asked.Value, Messages.Get("assessment.target.above-code", least.Index), category) : least;
    }

    /// <param name="before">A building that fails under gravity counts with its least limit here, since from nil any works would be a gain.</param>
    private static Target ByCode(WorksCategory category, WorksFacts facts, double? before)
    {
        var (required, triggers) = (category.RequiredIndex, string.Join(", ", category.Triggers));
        var (index, basis) = (category.Class, before) switch
        {
            (WorksClass.Upgrade, _) when category.Triggers.Count > 0 && (before is not null || required >= 1) =>
                (required!.Value, Messages.Get("assessment.target.forced", triggers)),
            (_, null) => (1, Messages.Get("assessment.target.no-before")),
            (WorksClass.Upgrade, _) => (required!.Value, Messages.Get("assessment.target.upgrade")),
            (_, { } was) when required > was => (required.Value, facts.IsSensitive
                ? Messages.Get("assessment.target.sensitive")
                : Messages.Get("assessment.target.gain", was, WorksCategory.LeastGain)),
            (_, { } was) => (AssessmentText.Shown(was), Messages.Get("assessment.target.no-loss", was)),
        };
        return new(Math.Min(1, index), basis, category);
    }
}
