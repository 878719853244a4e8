using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>A rectangular hole that cuts some strips of a span short.</summary>
/// <param name="Width">Across the span, m.</param>
/// <param name="Along">From the axis of the near support.</param>
/// <param name="Room">The width of floor on each side of it that has no wall to carry the strips, m. One or two.</param>
/// <param name="Left">The width of whole strips that would have the area of the stubs, m.</param>
internal sealed record Well(double Width, Interval Along, IReadOnlyList<double> Room, double Left)
{
    public const double NarrowestTrimmer = 0.3;

    /// <returns>Null if it cannot be trimmed.</returns>
    public static Well? Of(FloorSpan span, Region cut, IReadOnlyList<ModelLine> sides)
    {
        if (span.IsOverhang || span.Deck.IsTwoWay || span.Standing.Count > 0) return null;

        var (lanes, along, left) = (cut.Extent(span.Heading.Left), cut.Extent(span.Heading), span.Heading.Left);
        if (cut.Area < 0.99 * lanes.Length * along.Length || span.Bay.Area < 0.99 * span.Length * span.Width) return null;

        var room = new[] { (Edge: lanes.Start, Room: lanes.Start - span.Breadth.Start), (Edge: lanes.End, Room: span.Breadth.End - lanes.End) }
            .Where(side => !sides.Any(line => line is ModelWall && Math.Abs(line.From.Dot(left) - side.Edge) < line.Reach + NarrowestTrimmer))
            .Select(side => side.Room).ToList();
        var clear = sides.Select(line => line.Reach).DefaultIfEmpty().Max();
        if (room.Count == 0 || room.Min() < NarrowestTrimmer + clear) return null;

        var start = span.Position(span.Near.Support, lanes.Middle);
        return new(lanes.Length, new(along.Start - start, along.End - start), room, lanes.Length * (1 - along.Length / span.Length));
    }
}
