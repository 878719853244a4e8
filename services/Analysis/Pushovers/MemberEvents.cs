using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Pushovers;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <param name="Symbol">The message key of the displacement at which it happens.</param>
internal sealed record EventKind(CheckRule Rule, FailureFamily Family, string Symbol);

internal sealed record MemberEvent(EventKind Kind, string Element, CurveAssessment Of, double Displacement);

/// <summary>Failures that the curve alone would not miss, and that must lie beyond the SLV demand. One that never happens has no check.</summary>
internal static class MemberEvents
{
    /// <summary>The storey drift that columns outside the lateral system may follow: that of a plain pier in flexure at SLV.</summary>
    public const double ColumnDrift = 0.0075;

    private static readonly EventKind RingBeam = new(
        new("pushover.ring-beam", CheckKind.Strength, "NTC 7.8.1.5.4, 7.8.6.1", "m"), FailureFamily.Bending, "pushover.symbol.ring-beam");

    private static readonly EventKind WallShear = new(
        new("pushover.wall-shear", CheckKind.Strength, "NTC 7.8.5, 7.4.4.5.1", "m"), FailureFamily.Shear, "pushover.symbol.wall-shear");

    private static readonly EventKind WallRotation = new(
        new("pushover.wall-rotation", CheckKind.Strength, "NTC 7.8.5", "m"), FailureFamily.Bending, "pushover.symbol.wall-rotation");

    private static readonly EventKind Columns = new(
        new("pushover.column-drift", CheckKind.Strength, "NTC 7.2.3", "m"), FailureFamily.Drift, "pushover.symbol.column-drift");

    public static List<MemberEvent> Of(PushedBuilding building, IEnumerable<CurveAssessment> assessed)
    {
        var (model, events) = (building.Analysed.Loads.Model, new List<MemberEvent>());
        var share = MasonryLimitStates.ShareOfUltimate(building.Analysed.Basis.Code, LimitState.SLV);
        var concrete = building.ConcreteWalls.SelectMany(wall => wall.Piers.Select(pier => pier.Id).Concat(wall.Openings.Select(opening => opening.SpandrelId)))
            .ToHashSet();
        var withColumns = model.Members.Where(member => member.Kind == MemberKind.Column && member.Storey <= building.TopStorey)
            .Select(member => member.Storey).Distinct().ToList();
        foreach (var each in assessed.Where(each => each.Curve.Bilinear is not null))
        {
            foreach (var (element, displacement) in each.Run.LostRingBeams()) Add(RingBeam, element, displacement);
            foreach (var member in concrete.Count == 0 ? [] : each.Run.Damage().Where(member => concrete.Contains(member.Element)))
            {
                if (member.Shear is not null) Add(WallShear, member.Element, member.Shear);
                else Add(WallRotation, member.Element, share * member.Failure);
            }

            foreach (var storey in withColumns) Add(Columns, model.Storeys[storey].Name, each.FirstReaching(point => point.Drifts[storey] / ColumnDrift));

            void Add(EventKind kind, string element, double? displacement)
            {
                if (displacement is { } at && double.IsFinite(at)) events.Add(new(kind, element, each, at));
            }
        }

        return events;
    }

    public static IEnumerable<Check> Checks(IEnumerable<MemberEvent> events) =>
        from each in events
        let demand = each.Of.Curve.LimitStates[LimitState.SLV].Demand
        let working = new Working().Given("dmax", demand, "m", "pushover.symbol.demand").Given("dR", each.Displacement, "m", each.Kind.Symbol)
        group each.Kind.Rule.Apply(each.Element, PushoverChecks.Name(LimitState.SLV, each.Of.Curve), demand, each.Displacement, working)
            by (each.Element, each.Kind) into checks
        select checks.MaxBy(check => Math.Round(check.Utilisation, 6))!;
}
