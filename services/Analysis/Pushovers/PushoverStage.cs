using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>The pushovers of a masonry building, with the steel that the design stages gave it.</summary>
public static class PushoverStage
{
    /// <summary>Of the largest applied force, at any node and any point of any curve.</summary>
    private const double MostImbalance = 1e-5;

    /// <summary>Near a fork of the path, the step can still choose the branch that a curve follows.</summary>
    private const double NarrowPass = 1.25;

    private static readonly CheckRule Equilibrium = new("pushover.equilibrium", CheckKind.Model, "NTC 10.2.1", "");

    /// <param name="stepScale">On the length of every step.</param>
    public static PushoverResult Run(AnalysedBuilding analysed, StageFindings masonry, StageFindings concrete, double stepScale = 1) =>
        FramePushoverScope.Applies(analysed.Building)
            ? FramePushoverStage.Run(analysed, concrete, stepScale)
            : Pounding.AddTo(OfMasonry(analysed, masonry, concrete, stepScale), analysed);

    private static PushoverResult OfMasonry(AnalysedBuilding analysed, StageFindings masonry, StageFindings concrete, double stepScale)
    {
        var (findings, waived) = (new FindingsBuilder(), SimpleBuilding.WasApplied(masonry));
        var building = analysed.Analysis.Method == AnalysisMethod.Pushover
            ? new PushedBuilding(analysed, new DesignedSteel([.. masonry.Reinforcement, .. concrete.Reinforcement]))
            : null;
        var notes = new PushoverNotes(analysed, findings);
        notes.OfIdleFrames(building?.SteelFrames ?? []);
        if (building is null) return new PushoverResult { Findings = findings.Build() };

        if (!building.Loaded.Stands)
        {
            findings.Add(PushoverChecks.Stands.Apply(Balance.Building, "G1 + G2 + ψ2 Q", 1, 0));
            notes.OfFall();
            return new PushoverResult { Findings = findings.Build() };
        }

        var assessed = PushAll(building, stepScale);
        if (!waived && assessed.Min(each => each.LeastIndex) is >= 1 and < NarrowPass)
        {
            assessed = [.. assessed.Zip(PushAll(building, stepScale / 2), Worse)];
            findings.Assume(null, "pushover.assume.repeated", NarrowPass);
        }

        PushoverCurve[] curves = [.. assessed.Select(each => each.Curve)];
        Judge(building, assessed, waived, findings);

        var imbalance = assessed.Max(each => each.Run.Points.Max(point => point.Imbalance));
        findings.Add(Equilibrium.AtMost(Balance.Building, Math.Round(imbalance, 5), MostImbalance));
        foreach (var curve in curves.Where(curve => curve.End == CurveEnd.NotConverged))
        {
            findings.NotChecked(null, "pushover.not-converged", curve.Case.Name, 1000 * curve.Points[^1].Displacement);
        }

        notes.Of(building, waived);
        return new PushoverResult
        {
            Curves = curves,
            Waived = waived,
            Damage =
            [
                .. assessed.GroupBy(each => each.Curve.Case.IsAlongX()).Select(direction => direction.MinBy(each => Math.Round(each.ScaledIndex, 6))!)
                    .Select(worst => new CurveDamage(worst.Curve.Case.Name, [.. worst.Run.Damage()])),
            ],
            Footings = [.. building.IsByLines ? Together(building, assessed) : assessed.SelectMany(each => each.Footings())],
            Accelerations = assessed.Select(each => each.Accelerations()).Aggregate((most, next) => [.. most.Zip(next, Math.Max)]),
            Findings = findings.Build(),
        };
    }

    private static CurveAssessment[] PushAll(PushedBuilding building, double stepScale)
    {
        var assessed = new CurveAssessment[building.Cases.Count];
        Parallel.For(0, assessed.Length, i => assessed[i] = new CurveAssessment(building, new PushoverRun(building, building.Cases[i], stepScale)));
        return assessed;
    }

    private static CurveAssessment Worse(CurveAssessment first, CurveAssessment second) =>
        first.Curve.End != CurveEnd.NotConverged && (second.Curve.End == CurveEnd.NotConverged || second.LeastIndex < first.LeastIndex) ? second : first;

    private static void Judge(PushedBuilding building, CurveAssessment[] assessed, bool waived, FindingsBuilder findings)
    {
        var (analysed, events) = (building.Analysed, MemberEvents.Of(building, assessed));
        List<(LimitState State, Check Check)> checks =
        [
            .. new PushoverChecks(analysed, [.. assessed.Select(each => each.Curve)]).All(),
                .. MemberEvents.Checks(events).Select(check => (LimitState.SLV, check)),
        ];
        foreach (var (state, check) in checks)
        {
            if (waived || !CurveAssessment.SetsVerdict(analysed, state)) findings.AddWaived(check);
            else findings.Add(check);
        }

        if (waived && checks.Exists(each => !each.Check.Passed)) findings.Warn(null, "pushover.warn.waived", checks.Max(each => each.Check.Utilisation));
        if (!analysed.Building.IsExisting()) return;

        new NewWorkChecks(building, assessed).AddTo(findings);
        var limits = new PushoverLimits(building, assessed);
        foreach (var limit in limits.OfChecks(events)) findings.Add(limit with { RanksOnly = waived && limit.State == LimitState.SLV });
        foreach (var limit in limits.Ranks()) findings.Add(limit);
    }

    /// <summary>The footings take all the lines of a direction at once: each at its demand, and each at its peak if that was higher.</summary>
    private static IEnumerable<FootingState> Together(PushedBuilding building, CurveAssessment[] assessed) =>
        from lines in assessed.GroupBy(each => (each.Curve.Case.Heading, each.Curve.Case.Pattern))
        let states = lines.Select(each => each.Footings().ToList()).ToList()
        let resting = lines.First().Run.Points[0].Footings
        let name = string.Join(' ', lines.First().Curve.Case.Name.Split(' ').Take(2))
        from atPeak in states.Exists(line => line.Count > 1) ? (bool[])[false, true] : [false]
        select new FootingState(
            $"SLV {name} ({(atPeak ? "peak" : "demand")})", lines.Key.Heading,
            building.Lowest.Index().ToDictionary(
                pier => pier.Item.Pier.Id,
                pier => states.Aggregate((1 - states.Count) * resting[pier.Index], (sum, line) => sum + line[atPeak ? ^1 : 0].Piers[pier.Item.Pier.Id])));
}
