using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>The furthest that any point at the top of a storey moves along a heading under an earthquake, m.</summary>
internal delegate double Reach(Point heading, int storey, LimitStateHazard earthquake);

/// <summary>The joint with one neighbour (martellamento). NTC 7.2.1.</summary>
internal sealed class Pounding
{
    /// <summary>Two floors within this height of each other strike edge to edge, m.</summary>
    private const double SameLevel = 0.25;

    private static readonly CheckRule Gap = new("pounding.gap", CheckKind.Strength, "NTC 7.2.1", "m");

    private readonly AnalysedBuilding _building;
    private readonly Neighbour _neighbour;
    private readonly Reach _reach;
    private readonly IReadOnlyList<double> _ours, _theirs;
    private readonly LimitStateHazard _lifeSafety;

    private Pounding(AnalysedBuilding building, Neighbour neighbour, Reach reach)
    {
        (_building, _neighbour, _reach, _lifeSafety) = (building, neighbour, reach, building.Hazard.LimitStates[LimitState.SLV]);
        _ours = [.. building.Loads.Model.Storeys.Select(storey => storey.Top)];
        _theirs = neighbour.Levels.Count > 0 ? neighbour.Levels : _ours;
    }

    private string Element => $"neighbours/{_neighbour.Name}";

    /// <summary>The floors of either building, as far up as both go.</summary>
    private IEnumerable<double> Facing => _ours.Union(_theirs).Where(height => height <= Math.Min(_ours[^1], _theirs[^1]));

    /// <param name="reach">Default: that of the linear analysis, or the demand on the curves of a masonry building if that is more.</param>
    public static PushoverResult AddTo(PushoverResult result, AnalysedBuilding building, Reach? reach = null)
    {
        if (building.Building.Assessment.Neighbours.Count == 0) return result;

        var findings = new FindingsBuilder();
        reach ??= LinearReach.Of(building, result.Curves);
        foreach (var neighbour in building.Building.Assessment.Neighbours) new Pounding(building, neighbour, reach).Report(findings);

        var (before, added) = (result.Findings, findings.Build());
        return result with
        {
            Findings = before with
            {
                Checks = [.. before.Checks, .. added.Checks],
                WaivedChecks = [.. before.WaivedChecks, .. added.WaivedChecks],
                Limits = [.. before.Limits, .. added.Limits],
                Assumptions = [.. before.Assumptions, .. added.Assumptions],
                Warnings = [.. before.Warnings, .. added.Warnings],
            },
        };
    }

    private void Report(FindingsBuilder findings)
    {
        var gap = _building.Building.Works.OfType<JointWidening>().Where(work => work.Neighbour == _neighbour.Name).Select(work => work.Gap)
            .Append(_neighbour.Gap).Max();
        var closing = SeismicCapacity.Find(
            new HazardCurve(_building.Hazard.Curve), _building.Ground(), earthquake => Facing.Max(height => Required(height, earthquake)), gap);
        var check = Check(Facing.MaxBy(height => Required(height, _lifeSafety)), gap, closing.Pga);
        var strays = Strays().ToList();
        var accepted = _neighbour.PoundingAccepted && strays.Count == 0;
        if (accepted) findings.AddWaived(check);
        else findings.Add(check);

        if (_building.Building.IsExisting())
        {
            findings.Add(new SeismicLimit(Element, Gap.Id, FailureFamily.Pounding, LimitState.SLV, closing.SafetyIndex(_lifeSafety))
            {
                Case = check.Combination,
                ReturnPeriod = closing.ReturnPeriod,
                IsLowerBound = closing.Range == CapacityRange.Above,
                RanksOnly = accepted,
            });
        }

        var setting = $"assessment.neighbours[{_neighbour.Name}]";
        if (_neighbour.Levels.Count == 0) findings.Assume($"{setting}.levels", "pounding.assume.levels", _neighbour.Name);
        if (_neighbour.Displacement is null) findings.Assume($"{setting}.displacement", "pounding.assume.displacement", _neighbour.Name);
        if (accepted) findings.Assume($"{setting}.poundingAccepted", "pounding.assume.accepted", _neighbour.Name);
        else if (_neighbour.PoundingAccepted) findings.Warn(Element, "pounding.warn.not-accepted", _neighbour.Name);
        if (check.Passed) return;

        findings.Warn(Element, "pounding.warn.narrow", _neighbour.Name, 1000 * gap, 1000 * check.Demand, closing.Pga);
        foreach (var (height, isOurs) in strays)
        {
            findings.Warn(Element, isOurs ? "pounding.warn.our-floor" : "pounding.warn.their-floor", _neighbour.Name, height);
        }
    }

    /// <summary>The floors that meet the other building between two of its own.</summary>
    private IEnumerable<(double Height, bool IsOurs)> Strays() =>
        from side in ((IReadOnlyList<double> Own, IReadOnlyList<double> Other, bool IsOurs)[])[(_ours, _theirs, true), (_theirs, _ours, false)]
        from height in side.Own
        where height < side.Other[^1] && side.Other.All(level => Math.Abs(level - height) > SameLevel)
        select (height, side.IsOurs);

    private Check Check(double height, double gap, double closingPga)
    {
        var working = new Working()
            .Given("z", height, "m", "pounding.symbol.height")
            .Given("agS", _lifeSafety.Ag * _lifeSafety.S, "g", "pounding.symbol.pga")
            .Given("d1", Ours(height, _lifeSafety), "m", "pounding.symbol.ours")
            .Given("d2", Theirs(height, _lifeSafety), "m", "pounding.symbol.theirs")
            .Step("smin", "{z} / 100 · min(1, 2 · {agS})", SeismicJoint.LeastGap(height, _lifeSafety), "m", "pounding.symbol.least")
            .Step("sreq", "max({d1} + {d2}, {smin})", Required(height, _lifeSafety), "m", "pounding.symbol.required")
            .Given("s", gap, "m", "pounding.symbol.gap")
            .Given("PGAC", closingPga, "g", "pounding.symbol.closing");
        return Gap.Apply(Element, nameof(LimitState.SLV) + " martellamento", Required(height, _lifeSafety), gap, working);
    }

    private double Required(double height, LimitStateHazard earthquake) =>
        Math.Max(Ours(height, earthquake) + Theirs(height, earthquake), SeismicJoint.LeastGap(height, earthquake));

    private double Ours(double height, LimitStateHazard earthquake)
    {
        var (heading, storey) = (PointAlgebra.Heading(_neighbour.Direction), _ours.TakeWhile(top => top < height).Count());
        var (foot, below) = storey == 0 ? (0, 0) : (_ours[storey - 1], _reach(heading, storey - 1, earthquake));
        return double.Lerp(below, _reach(heading, storey, earthquake), (height - foot) / (_ours[storey] - foot));
    }

    /// <summary>A given displacement grows with the height, and with the ground's acceleration.</summary>
    private double Theirs(double height, LimitStateHazard earthquake) => _neighbour.Displacement is { } top
        ? top * height / _theirs[^1] * earthquake.Ag * earthquake.S / (_lifeSafety.Ag * _lifeSafety.S)
        : SeismicJoint.EstimatedDisplacement(height, earthquake, _building.Basis.Code);
}
