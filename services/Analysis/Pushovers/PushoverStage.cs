using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Pushovers;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>The 24 pushovers of a masonry building, with the steel that the design stages gave it.</summary>
public static class PushoverStage
{
    /// <summary>Of the largest applied force, at any node and any point of any curve.</summary>
    private const double MostImbalance = 1e-5;

    /// <summary>Near a fork of the path, the step can still choose the branch that a curve follows.</summary>
    private const double NarrowPass = 1.25;

    private static readonly CheckRule Equilibrium = new("pushover.equilibrium", CheckKind.Model, "NTC 10.2.1", "");

    /// <param name="stepScale">On the length of every step.</param>
    public static PushoverResult Run(AnalysedBuilding analysed, StageFindings masonry, StageFindings concrete, double stepScale = 1)
    {
        if (FramePushoverScope.Applies(analysed.Building)) return FramePushoverStage.Run(analysed, concrete, stepScale);
        if (analysed.Analysis.Method != AnalysisMethod.Pushover) return new PushoverResult();

        var (findings, waived) = (new FindingsBuilder(), SimpleBuilding.WasApplied(masonry));
        Action<Check> report = waived ? findings.AddWaived : findings.Add;
        var building = new PushedBuilding(analysed, new DesignedSteel([.. masonry.Reinforcement, .. concrete.Reinforcement]));
        if (!building.Loaded.Stands)
        {
            findings.Add(PushoverChecks.Stands.Apply(Balance.Building, "G1 + G2 + ψ2 Q", 1, 0));
            return new PushoverResult { Findings = findings.Build() };
        }

        var assessed = PushAll(building, stepScale);
        if (!waived && assessed.Min(each => each.LeastIndex) is >= 1 and < NarrowPass)
        {
            assessed = [.. assessed.Zip(PushAll(building, stepScale / 2), Worse)];
            findings.Assume(null, "pushover.assume.repeated", NarrowPass);
        }

        PushoverCurve[] curves = [.. assessed.Select(each => each.Curve)];
        List<Check> checks = [.. new PushoverChecks(analysed, curves).All(), .. PushoverChecks.RingBeams(assessed)];
        checks.ForEach(report);
        if (waived && checks.Exists(check => !check.Passed)) findings.Warn(null, "pushover.warn.waived", checks.Max(check => check.Utilisation));

        var imbalance = assessed.Max(each => each.Run.Points.Max(point => point.Imbalance));
        findings.Add(Equilibrium.AtMost(Balance.Building, Math.Round(imbalance, 5), MostImbalance));
        foreach (var curve in curves.Where(curve => curve.End == CurveEnd.NotConverged))
        {
            findings.NotChecked(null, "pushover.not-converged", curve.Case.Name, 1000 * curve.Points[^1].Displacement);
        }

        StateAssumptions(analysed, waived, findings);
        return new PushoverResult
        {
            Curves = curves,
            Waived = waived,
            Damage =
            [
                .. assessed.GroupBy(each => each.Curve.Case.IsAlongX()).Select(direction => direction.MinBy(each => Math.Round(each.ScaledIndex, 6))!)
                    .Select(worst => new CurveDamage(worst.Curve.Case.Name, [.. worst.Run.Damage()])),
            ],
            Footings = [.. assessed.SelectMany(each => each.Footings())],
            Accelerations = assessed.Select(each => each.Accelerations()).Aggregate((most, next) => [.. most.Zip(next, Math.Max)]),
            Findings = findings.Build(),
        };
    }

    private static CurveAssessment[] PushAll(PushedBuilding building, double stepScale)
    {
        var assessed = new CurveAssessment[PushoverCases.All.Count];
        Parallel.For(0, assessed.Length, i => assessed[i] = new CurveAssessment(building, new PushoverRun(building, PushoverCases.All[i], stepScale)));
        return assessed;
    }

    private static CurveAssessment Worse(CurveAssessment first, CurveAssessment second) =>
        first.Curve.End != CurveEnd.NotConverged && (second.Curve.End == CurveEnd.NotConverged || second.LeastIndex < first.LeastIndex) ? second : first;

    private static void StateAssumptions(AnalysedBuilding analysed, bool waived, FindingsBuilder findings)
    {
        var (building, model) = (analysed.Building, analysed.Loads.Model);
        if (waived) findings.Assume("analysis.simpleBuildingRules", "pushover.assume.waived");
        findings.Assume(null, "pushover.assume.piers");
        findings.Assume(null, "pushover.assume.couplings");
        findings.Assume(null, "pushover.assume.control");
        if (model.Floors.Any(floor => floor.IsFlexibleDiaphragm()))
        {
            findings.Assume(null, "pushover.assume.flexible", 100 * SignificantWalls.LeastShare);
            findings.Warn(null, "pushover.warn.flexible");
        }

        foreach (var name in model.Walls.Select(wall => wall.Type).Distinct().Order(StringComparer.Ordinal))
        {
            if (building.WallTypes[name] is { DesignedElsewhere: true, RingBeam: { Bars: null } or { Stirrups: null } })
            {
                findings.Assume($"wallTypes.{name}.ringBeam.bars", "pushover.assume.cage", name, MasonryDetails.RingBeamSteel);
            }
        }

        foreach (var name in model.Walls.Select(wall => building.WallTypes[wall.Type].Material).Distinct().Order(StringComparer.Ordinal))
        {
            if (building.Materials[name] is not MasonryMaterial material) continue;

            var (mean, usual) = (MasonryStrengths.Mean(material, analysed.Basis.Code),
                MasonryStrengths.Mean(material with { MeanStrengths = null }, analysed.Basis.Code));
            if (mean.Compression > usual.Compression || mean.HorizontalCompression > usual.HorizontalCompression
                || mean.InitialShear > usual.InitialShear || mean.DiagonalShear > usual.DiagonalShear)
            {
                findings.Warn(null, "pushover.warn.strengths", name);
            }

            findings.Assume(
                $"materials.{name}.meanStrengths", "pushover.assume.strengths", name, mean.Compression, mean.HorizontalCompression,
                mean.InitialShear is { } sliding ? sliding : "-", mean.DiagonalShear is { } diagonal ? diagonal : "-", mean.Factor);
        }
    }
}
