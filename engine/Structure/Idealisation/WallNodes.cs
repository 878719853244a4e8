using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>A stretch of the top of a wall that belongs to one node.</summary>
internal sealed record WallPart(ModelWall Wall, Interval Extent)
{
    public Point Centre => Wall.Axis.At(Extent.Middle);

    public double DistanceTo(Point point) => Wall.Axis.At(Extent.Clamp(Wall.Axis.Along(point))).DistanceTo(point);
}

/// <summary>A rigid zone of wall at a floor.</summary>
internal sealed record WallNode(FrameNode Node, IReadOnlyList<WallPart> Parts);

/// <summary>
/// Gives each pier a node at its foot and at its top. A pier stands on the node of the pier that it overlaps. If it bridges an
/// opening, the piers below share one node; if it stands over an opening, it has a node of its own on the spandrel.
/// </summary>
internal sealed class WallNodes
{
    private readonly FrameModel _frame;
    private readonly BuildingModel _model;

    /// <param name="soil">Null for a fixed base.</param>
    public WallNodes(FrameModel frame, BuildingModel model, SoilSprings? soil)
    {
        (_frame, _model) = (frame, model);
        foreach (var (pier, part) in PiersOf(0))
        {
            Feet[pier.Id] = FrameNode.Add(frame, part.Centre, 0);
            if (soil is null) frame.Fix(Feet[pier.Id].Index);
            else soil.Under(part.Wall, pier).Support(frame, Feet[pier.Id].Index);
        }

        for (var storey = 0; storey < model.Storeys.Count; storey++) AddLevel(storey);
    }

    public Dictionary<string, FrameNode> Feet { get; } = [];

    public Dictionary<string, FrameNode> Tops { get; } = [];

    /// <summary>All that are not on the footings.</summary>
    public List<WallNode> Free { get; } = [];

    /// <summary>The nodes of the piers that stand over an opening.</summary>
    public List<WallNode> OverOpenings { get; } = [];

    private static Interval Footprint(WallPart upper, ModelWall lower) =>
        WallSeats.Standing(upper.Wall.Axis, lower.Axis, lower.Reach).Length > 0
            ? lower.Axis.Shadow(upper.Wall.Axis.At(upper.Extent.Start), upper.Wall.Axis.At(upper.Extent.End))
            : default;

    private void AddLevel(int storey)
    {
        var (below, above) = (PiersOf(storey), PiersOf(storey + 1));
        var carriers = above.ConvertAll(upper => Carrier(storey, upper.Part));
        var bearers = above.Zip(carriers, (upper, carrier) => carrier is null ? Bearers(upper.Part, below) : []).ToList();
        var bridged = bearers.SelectMany(piers => piers.SelectMany(a => piers.Select(b => (a.Pier.Id, b.Pier.Id)))).ToHashSet();
        foreach (var body in Grouping.Connected(below, (a, b) => bridged.Contains((a.Pier.Id, b.Pier.Id))))
        {
            var node = Add(storey, body.ConvertAll(placed => placed.Part));
            foreach (var placed in body) Tops[placed.Pier.Id] = node.Node;
        }

        foreach (var (upper, piers, carrier) in above.Zip(bearers, carriers))
        {
            if (carrier is not null) OverOpenings.Add(Add(storey, [carrier]));
            Feet[upper.Pier.Id] = carrier is null ? Tops[piers[0].Pier.Id] : OverOpenings[^1].Node;
        }
    }

    /// <summary>A stub that overshoots within a corner overlaps no pier, and stands on the nearest.</summary>
    private static List<PlacedPier> Bearers(WallPart upper, List<PlacedPier> below) =>
        below.FindAll(lower => Footprint(upper, lower.Part.Wall).Overlap(lower.Part.Extent) > Tolerances.Snap) is [_, ..] overlapped
            ? overlapped
            : [below.MinBy(lower => lower.Part.DistanceTo(upper.Centre))!];

    /// <summary>The part of a spandrel on which the pier stands; null if it stands on piers.</summary>
    private WallPart? Carrier(int storey, WallPart upper) => (
        from wall in _model.WallsOf(storey)
        let footprint = Footprint(upper, wall)
        from opening in wall.Openings
        where WallSeats.StandsOver(footprint, opening.Extent)
        select new WallPart(wall, opening.Extent.Clamp(footprint))).FirstOrDefault();

    private WallNode Add(int storey, List<WallPart> parts)
    {
        var node = new WallNode(FrameNode.Add(_frame, PointAlgebra.Mean(parts.ConvertAll(part => part.Centre)), _model.Storeys[storey].Top), parts);
        Free.Add(node);
        return node;
    }

    private List<PlacedPier> PiersOf(int storey) =>
        [.. _model.WallsOf(storey).SelectMany(wall => wall.Piers.Select(pier => new PlacedPier(pier, new WallPart(wall, pier.Extent))))];

    private sealed record PlacedPier(Pier Pier, WallPart Part);
}
