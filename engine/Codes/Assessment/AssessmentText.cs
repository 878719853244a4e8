using System.Globalization;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Assessment;

/// <summary>The words and figures of an assessment, as both the terminal and the report give them.</summary>
public static class AssessmentText
{
    /// <summary>Rounded down, so that an index that misses its target never seems to reach it.</summary>
    public static double Shown(double index) => Math.Floor((100 * index) + 1e-9) / 100;

    public static IndexBound BoundOf(AlternativeResult result) =>
        result.Assessment?.Bound ?? (result.Pushover is { IsLowerBound: true } ? IndexBound.AtLeast : IndexBound.Exact);

    /// <summary>Rounded up, for the same reason, with a third decimal where two are not exact.</summary>
    public static string Target(double target) => (Math.Ceiling((1000 * target) - 1e-8) / 1000).ToString("0.00#", CultureInfo.InvariantCulture);

    public static string Of(RiskClass risk) => risk == RiskClass.APlus ? "A+" : risk.ToString();

    /// <param name="works">Null for the building as it stands.</param>
    public static string Of(WorksClass? works) => Messages.Text(works switch
    {
        WorksClass.Local => "assessment.class.local",
        WorksClass.Improvement => "assessment.class.improvement",
        WorksClass.Upgrade => "assessment.class.upgrade",
        _ => "assessment.class.none",
    });

    /// <summary>Such as <c>E → B</c>. Null if there is no class.</summary>
    public static string? Risk(AssessmentResult assessment) =>
        assessment.Risk is not { } now ? null : assessment.RiskBefore is { } was ? $"{Of(was.Class)} → {Of(now.Class)}" : Of(now.Class);
}
