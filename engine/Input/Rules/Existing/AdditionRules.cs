using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

/// <summary>An anchorage that would be ignored.</summary>
internal static class AdditionRules
{
    public static void Check(Building building, ProblemLog log)
    {
        var (anchorage, rules) = (building.Assessment.Anchorage, new RecordRules("assessment", log));
        var sized = anchorage with { DesignedElsewhere = false } != new StoreyAnchorage();
        rules.Refuse(sized && anchorage.DesignedElsewhere, "anchorage", "addition.input.elsewhere");
        rules.Refuse(sized && (TopStorey.Of(building) is null || !building.AddsStorey()), "anchorage", "addition.input.no-storey");
    }
}
