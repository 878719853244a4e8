using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Input.Rules;

internal static class FoundationRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        var rules = new RecordRules("foundations", log);
        rules.Refuse(file.Foundations.Width == 0, "width", "input.key.missing", "width");
        rules.Refuse(file.Foundations.Height == 0, "height", "input.key.missing", "height");
    }
}
