using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>The ways in which the ring beam of one wall works, each as a beam with its actions.</summary>
/// <param name="twists">Of every ring beam, by its wall's id.</param>
internal sealed class RingBeamSpans(ConcreteBuilding building, ModelWall wall, RingBeam given, IReadOnlyDictionary<string, RingBeamTwist> twists)
{
    /// <summary>The favourable factors of the EQU set on G1 and G2.</summary>
    private const double SteadyG1 = 0.9, SteadyG2 = 0.8;

    private readonly Mix _mix = building.MixOf(given.Material);
    private readonly RingBeamTwist _twist = twists[wall.Id];

    /// <summary>Over each opening, and along the wall for the torques that it carries and the moments that it is handed.</summary>
    public IEnumerable<Beam> Upright()
    {
        foreach (var opening in wall.Openings) yield return Over(opening);

        var (torque, handed) = (_twist.Within(new(0, wall.Length)), Handed().Select(moment => moment.Twist).DefaultIfEmpty().MaxBy(twist => twist.Value));
        if (torque == 0 && handed.Value == 0) yield break;

        // The weight on the ring beam takes a moment back over the length that it needs.
        var action = new BeamAction(
            handed.Value > 0 ? handed.Combination : _twist.Combination, 0, Math.Sqrt(2 * handed.Value * SteadyLoad()), handed.Value, torque);
        yield return new Beam(ConcreteRules.RingBeam, wall.RingBeamId, _mix, wall.Thickness, given.Depth, [action]);
    }

    /// <summary>Where no floor holds the wall, the ring beam spans between the cross walls with half of the wall below and half of any above.</summary>
    public IEnumerable<Beam> Sideways()
    {
        var holds = wall.Crossings.Where(crossing => crossing.Holds).Select(crossing => crossing.At).ToList();
        var loose = new Interval(0, wall.Length).Split(holds)
            .Where(span => wall.Piers.Any(pier => pier.Restraint == TopRestraint.None && pier.Extent.Overlap(span) > Tolerances.Snap)).ToList();
        if (loose.Count == 0) yield break;

        var above = building.Model.WallsOf(wall.Storey + 1).Where(upper => WallSeats.Standing(upper.Axis, wall.Axis, wall.Reach).Length > 0);
        var height = (wall.Height + above.Select(upper => upper.Height).DefaultIfEmpty().Max()) / 2;
        var weight = building.WeightOf(building.Typed.WallTypes[wall.Type]) * height + _mix.UnitWeight * wall.Thickness * given.Depth;
        var inertia = NonStructural.Force(building.Acceleration(building.Model.Storeys[wall.Storey].Top), weight, ConcreteBuilding.HeldWallFactor);
        var windy = building.Actions.Combinations(CombinationKind.Ultimate).MaxBy(building.WindFactor)!;
        var wind = building.WindFactor(windy) * building.WindOn(wall) * height;
        yield return new Beam(
            ConcreteRules.RingBeamSideways, wall.RingBeamId, _mix, given.Depth, wall.Thickness,
            [.. loose.SelectMany(span => new[] { Action(windy.Name, wind, span), Action(nameof(LimitState.SLV), inertia, span) })]);

        BeamAction Action(string combination, double perMetre, Interval span)
        {
            var isCantilever = holds.Count(span.Contains) < 2;
            return new(combination, 0, perMetre * span.Length / (isCantilever ? 1 : 2), perMetre * span.Length * span.Length / (isCantilever ? 2 : 8),
                _twist.Within(span));
        }
    }

    /// <summary>A moment handed over at a junction must not lift the ring beam off this wall.</summary>
    public IEnumerable<Trial> Overturning()
    {
        var load = SteadyLoad();
        return Handed().Select(moment =>
        {
            var length = Math.Max(moment.At, wall.Length - moment.At);
            return new Trial(ConcreteRules.RingBeamOverturning, wall.RingBeamId, moment.Twist.Combination, moment.Twist.Value,
                load * length * length / 2, () => new Working()
                .Given("MEd", moment.Twist.Value, "kN·m", "concrete.symbol.handed-moment")
                .Given("w", load, "kN/m", "concrete.symbol.steady-load")
                .Given("L", length, "m", "concrete.symbol.steady-length")
                .Step("MRd", "{w} · {L}^2 / 2", load * length * length / 2, "kN·m", "concrete.symbol.steadying-moment"));
        }).OrderByDescending(trial => trial.Utilisation).Take(1);
    }

    private Beam Over(WallOpening opening)
    {
        var actions = new OpeningActions(building, wall, opening);
        var masonry = (MasonryMaterial)building.Typed.Materials[building.Typed.WallTypes[wall.Type].Material];
        var (tie, torque) = (actions.TieForce(MasonryProperties.Of(masonry, building.Edition)), _twist.Within(opening.Extent));
        return new Beam(
            ConcreteRules.RingBeam, opening.RingBeamId, _mix, wall.Thickness, given.Depth,
            [.. actions.OfMember(opening.RingBeamId, building.BrittleFactor ?? 1).Select(Tied)]);

        // An old ring beam is a tie in the earthquake only.
        BeamAction Tied(BeamAction action) => action with
        {
            N = action.N - (building.AsFound && !action.Combination.StartsWith(nameof(LimitState.SLV), StringComparison.Ordinal) ? 0 : tie),
            Torque = action.Torque + torque,
        };
    }

    /// <summary>The least weight on each metre of the ring beam.</summary>
    private double SteadyLoad() => wall.Piers.Select(pier => building.Loads.PierLoads[pier.Id])
        .Sum(loads => SteadyG1 * (loads[0].FromAbove + loads[0].FromStorey) + SteadyG2 * (loads[1].FromAbove + loads[1].FromStorey)) / wall.Length;

    private IEnumerable<HandedMoment> Handed()
    {
        foreach (var crossing in wall.Crossings.Where(crossing => crossing.Holds))
        {
            var twisting = (
                from other in building.Model.WallsOf(wall.Storey)
                where twists.ContainsKey(other.Id) && !other.Axis.IsParallelTo(wall.Axis.Direction)
                from theirs in other.Crossings
                where theirs.Junction == crossing.Junction
                select new Twist(twists[other.Id].Combination, twists[other.Id].HandedOver(theirs.At))).Where(twist => twist.Value > 0).ToList();
            if (twisting.Count > 0)
            {
                yield return new(crossing.At, twisting.MaxBy(twist => twist.Value) with { Value = twisting.Sum(twist => twist.Value) });
            }
        }
    }

    private sealed record HandedMoment(double At, Twist Twist);
}
