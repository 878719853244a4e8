using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

internal static class ExistingFloorRules
{
    public static void Check(Building building, ProblemLog log) => _ = (building, log);
}
