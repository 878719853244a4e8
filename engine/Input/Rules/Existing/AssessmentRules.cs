using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>What an existing building as a whole must say of itself.</summary>
internal static class AssessmentRules
{
    /// <param name="alternatives">The names of all of them.</param>
    public static void Check(Building building, IReadOnlyCollection<string> alternatives, ProblemLog log)
    {
        if (building.Assessment.Before is { } before)
        {
            new RecordRules("assessment", log).Refuse(
                !alternatives.Contains(before), "before", "assessment.input.before", Excerpt.Of(before), Names.Advice(before, alternatives));
        }

        // Or the stage would design bars that are not in the ground.
        var stands = building.Storeys is [var lowest, ..] && building.IsExisting(lowest);
        new RecordRules("foundations", log).Refuse(stands && !building.Foundations.Existing, "", "assessment.input.foundations");
    }
}
