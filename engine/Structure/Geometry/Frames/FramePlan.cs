using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry.Frames;

/// <summary>The columns and beams of one storey in plan: those that are typed, and those that its infills ask for.</summary>
internal sealed class FramePlan
{
    private readonly Building _building;

    /// <param name="walls">Those that carry load.</param>
    public FramePlan(Building building, Storey storey, List<WallRun> walls, List<WallRun> infills, PlanOrigin origin, GeometryProblems problems)
    {
        _building = building;
        foreach (var column in storey.Columns.OrderBy(column => column.Name, StringComparer.Ordinal))
        {
            var placed = Column(column.Name, GeometryProblems.PathOf(storey, "columns", column), column.Type, origin.Local(column.At), column.Direction);
            if (Columns.Find(other => other.Contains(placed.At) || placed.Contains(other.At)) is { } twin)
            {
                problems.Add(placed.Path, "geometry.column.overlap", twin.Name);
            }
            else
            {
                Columns.Add(placed);
            }
        }

        var meetings = infills.Count == 0 ? [] : JunctionLayout.Of(storey, infills);
        foreach (var infill in infills) AddColumns(infill, meetings, walls);

        var typed = storey.Beams.OrderBy(beam => beam.Name, StringComparer.Ordinal)
            .Select(beam => Beam(beam.Name, GeometryProblems.PathOf(storey, "beams", beam), beam.Type, new(origin.Local(beam.From), origin.Local(beam.To))))
            .ToList();
        foreach (var beam in typed.Where(beam => beam.Axis.Length <= Tolerances.Snap)) problems.Add(beam.Path, "geometry.load.no-length");

        typed.RemoveAll(beam => beam.Axis.Length <= Tolerances.Snap);
        Beams = WallLayout.Arrange([.. typed, .. infills.SelectMany(infill => BeamsOver(infill, typed))], problems).ConvertAll(EndAtColumns);
        foreach (var (index, beam) in Beams.Index())
        {
            if (Beams.Take(index).Concat(walls).FirstOrDefault(other => WallLayout.Overlap(beam, other)) is { } other)
            {
                problems.Add(beam.Path, "geometry.beam.overlap", other.Name);
            }
        }
    }

    public List<PlacedColumn> Columns { get; } = [];

    /// <summary>As runs with no openings, whose thickness is their width.</summary>
    public List<WallRun> Beams { get; }

    public MemberSection SectionOf(string type) => MemberSection.Of(_building, _building.MemberTypes[type], CodeEdition.NTC2018);

    private PlacedColumn Column(string name, string path, string type, Point at, double direction) =>
        new(name, path, type, at, PointAlgebra.Heading(direction), SectionOf(type).Width, SectionOf(type).Depth);

    private WallRun Beam(string name, string path, string type, Segment axis) => new(name, path, type, SectionOf(type).Width, Bonded: true, axis, []);

    private void AddColumns(WallRun infill, List<Meeting> meetings, List<WallRun> walls)
    {
        if (_building.WallTypes[infill.Type].Infill is not { Columns: { } type, ColumnDirection: var direction }) return;

        var places = meetings.Select(meeting => meeting.At).Where(at => infill.Axis.DistanceTo(at) <= Tolerances.Snap).Concat(infill.Ends);
        var number = 0;
        foreach (var at in places.OrderBy(infill.Axis.Along).DistinctBy(at => Math.Round(infill.Axis.Along(at), 2)))
        {
            var column = Column(FormattableString.Invariant($"{infill.Name}/column-{++number}"), infill.Path, type, at, direction);
            if (!Columns.Exists(other => other.Contains(at) || column.Contains(other.At)) && !walls.Exists(wall => wall.Axis.DistanceTo(at) <= wall.Reach))
            {
                Columns.Add(column);
            }
        }
    }

    private IEnumerable<WallRun> BeamsOver(WallRun infill, List<WallRun> typed)
    {
        if (_building.WallTypes[infill.Type].Infill!.Beams is not { } type) return [];

        var taken = typed.Where(beam => WallLayout.Overlap(infill, beam)).Select(beam => infill.Axis.Shadow(beam.Axis.From, beam.Axis.To)).ToList();
        return new Interval(0, infill.Axis.Length).Without(taken).Where(part => part.Length > infill.Thickness).Select((part, index) => Beam(
            index == 0 ? infill.Name : FormattableString.Invariant($"{infill.Name}/beam-{index + 1}"), infill.Path, type,
            new(infill.Axis.At(part.Start), infill.Axis.At(part.End))));
    }

    /// <summary>An end within a column moves along the beam, to be level with the column's axis.</summary>
    private WallRun EndAtColumns(WallRun beam)
    {
        var ends = Array.ConvertAll(beam.Ends, end => Columns.Find(column => column.Contains(end)) is { } at ? beam.Axis.At(beam.Axis.Along(at.At)) : end);
        return ends[0].DistanceTo(ends[1]) > Tolerances.Snap ? beam with { Axis = new Segment(ends[0], ends[1]) } : beam;
    }
}
