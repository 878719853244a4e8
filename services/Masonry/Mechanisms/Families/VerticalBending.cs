using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>A wall that is held at two levels bulges between them, past any floors that only rest on it (flessione verticale).</summary>
internal static class VerticalBending
{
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
            foreach (var leaves in ways.Where(_ => top > stack.Level(strip) + Tolerances.Snap)) yield return Bulging(stack, leaves, top);
            if (stops) yield break;
        }
    }

    private static Candidate Bulging(Stack stack, Leaves leaves, double top)
    {
        var (lowest, section, ties) = (stack.Lowest, stack.Section(leaves, top), stack.Ties(stack.Strips.SkipLast(1)));
        var kind = leaves != Leaves.Solid ? MechanismKind.LeafBending : stack.Strips.Count > 1 ? MechanismKind.TallBending : MechanismKind.VerticalBending;
        var shape = Candidate.ShapeOf(lowest.Wall.Id, kind, lowest.Part, lowest.Base, top, lowest.Wall.Thickness) with
        {
            Floors = [.. stack.Floors.SkipLast(1), top],
            TieLevels = ties.Levels,
        };
        return new(shape, lowest.Base + top / 2, force =>
        {
            var wall = section.With(ties.Loads(force));
            var hinge = wall.WeakestHinge();
            return new(wall.Bending(hinge), hinge);
        })
        {
            Ties = ties.Walls,

            // A floor on the way moves out by no more than its own height times the rotation.
            SlipRotation = leaves == Leaves.Outer ? null : stack.SlipRotation(level => level < stack.Height - Tolerances.Snap ? level : 0),
        };
    }
}
