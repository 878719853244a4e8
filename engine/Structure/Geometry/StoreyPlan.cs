using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>One storey in plan, before its walls are cut into piers.</summary>
internal sealed class StoreyPlan
{
    public StoreyPlan(Building building, int index, PlanOrigin origin, GeometryProblems problems)
    {
        (Index, Typed) = (index, building.Storeys[index]);
        var walls = WallLayout.Of(building, Typed, origin, problems).ToLookup(run => building.WallTypes[run.Type].Infill is null);
        (Runs, Infills) = ([.. walls[true]], [.. walls[false]]);
        Frame = new FramePlan(building, Typed, Runs, Infills, origin, problems);
        Meetings = JunctionLayout.Of(Typed, Runs);
        Plates = FloorPlate.Of(building, Typed, origin, [.. Meetings.Select(meeting => meeting.At), .. Ends], problems);
        Decks = Plates.FindAll(plate => !plate.IsStair);
        Footprint = Region.Union(Runs.Select(run => Region.Of(run.Axis.Band(JunctionLayout.Body(run, Meetings), run.Thickness / 2)))
            .Concat(Frame.Beams.Select(Body)));
    }

    public int Index { get; }

    public Storey Typed { get; }

    /// <summary>The walls that carry load.</summary>
    public List<WallRun> Runs { get; }

    public List<WallRun> Infills { get; }

    public FramePlan Frame { get; }

    /// <summary>Of its walls and beams, with the axes of its columns.</summary>
    public IEnumerable<Point> Ends => Runs.Concat(Infills).Concat(Frame.Beams).SelectMany(run => run.Ends).Concat(Frame.Columns.Select(column => column.At));

    public List<Meeting> Meetings { get; }

    public List<FloorPlate> Plates { get; }

    /// <summary>The floors and roofs, without the stairs.</summary>
    public List<FloorPlate> Decks { get; }

    /// <summary>Of the walls and beams that carry the floors.</summary>
    public Region Footprint { get; }

    public string IdOf(string name) => $"{Typed.Name}/{name}";

    /// <summary>The walls and the rooms that they close. A room with no floor over it, at any level, is a courtyard.</summary>
    public Region Enclosure(IEnumerable<StoreyPlan> thisAndAbove)
    {
        var cover = Region.Union(thisAndAbove.SelectMany(plan => plan.Decks).Select(deck => deck.Shape));
        var walls = Infills.Count == 0 ? Footprint : Region.Union(Infills.Select(Body).Append(Footprint));
        var rooms = walls.Holes.Where(room => room.Intersect(cover).Area > room.Area / 2);
        return Region.Union([walls, .. rooms.Select(room => room.Grown(Tolerances.Snap))]);
    }

    /// <summary>How far the roof lifts the top storey's level in the analysis.</summary>
    public double MeanRise() =>
        Decks.Count == 0 ? 0 : Decks.Sum(deck => deck.Shape.Area * deck.Rise(deck.Shape.Centroid)) / Decks.Sum(deck => deck.Shape.Area);

    private static Region Body(WallRun run) => Region.Of(run.Axis.Band(new(-run.Thickness / 2, run.Axis.Length + run.Thickness / 2), run.Thickness / 2));
}
