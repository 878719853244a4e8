using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>The 16 pushovers of an existing concrete frame.</summary>
public static class FramePushoverStage
{
    /// <summary>Of the largest applied force, at any node and any point of any curve.</summary>
    private const double MostImbalance = 1e-5;

    private static readonly CheckRule Stands = new("framepush.stands", CheckKind.Strength, "NTC 7.3.4.2", "");
    private static readonly CheckRule Equilibrium = new("pushover.equilibrium", CheckKind.Model, "NTC 10.2.1", "");

    /// <summary>Runs after a linear analysis too, for pounding.</summary>
    public static PushoverResult Run(AnalysedBuilding analysed, StageFindings concrete, double stepScale = 1)
    {
        if (analysed.Analysis.Method != AnalysisMethod.Pushover) return Pounding.AddTo(new(), analysed);

        var (findings, capacities) = (new FindingsBuilder(), ScheduledBars.Capacities(analysed, concrete.Reinforcement));
        if (analysed.Loads.Model.Members.FirstOrDefault(member => !capacities.Covers(member)) is { } unknown)
        {
            findings.NotChecked(null, "framepush.no-bars", unknown.Id);
            return Pounding.AddTo(new() { Findings = findings.Build() }, analysed);
        }

        var elastic = new ElasticBuilding(analysed.Building, analysed.Basis.Code, analysed.Loads, analysed.Analysis.Fixings);
        var frame = new PushedFrame(analysed, elastic, capacities, concrete.Reinforcement);
        if (!frame.Loaded.Stands)
        {
            findings.Add(Stands.Apply(Balance.Building, "G1 + G2 + ψ2 Q", 1, 0));
            return Pounding.AddTo(new() { Findings = findings.Build() }, analysed);
        }

        FrameDirection[] directions =
            [.. elastic.Directions.Select(direction => new FrameDirection(elastic, direction, analysed.Hazard.LimitStates[LimitState.SLV]))];
        var (criteria, dissipation) = (new FrameCriteria(frame), ChooseDemand(analysed, findings));
        var cases = directions.SelectMany(direction => direction.Cases, (direction, push) => (Direction: direction, Push: push)).ToList();
        var assessed = new FrameCurveAssessment[cases.Count];
        Parallel.For(0, cases.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            i => assessed[i] = new(frame, criteria, cases[i].Direction, cases[i].Push, dissipation, stepScale));

        FrameCurveAssessment[] risen = [.. assessed.Where(each => each.Curve.Bilinear is not null)];
        if (risen.Length > 0) Report(criteria, risen, analysed.Basis.Use.Class, findings);
        ReportEnds(assessed, findings);
        StateAssumptions(frame, directions, findings);
        var result = new PushoverResult
        {
            Curves = [.. assessed.Select(each => each.Curve)],
            Accelerations = risen.Length == 0 ? [] : risen.Select(each => each.Accelerations()).Aggregate((most, next) => [.. most.Zip(next, Math.Max)]),
            Findings = findings.Build(),
        };
        return Pounding.AddTo(
            result, analysed, risen.Length < assessed.Length ? null : (heading, storey, earthquake) => Reach(risen, heading, storey, earthquake));
    }

    /// <summary>Every element is reported at SLV. At another limit state, only the first to reach it by each rule.</summary>
    private static void Report(FrameCriteria criteria, FrameCurveAssessment[] curves, UseClass use, FindingsBuilder findings)
    {
        var judged = criteria.All.Select((criterion, i) =>
        {
            var first = curves.MinBy(curve => (Math.Round(curve.Pga(curve.Outcomes[i].Displacement), 7), !curve.Outcomes[i].Fails))!;
            return (Criterion: criterion, Place: i, First: first, Pga: Math.Round(first.Pga(first.Outcomes[i].Displacement), 7));
        }).ToLookup(each => each.Criterion.State == LimitState.SLV);
        var others = judged[false].GroupBy(each => each.Criterion.Rule)
            .Select(alike => alike.MinBy(each => (each.Pga, -Math.Round(curves.Max(curve => curve.Outcomes[each.Place].Used), 6))));
        foreach (var (criterion, place, first, _) in judged[true].Concat(others))
        {
            var worst = curves.MaxBy(curve => Math.Round(curve.Outcomes[place].Used, 6))!;
            var check = criterion.Check(worst.Readings, worst.Outcomes[place]);
            if (criterion.State == LimitState.SLV || (use == UseClass.IV && criterion.State != LimitState.SLC)) findings.Add(check);
            else findings.AddWaived(check);

            var index = first.Index(first.Outcomes[place], criterion.State);
            findings.Add(new SeismicLimit(criterion.Element, check.Id, criterion.Family, criterion.State, Math.Round(index.Value, 5, MidpointRounding.ToZero))
            {
                Case = $"{criterion.State} {first.Curve.Case.Name}",
                ReturnPeriod = Math.Round(index.ReturnPeriod, 3),
                IsLowerBound = index.IsLowerBound,
            });
        }
    }

    private static void ReportEnds(FrameCurveAssessment[] assessed, FindingsBuilder findings)
    {
        findings.Add(Equilibrium.AtMost(Balance.Building, Math.Round(assessed.Max(each => each.Readings.Points.Max(point => point.Imbalance)), 5),
            MostImbalance));
        if (Array.Find(assessed, each => each.Curve is { Bilinear: null, End: not CurveEnd.NotConverged }) is { } flat)
        {
            var check = Stands.Apply(Balance.Building, $"{LimitState.SLV} {flat.Curve.Case.Name}", 1, 0);
            findings.Add(check);
            findings.Add(new SeismicLimit(check.Element, check.Id, FailureFamily.Global, LimitState.SLV, 0) { Case = check.Combination });
        }

        // Beyond the demand, a curve that the solver cut short only makes a limit a lower bound.
        foreach (var each in assessed.Where(each => each.Curve.End == CurveEnd.NotConverged))
        {
            var last = each.Curve.Points[^1].Displacement;
            if (FrameLimitStates.LifeSafetyShare * last > each.Readings.DemandAt(LimitState.SLV) && each.Curve.Bilinear is not null) continue;

            findings.NotChecked(null, "pushover.not-converged", each.Curve.Case.Name, 1000 * last);
        }
    }

    /// <summary>Both components of the earthquake close a joint that lies at an angle to the axes.</summary>
    private static double Reach(FrameCurveAssessment[] curves, Point heading, int storey, LimitStateHazard earthquake)
    {
        var parts = curves.Where(each => each.Curve.Case.Heading.Dot(heading) > -Tolerances.Rounding)
            .Select(each => each.Readings.StoreyAt(storey, each.Readings.Demand!.Under(earthquake)).Reach)
            .Select(reach => new Point(Math.Abs(heading.X * reach.X), Math.Abs(heading.Y * reach.Y))).ToList();
        return Math.Max(parts.Max(part => part.X + part.Y), double.Hypot(parts.Max(part => part.X), parts.Max(part => part.Y)));
    }

    /// <summary>Null for N2.</summary>
    private static Dissipation? ChooseDemand(AnalysedBuilding analysed, FindingsBuilder findings)
    {
        var options = analysed.Building.Assessment.Frames;
        if (options.Demand == DemandMethod.CapacitySpectrum && analysed.Basis.Code != CodeEdition.NTC2008)
        {
            var dissipation = options.Dissipation ?? Dissipation.Low;
            findings.Assume("assessment.frames.dissipation", "framepush.assume.spectrum", CapacitySpectrum.FullnessOf(dissipation));
            return dissipation;
        }

        if (options.Demand == DemandMethod.CapacitySpectrum) findings.Warn(null, "framepush.warn.no-spectrum");
        findings.Assume("assessment.frames.demand", "framepush.assume.n2");
        return null;
    }

    private static void StateAssumptions(PushedFrame frame, FrameDirection[] directions, FindingsBuilder findings)
    {
        findings.Assume("analysis.method", "framepush.assume.method");
        findings.Assume(null, "framepush.assume.hinges");
        findings.Assume(null, "framepush.assume.footings");
        findings.Assume(null, "framepush.assume.torsion", directions[0].TorsionFactor, directions[1].TorsionFactor);
        foreach (var (direction, axis) in directions.Zip(frame.Elastic.Directions, (direction, plan) => (direction, plan.Axis.ToString())))
        {
            findings.Assume(null, direction.IsSpectral ? "framepush.assume.spectral" : "framepush.assume.modal", axis);
        }

        if (frame.Members.Any(member => member.Skew > 1.01)) findings.Assume(null, "framepush.assume.skew");
    }
}
