using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Rafts;

/// <summary>The part of a raft round a column, which can have more bars than the rest.</summary>
/// <param name="Extent">A square along the raft's axes.</param>
internal sealed record ColumnZone(ColumnFoot Foot, FootingPlan Extent)
{
    /// <summary>In the order of <see cref="MeshPlace.All"/>.</summary>
    public MeshDemand[] Mesh { get; } = [new(), new(), new(), new()];

    public List<PunchingCase> Punching { get; } = [];
}

/// <summary>The envelope of a raft's moments and shears. Each is the mean over three bars side by side, a width of about three times its height.</summary>
internal sealed class RaftDemand
{
    private readonly Point origin;
    private readonly PlateBar[] bars;
    private readonly Point[] nodes;

    /// <summary>By node: the zone that it lies in, if any.</summary>
    private readonly ColumnZone?[] zoneOf;

    /// <summary>By zone: the nodes inside the basic perimeter of punching.</summary>
    private readonly int[][] underColumn;

    /// <summary>By bar: the shears that it counts for. There are none near a column, where punching takes over.</summary>
    private readonly Peak[][][] shearsOf;

    /// <param name="depth">Effective, m.</param>
    public RaftDemand(FootingDesign design, RaftPlan plan, WinklerPlate plate, double depth)
    {
        (origin, bars) = (design.Model.Origin, [.. plate.Bars]);
        nodes = [.. plate.Nodes.Select(node => plan.InPlan(node.X, node.Y))];
        var cell = Math.Max(plan.Cell.X, plan.Cell.Y);
        Zones = [.. design.Feet.Select(foot => Zone(foot, Math.Max(foot.Depth, foot.Width) + 6 * depth))];
        zoneOf =
            Array.ConvertAll(nodes, node => Zones.Where(zone => zone.Extent.Covers(node, Tolerances.Rounding)).MinBy(zone => zone.Foot.At.DistanceTo(node)));
        var byZone = Enumerable.Range(0, nodes.Length).ToLookup(node => zoneOf[node]?.Foot.Id);
        underColumn =
            [.. Zones.Select(zone => byZone[zone.Foot.Id].Where(node => zone.Foot.Plan.Covers(nodes[node], 2 * depth + Tolerances.Rounding)).ToArray())];

        var walls = design.Model.WallsOf(0);
        Shears = walls.Select(Strip.IdOf).Append(RaftPlan.Id).ToDictionary(id => id, _ => new[] { Peak.None, Peak.None });
        Segment[] axes = [.. walls.Select(wall => wall.Axis)];
        shearsOf = Array.ConvertAll(bars, bar =>
        {
            var middle = 0.5 * (nodes[bar.From] + nodes[bar.To]);
            Peak[][] ofWalls =
                [.. walls.Where((_, k) => axes[k].DistanceTo(middle) <= 2 * cell + Tolerances.Rounding).Select(wall => Shears[Strip.IdOf(wall)])];
            var punched = new[] { zoneOf[bar.From], zoneOf[bar.To] }.Any(zone => zone?.Foot.Plan.Covers(middle, 2 * depth + Tolerances.Rounding) ?? false);
            return ofWalls.Length > 0 || punched ? ofWalls : [Shears[RaftPlan.Id]];
        });

        ColumnZone Zone(ColumnFoot foot, double side) => new(foot, new FootingPlan(foot.At, plan.Equivalent.Heading, side, side));
    }

    public IReadOnlyList<ColumnZone> Zones { get; }

    /// <summary>In the order of <see cref="MeshPlace.All"/>. The zones of the columns are left out.</summary>
    public MeshDemand[] Mesh { get; } = [new(), new(), new(), new()];

    /// <summary>Along the raft and across it: beside each wall, by the id of its footing, and in the rest of the raft.</summary>
    public Dictionary<string, Peak[]> Shears { get; }

    public void Add(RaftActions actions, PlateState state, double subgradeModulus)
    {
        var loading = actions.Loading;
        for (var index = 0; index < bars.Length; index++)
        {
            var (bar, forces) = (bars[index], Mean(index, state.Forces));
            var way = bar.AlongX ? 0 : 1;
            Bend(bar.From, way, forces.AtFrom, forces.Twist);
            Bend(bar.To, way, forces.AtTo, forces.Twist);
            foreach (var shears in shearsOf[index])
            {
                if (Math.Abs(forces.Shear) > shears[way].Value) shears[way] = Found(Math.Abs(forces.Shear), 0.5 * (nodes[bar.From] + nodes[bar.To]));
            }
        }

        foreach (var (zone, under) in Zones.Zip(underColumn))
        {
            var relief = under.Length == 0 ? 0 : under.Min(node => state.Pressures[node]) - actions.Spread;
            zone.Punching.Add(new PunchingCase(loading.Combination, zone.Foot.Plan.Turn(loading.OnColumn(zone.Foot)), Math.Max(0, relief)));
        }

        // The twisting moment adds to both faces, after Wood and Armer.
        void Bend(int node, int way, double moment, double twist)
        {
            var layers = zoneOf[node]?.Mesh ?? Mesh;
            var (bottom, top) = (layers[way], layers[2 + way]);
            if (bottom.Exceeds(twist + moment, loading.Seismic)) bottom.Set(Found(twist + moment, nodes[node]), loading.Seismic);
            if (top.Exceeds(twist - moment, loading.Seismic)) top.Set(Found(twist - moment, nodes[node]), loading.Seismic);
        }

        Peak Found(double value, Point at) => new(value, loading.Combination, 0, subgradeModulus) { Where = at + origin };
    }

    /// <summary>At an edge, the three bars are the outermost. The twist is taken by its magnitude.</summary>
    private PlateForces Mean(int index, PlateForces[] forces)
    {
        double atFrom = 0, atTo = 0, twist = 0, shear = 0, width = 0;
        var middle = bars[index] switch { { Left: < 0, Right: >= 0 } edge => edge.Right, { Right: < 0, Left: >= 0 } edge => edge.Left, _ => index };
        foreach (var beside in (ReadOnlySpan<int>)[middle, bars[middle].Left, bars[middle].Right])
        {
            if (beside < 0) continue;

            var (share, own) = (bars[beside].Width, forces[beside]);
            (atFrom, atTo, width) = (atFrom + share * own.AtFrom, atTo + share * own.AtTo, width + share);
            (twist, shear) = (twist + share * Math.Abs(own.Twist), shear + share * own.Shear);
        }

        return new PlateForces(atFrom / width, atTo / width, twist / width, shear / width);
    }
}
