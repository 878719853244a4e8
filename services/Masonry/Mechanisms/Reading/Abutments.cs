using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>A wall that meets another one, as seen when that other moves to one side.</summary>
/// <param name="At">Along the wall that moves.</param>
/// <param name="Buttresses">It stands in the way, and so holds by pressure. Otherwise it stands behind, and holds only by its bond or its ties.</param>
internal sealed record Abutment(double At, Point Place, ModelWall Wall, bool Buttresses, bool Bonded);

/// <summary>The cross walls along a wall and along those that carry its line on.</summary>
internal sealed class Abutments
{
    /// <summary>A shorter stub holds nothing, m.</summary>
    private const double Shortest = 0.5;

    private readonly double _reach;
    private readonly List<(ModelWall Wall, Interval Extent)> _inLine;

    public Abutments(OldBuilding building, ModelWall wall, Point outward)
    {
        var (axis, storey) = (wall.Axis, building.Model.WallsOf(wall.Storey));
        var inLine = storey.FindAll(other => !building.IsTable && other.Axis.IsParallelTo(axis.Direction) && Math.Abs(axis.Offset(other.From)) <= wall.Reach);
        _reach = wall.Reach;
        _inLine = [.. inLine.Append(wall).Select(other => (other, axis.Shadow(other.From, other.To)))];
        Line = Interval.Union(_inLine.Select(other => other.Extent)).First(run => run.Contains(wall.Length / 2));
        var met = from junction in building.Model.Junctions
                  let at = axis.Along(junction.At)
                  where junction.Storey == wall.Storey && Line.Contains(at) && inLine.Exists(own => junction.Walls.Contains(own.Id))
                  from other in storey
                  where junction.Walls.Contains(other.Id) && !other.Axis.IsParallelTo(axis.Direction)
                  let bonded = wall.Bonded && other.Bonded && building.IsMasonry(other)
                  let ends = Interval.Between((other.From - junction.At).Dot(outward), (other.To - junction.At).Dot(outward))
                  let passes = Math.Min(at - Line.Start, Line.End - at) > _reach
                  let buttresses = ends.End > Shortest && (passes || bonded)
                  where buttresses || (ends.Start < -Shortest && ends.End <= Shortest)
                  orderby at, buttresses descending
                  select (junction.Id, Abutment: new Abutment(at, junction.At, other, buttresses, bonded));
        All = [.. met.DistinctBy(pair => pair.Id).Select(pair => pair.Abutment)];
    }

    /// <summary>The extent of the whole line of walls.</summary>
    public Interval Line { get; }

    public IReadOnlyList<Abutment> All { get; }

    /// <summary>The walls of the line that cover some of a stretch.</summary>
    public IEnumerable<ModelWall> Over(Interval part) => _inLine.Where(other => other.Extent.Overlap(part) > _reach).Select(other => other.Wall);

    /// <summary>Those that hold, from the nearest on one side of a stretch to the nearest on the other. Empty if a side has none.</summary>
    public List<Abutment> Round(Interval part, Func<Abutment, bool> holds)
    {
        var holding = All.Where(abutment => abutment.Buttresses || holds(abutment)).ToList();
        var first = holding.FindLastIndex(abutment => abutment.At <= part.Start + _reach);
        var last = holding.FindIndex(abutment => abutment.At >= part.End - _reach);
        return first < 0 || last <= first ? [] : holding[first..(last + 1)];
    }

    /// <summary>
    /// The force with which they hold a stretch. Each serves half the way to the next that holds, and the one with least to give sets the force
    /// per metre, so a strong tie at one end does not make up for a weak one at the other.
    /// </summary>
    public double Share(Interval part, Func<Abutment, double> force)
    {
        var holding = All.Where(abutment => abutment.Buttresses || force(abutment) > 0).ToList();
        return part.Length * Round(part, abutment => force(abutment) > 0).Where(abutment => !abutment.Buttresses).Select(abutment =>
        {
            var i = holding.IndexOf(abutment);
            return 2 * force(abutment) / (holding[Math.Min(i + 1, holding.Count - 1)].At - holding[Math.Max(i - 1, 0)].At);
        }).DefaultIfEmpty().Min();
    }
}
