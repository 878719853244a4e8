using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules.Existing;

internal static class PierTableRules
{
    public static void Check(Building building, ProblemLog log) => _ = (building, log);
}
