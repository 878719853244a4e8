using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Assessment;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Verdicts;

namespace ReconstructionSuite.Services.Reporting.Assessments;

/// <summary>Holds each alternative of an existing building to the target of its works, in place of the whole earthquake.</summary>
internal sealed class Assessor(Project project, HazardResult hazard, IReadOnlyList<Evidence> evidence)
{
    public static readonly CheckRule Reached = new("assessment.safety-index", CheckKind.Strength, "NTC 8.3, 8.4", "");

    private readonly Dictionary<string, Safety> _safety = project.Alternatives.Zip(evidence)
        .Where(each => each.First.Building.IsExisting() && each.Second.Outcome.Loads is not null)
        .ToDictionary(each => each.First.Name, each => new Safety(each.First, each.Second.Outcome.Loads!, each.Second, hazard));

    /// <summary>That of a new building is left as it is.</summary>
    public Evidence Assess(Evidence found)
    {
        if (!_safety.TryGetValue(found.Outcome.Name, out var safety)) return found;

        var before = Before(safety.Alternative);
        var target = Target.Of(project.Basis, safety, before);
        var excused = found.Checks.ToLookup(check => !check.Passed && safety.LimitOf(check) is { } limit && WorksCategory.Reaches(limit.Index, target.Index));
        Check[] own = safety is { GravityFailures: [], Least: { } least } ? [Compare(least, target)] : [];
        return found with
        {
            Checks = [.. excused[false], .. own],
            NotChecked = [.. found.NotChecked, .. Gaps(safety, before, target)],
            Stages = [.. found.Stages, Notes(safety, before, excused[true])],
            Assessment = Result(safety, before, target),
            Headline = Headline(safety, target, own.Any(check => !check.Passed)),
            Governing = safety.GravityFailures is [var worst, ..] ? worst
                : own is [{ Passed: false }] ? excused[false].FirstOrDefault(check => !check.Passed && safety.LimitOf(check) == safety.Least)
                : null,
        };
    }

    private static IEnumerable<Note> Gaps(Safety safety, Safety? before, Target target)
    {
        if (safety is { Least: null, Evidence.LacksStages: false, GravityFailures: [] }) yield return Messages.Note("assessment.no-index");

        // Tests alone can raise ζE by more than an improvement must.
        if (before is not null && safety.Least?.Index < 1 && target.Category is { Class: not WorksClass.Upgrade }
            && Baseline.Resurveyed(before.Alternative.Building, safety.Alternative.Building) is { } type)
        {
            yield return Messages.Note("assessment.other-survey", type, before.Alternative.Name);
        }
    }

    private static Check Compare(SeismicLimit least, Target target)
    {
        var working = new Working().Given("ζmin", target.Index, "", "assessment.symbol.target").Given("ζE", least.Index, "", "assessment.symbol.index");
        return Reached.Apply(Balance.Building, nameof(LimitState.SLV), target.Index, least.Index, working);
    }

    private static Note? Headline(Safety safety, Target target, bool fallsShort) => safety switch
    {
        { GravityFailures: [var worst, ..] } => Messages.Note("assessment.gravity", safety.GravityFailures.DistinctBy(check => check.Element).Count(),
            CheckRanking.Title(worst), worst.Element) with
        { Element = worst.Element },
        { Least: { } least } when fallsShort => Messages.Note(
            "assessment.short", AssessmentText.Shown(least.Index), AssessmentText.Target(target.Index), CheckRanking.Label(least.Check), least.Element) with
        { Element = least.Element },
        _ => null,
    };

    private static AssessmentResult Result(Safety safety, Safety? before, Target target) => new()
    {
        Class = target.Category?.Class,
        Triggers = target.Category?.Triggers ?? [],
        Target = target.Index,
        TargetBasis = target.Basis,
        FailsUnderGravity = safety.GravityFailures.Count > 0,
        SafetyIndex = safety.Index,
        Bound = safety.Bound,
        Governing = safety.Index is null ? null : safety.Least,
        Risk = safety.Risk,
        Before = before?.Alternative.Name,
        SafetyIndexBefore = before?.Index,
        RiskBefore = before?.Risk,
        ClassesGained = before?.Risk?.Class - safety.Risk?.Class,
        Ranking = safety.GravityFailures.Count > 0 ? [] : [.. safety.Ranking],
        Families = safety.GravityFailures.Count > 0 ? [] : [.. safety.Families],
        Mechanisms = [.. safety.Evidence.Stages.SelectMany(stage => stage.Mechanisms)],
        StoreyMethod = safety.Evidence.Outcome.Masonry?.StoreyMethod,
        Heritage = safety.Evidence.Outcome.Masonry?.Heritage,
    };

    private static StageFindings Notes(Safety safety, Safety? before, IEnumerable<Check> excused)
    {
        var (findings, building) = (new FindingsBuilder(), safety.Alternative.Building);
        foreach (var check in excused) findings.AddWaived(check);
        findings.Assume("assessment.target", "assessment.assume.index");
        if (safety.Risk is not null) findings.Assume(null, "assessment.assume.risk");
        if (building.Assessment.PlanInferred) findings.Warn(null, "assessment.warn.inferred");
        if (before is null) return findings.Build();

        findings.Assume("assessment.before", "assessment.assume.before", before.Alternative.Name);
        foreach (var (name, material) in before.Alternative.Building.Materials.Where(material => building.Materials.ContainsKey(material.Key)))
        {
            if (!Baseline.AreAlike(material, building.Materials[name])) findings.Warn(null, "assessment.warn.other-material", name, before.Alternative.Name);
        }

        var (was, now) = (before.Evidence.Outcome.Analysis, safety.Evidence.Outcome.Analysis);
        if (was?.Method != now?.Method) findings.Warn(null, "assessment.warn.other-method", before.Alternative.Name);
        if (was?.Behaviour.System != now?.Behaviour.System && !building.Assessment.SystemTransformed && !building.AddsStorey())
        {
            findings.Warn(null, "assessment.warn.other-system");
        }

        return findings.Build();
    }

    private Safety? Before(Alternative alternative) => Baseline.Of(alternative, project.Alternatives) is { } before ? _safety.GetValueOrDefault(before.Name) : null;
}
