using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules;

internal static class EnvelopeRules
{
    public static void Check(ProjectFile file, ProblemLog log) => _ = (file, log);
}
