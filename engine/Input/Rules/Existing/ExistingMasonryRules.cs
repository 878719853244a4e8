using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

internal static class ExistingMasonryRules
{
    public static void Check(Building building, ProblemLog log) => _ = (building, log);
}
