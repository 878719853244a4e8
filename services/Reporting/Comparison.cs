using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Reporting.Assessments;
using ReconstructionSuite.Services.Reporting.Verdicts;

namespace ReconstructionSuite.Services.Reporting;

/// <summary>Draws each alternative's verdict from the findings of all the stages.</summary>
public static class Comparison
{
    private const int Format = 1;

    /// <summary>The results follow the project's order. An alternative without an outcome is incomplete.</summary>
    public static RunResults Of(Project project, HazardResult hazard, IReadOnlyList<AlternativeOutcome> outcomes)
    {
        var byName = outcomes.ToDictionary(outcome => outcome.Name, StringComparer.Ordinal);
        var evidence = project.Alternatives
            .Select(alternative => Evidence.Of(hazard, byName.GetValueOrDefault(alternative.Name) ?? new AlternativeOutcome(alternative.Name)))
            .ToList();
        var judged = evidence.Select(new Assessor(project, hazard, evidence).Assess).Select(Judge).ToList();

        var shared = judged.Take(1).SelectMany(first => first.Assumptions)
            .Where(note => judged.All(result => result.Assumptions.Contains(note, SameNote.Comparer)))
            .ToList();
        AlternativeResult[] alternatives =
            [.. judged.Select(result => result with { Assumptions = [.. result.Assumptions.Except(shared, SameNote.Comparer)] })];

        var site = hazard with { Findings = hazard.Findings with { Assumptions = [] } };
        var cheapest = PriceTheSameParts(project) ? Cheapest(alternatives) : null;
        return new RunResults(Format, project.Name, project.Basis.Code, site, shared, alternatives) { CheapestPassing = cheapest };
    }

    private static AlternativeResult Judge(Evidence evidence)
    {
        var (outcome, stages, checks, notChecked) = evidence;
        var index = outcome.Pushover?.Curves.Select(curve => LifeSafety(curve)?.Index ?? new SafetyIndex(0, 0, false)).MinBy(each => each.Value);
        var notAdmissible = evidence.Notes(stage => stage.NotAdmissible);

        return new AlternativeResult
        {
            Name = outcome.Name,
            Verdict = notAdmissible.Length > 0 ? Verdict.NotAdmissible
                : checks.Any(check => !check.Passed) ? Verdict.Fail
                : notChecked.Count > 0 ? Verdict.Incomplete
                : Verdict.Pass,
            Reasons = [.. Reasons.Of(notAdmissible, evidence)],
            SeismicWeight = outcome.Loads?.SeismicWeight,
            Periods = [.. Periods(outcome.Analysis).OrderDescending()],
            MaxUtilisation = checks.Max(check => (double?)check.Utilisation),
            Governing = evidence.Governing ?? CheckRanking.Governing(checks),
            SafetyIndex = evidence.Assessment is null ? index?.Value : evidence.Assessment.SafetyIndex,
            Assessment = evidence.Assessment,
            Pushover = index is null ? null : Summary(outcome.Pushover!, index),
            Behaviour = outcome.Analysis?.Behaviour,
            Regularity = outcome.Analysis?.Regularity,
            Cost = outcome.Cost?.Bill,
            Comfort = outcome.Cost?.Comfort,
            NotChecked = notChecked,
            NotAdmissible = notAdmissible,
            DesignedElsewhere = evidence.Notes(stage => stage.DesignedElsewhere),
            Assumptions = evidence.Notes(stage => stage.Assumptions),
            Warnings = [.. evidence.Notes(stage => stage.Warnings), .. BillWarnings(outcome)],
            Checks = checks,
            WaivedChecks = [.. stages.SelectMany(stage => stage.WaivedChecks)],
            Reinforcement = [.. stages.SelectMany(stage => stage.Reinforcement)],
            Supplies = [.. stages.SelectMany(stage => stage.Supplies)],
            Footings = [.. stages.SelectMany(stage => stage.Footings).Select(footing => AsTyped(footing, outcome.Loads?.Model.Origin ?? default))],
            Fixings = outcome.Analysis?.Fixings ?? new Dictionary<string, PierFixings>(),
        };
    }

    /// <summary>The storey method has no modes.</summary>
    private static IEnumerable<double> Periods(AnalysisResult? analysis) =>
        analysis is { Modes: [] } ? [analysis.PeriodX, analysis.PeriodY] : analysis?.Modes.Select(mode => mode.Period) ?? [];

    private static FootingShape AsTyped(FootingShape footing, Point origin) =>
        footing with { Outline = [.. footing.Outline.Select(corner => new Point(Math.Round(corner.X + origin.X, 4), Math.Round(corner.Y + origin.Y, 4)))] };

    /// <summary>Null for a curve that never rises.</summary>
    private static CurveSafety? LifeSafety(PushoverCurve curve) => curve.LimitStates.GetValueOrDefault(LimitState.SLV);

    private static PushoverSummary Summary(PushoverResult pushover, SafetyIndex index)
    {
        var worst = pushover.Curves.MinBy(curve => Math.Round(LifeSafety(curve)?.ScaledIndex ?? 0, 6))!;
        return new(worst.Case.Name, LifeSafety(worst)?.ScaledIndex ?? 0, index.IsLowerBound, pushover.Waived, pushover.Curves, pushover.Damage);
    }

    private static Note[] BillWarnings(AlternativeOutcome outcome) =>
        outcome.Cost?.Bill is { Complete: false } bill
            ? [Messages.Note("verdict.bill-incomplete", bill.Items.Count(item => item.Amount is null))]
            : [];

    private static bool PriceTheSameParts(Project project)
    {
        var scopes = project.Alternatives.Select(alternative => (alternative.Cost.Scope ?? Enum.GetValues<CostGroup>()).ToHashSet()).ToList();
        return scopes.All(scope => scope.SetEquals(scopes[0]));
    }

    /// <summary>An incomplete bill is a lower bound: it can lose the comparison, but never win it.</summary>
    private static string? Cheapest(IEnumerable<AlternativeResult> alternatives) =>
        alternatives.Where(result => result.Verdict == Verdict.Pass).MinBy(result => result.Cost?.Total) is { Cost.Complete: true } cheapest
            ? cheapest.Name
            : null;
}
