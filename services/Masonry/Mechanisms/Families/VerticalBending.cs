using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>A wall that is held at two levels bulges between them, past any floors that only rest on it (flessione verticale).</summary>
internal static class VerticalBending
{
    /// <summary>The hinge that starts to move first need not be the one that falls first, so these shares of the height are tried as well.</summary>
    private static readonly double[] Hinges = [0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

    /// <summary>From the foot of this strip to each level that has ties, and to the first that is held.</summary>
    public static IEnumerable<Candidate> Of(Restraints restraints, Strip lowest)
    {
        var strips = new List<Strip>();
        for (var strip = lowest; strip is not null; strip = strip.Above)
        {
            strips.Add(strip);
            var stops = strip.IsHeld || strip.IsPropped;
            if (!stops && restraints.TiesOf(strip).Count == 0) continue;

            var stack = new Stack(restraints, [.. strips]);
            var top = stack.Level(strip) + (stops ? strip.Peak - (restraints.Building.TypeOf(strip.Wall).RingBeam?.Depth ?? 0) : restraints.TieLevel(strip));
            Leaves[] ways = lowest.Fabric.HasTwoLeaves ? [Leaves.Outer, Leaves.Inner] : [Leaves.Solid];
            if (top > stack.Level(strip) + Tolerances.Snap)
            {
                foreach (var candidate in ways.SelectMany(leaves => Bulging(stack, leaves, top))) yield return candidate;
            }

            if (stops) yield break;
        }
    }

    private static IEnumerable<Candidate> Bulging(Stack stack, Leaves leaves, double top)
    {
        var (lowest, section, ties) = (stack.Lowest, stack.Section(leaves, top), stack.Ties(stack.Strips.SkipLast(1)));
        var kind = leaves != Leaves.Solid ? MechanismKind.LeafBending : stack.Strips.Count > 1 ? MechanismKind.TallBending : MechanismKind.VerticalBending;
        var shape = Candidate.ShapeOf(lowest.Wall.Id, kind, lowest.Part, lowest.Base, top, lowest.Wall.Thickness) with
        {
            Floors = [.. stack.Floors.SkipLast(1), top],
            TieLevels = ties.Levels,
        };

        // A floor on the way moves out by no more than its own height times the rotation.
        var slip = leaves == Leaves.Outer ? null : stack.SlipRotation(level => level < stack.Height - Tolerances.Snap ? level : 0);

        // Straps may stop at a floor, so they count only within one storey.
        var solid = lowest.Part.Length - lowest.Wall.Openings.Sum(opening => opening.Extent.Overlap(lowest.Part));
        var straps = kind == MechanismKind.VerticalBending && solid > Tolerances.Snap ? lowest.Fabric.StrapMoment(solid, lowest.Weight) : 0;
        return Hinges.Select(share => share * top).Concat(stack.Floors.SkipLast(1)).Cast<double?>().Prepend(null)
            .Select(hinge => new Candidate(shape, lowest.Base + top / 2, force => Move(force, hinge)) { Ties = ties.Walls, SlipRotation = slip });

        Motion Move(TieForce force, double? given)
        {
            var wall = section.With(ties.Loads(force));
            var hinge = given ?? wall.WeakestHinge(straps);
            return new(wall.Bending(hinge, straps), hinge);
        }
    }
}
