using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Pushovers;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>How much of the earthquake each check of an existing building's curves can take.</summary>
internal sealed class PushoverLimits(PushedBuilding building, IReadOnlyList<CurveAssessment> assessed)
{
    private readonly List<CurveAssessment> _judged = [.. assessed.Where(each => each.Curve.Bilinear is not null)];

    public IEnumerable<SeismicLimit> OfChecks(IEnumerable<MemberEvent> events)
    {
        if (assessed.FirstOrDefault(each => PushoverChecks.IsFlat(each.Curve)) is { } flat)
        {
            yield return new(Balance.Building, PushoverChecks.Stands.Id, FailureFamily.Global, LimitState.SLV, 0) { Case = flat.Curve.Case.Name };
        }

        foreach (var state in _judged.Take(1).SelectMany(each => each.Curve.LimitStates.Keys))
        {
            yield return Least(
                Balance.Building, PushoverChecks.Displacements[state].Id, FailureFamily.Global, state,
                _judged.Select(each => (each, each.Curve.LimitStates[state].Capacity)));
            if (PushoverChecks.Forces.TryGetValue(state, out var rule))
            {
                yield return Least(
                    Balance.Building, rule.Id, FailureFamily.Global, state, _judged.Select(each => (each, double.PositiveInfinity)),
                    MasonryLimitStates.QStarLimit(state));
            }
        }

        foreach (var same in events.GroupBy(each => (each.Element, each.Kind)))
        {
            yield return Least(
                same.Key.Element, same.Key.Kind.Rule.Id, same.Key.Kind.Family, LimitState.SLV, same.Select(each => (each.Of, each.Displacement)));
        }
    }

    /// <summary>
    /// For the existing piers and spandrels: at SLD where one first yields, and at SLV where it is lost, with the share of that displacement that the
    /// building's own limit has. Only the curve that comes first under the scaled spectrum is searched.
    /// </summary>
    public IEnumerable<SeismicLimit> Ranks()
    {
        var (analysed, damage) = (building.Analysed, _judged.SelectMany(each => each.Run.Damage().Select(member => (Of: each, Member: member))));
        var old = analysed.Loads.Model.Walls.Where(wall => analysed.Building.IsExisting(wall))
            .SelectMany(wall => wall.Piers.Where(pier => !pier.GravityOnly).Select(pier => pier.Id).Concat(wall.Openings.Select(opening => opening.SpandrelId)))
            .ToHashSet();
        var share = MasonryLimitStates.ShareOfUltimate(analysed.Basis.Code, LimitState.SLV);
        foreach (var member in damage.Where(each => old.Contains(each.Member.Element)).GroupBy(each => each.Member.Element))
        {
            var yielded = member.Select(each => (each.Of, new[] { each.Member.Flexure, each.Member.Shear }.Min()));
            if (First(member.Key, "pushover.yields", LimitState.SLD, yielded) is { } yields) yield return yields;

            var failed = member.Select(each => (each.Of, share * each.Member.Failure));
            if (First(member.Key, "pushover.lost", LimitState.SLV, failed) is { } lost) yield return lost;
        }
    }

    private static SeismicLimit? First(string element, string check, LimitState state, IEnumerable<(CurveAssessment Of, double? At)> reached) =>
        reached.Where(each => each.At is not null).Select(each => (each.Of, At: each.At!.Value))
            .OrderBy(each => Math.Round(each.Of.ScaledIndexAt(state, each.At), 6)).Take(1).ToList() is [_] first
            ? Least(element, check, FailureFamily.InPlane, state, first) with { RanksOnly = true }
            : null;

    private static SeismicLimit Least(
        string element, string check, FailureFamily family, LimitState state, IEnumerable<(CurveAssessment Of, double Capacity)> capacities,
        double qLimit = double.PositiveInfinity)
    {
        var (name, index) = capacities.Select(each => (each.Of.Curve.Case.Name, Index: each.Of.Search(state, each.Capacity, qLimit)))
            .MinBy(each => each.Index.Value);
        return new(element, check, family, state, index.Value) { Case = name, ReturnPeriod = index.ReturnPeriod, IsLowerBound = index.IsLowerBound };
    }
}
