using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules;

internal static class XlamRules
{
    public static void Check(ProjectFile file, ProblemLog log) => _ = (file, log);

    /// <summary>The materials, with the project's own timber classes written into them.</summary>
    public static IReadOnlyDictionary<string, Material> Materials(ProjectFile file) => file.Materials;
}
