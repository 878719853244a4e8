using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Rafts;

/// <summary>A mesh each way on both faces of a raft, and more bars at the columns that need them.</summary>
internal sealed class RaftReinforcement(FootingDesign design, RaftPlan plan, MeshDesign mesh, FindingsBuilder findings)
{
    /// <summary>In effective depths: an edge farther than this from a column gives no shorter perimeter than the closed one.</summary>
    private const double FarEdge = 5;

    public void Check(RaftDemand demand)
    {
        MeshLayer[] layers = [.. demand.Mesh.Select((ofPlace, k) => Choose(ofPlace, [.. demand.Zones.Select(zone => zone.Mesh[k])]))];
        List<Check> checks = [.. mesh.CheckDetailing(RaftPlan.Id, [.. layers.Select(layer => (layer, false))])];
        foreach (var (k, place) in MeshPlace.All.Index())
        {
            checks.Add(mesh.CheckBending(RaftPlan.Id, place, layers[k], demand.Mesh[k]));
            var (length, breadth) = place.Along ? (plan.Equivalent.Length, plan.Equivalent.Width) : (plan.Equivalent.Width, plan.Equivalent.Length);
            findings.Add(mesh.Schedule(RaftPlan.Id, place, layers[k].Bars, length, breadth));
        }

        // Either face may be the one in tension.
        var (along, across) = (Lighter(layers[0], layers[2]), Lighter(layers[1], layers[3]));
        checks.AddRange(demand.Shears.Select(shears => mesh.CheckShear(shears.Key, (shears.Value[0], along), (shears.Value[1], across))));
        foreach (var zone in demand.Zones) checks.AddRange(CheckZone(zone, layers));

        checks.ForEach(findings.Add);
        if (mesh.Designed && checks.Exists(check => !check.Passed)) findings.Warn(RaftPlan.Id, "foundation.warn.no-fit", design.Footing.Height);

        static MeshLayer Lighter(MeshLayer bottom, MeshLayer top) => bottom.Area <= top.Area ? bottom : top;
    }

    /// <summary>The lightest that carries the rest of the raft, and that added bars can bring up to what the columns need.</summary>
    private MeshLayer Choose(MeshDemand demand, MeshDemand[] zones) => mesh.Choices.FirstOrDefault(
        layer => layer.Area >= mesh.LeastArea(layer, mainSteel: false) && layer.Carries(demand) && zones.All(mesh.Strengthened(layer)[^1].Carries),
        mesh.Choices[^1]);

    private IEnumerable<Check> CheckZone(ColumnZone zone, MeshLayer[] layers)
    {
        var (foot, punching) = (zone.Foot, Punching(zone));
        IReadOnlyList<MeshLayer>[] choices = [.. layers.Select(mesh.Strengthened)];
        MeshLayer[] bent = [.. choices.Select((ofWay, k) => ofWay.FirstOrDefault(layer => layer.Carries(zone.Mesh[k]), ofWay[^1]))];

        // More steel is worth adding against punching only if it is enough.
        var placed = Enumerable.Range(0, choices[0].Count)
            .Select(step => bent.Select((layer, k) => !MeshPlace.All[k].Bottom || layer.Area >= choices[k][step].Area ? layer : choices[k][step]).ToArray())
            .FirstOrDefault(trial => punching.AtCone(mesh.Ratio(trial[0], trial[1])).Passed, bent);
        foreach (var (k, layer) in placed.Index())
        {
            yield return mesh.CheckBending(foot.Id, MeshPlace.All[k], layer, zone.Mesh[k]);
            if (layer.Added is not { } bars) continue;

            var (side, role) = (zone.Extent.Length, MeshPlace.All[k].AddedRole);
            var length = side + 2 * design.Strengths.AnchorageLength(bars.Diameter);
            findings.Add(new BarSet(foot.Id, ReinforcedPart.Footing, role, bars.Diameter, side / bars.Spacing, length)
            {
                Spacing = bars.Spacing,
                Designed = true,
            });
        }

        yield return punching.AtFace;
        yield return punching.AtCone(mesh.Ratio(placed[0], placed[1]));
    }

    /// <summary>The closed perimeter, and those that run out to the edges nearby. EN 1992-1-1 Fig. 6.15.</summary>
    private PunchingDemand Punching(ColumnZone zone)
    {
        var (foot, depth) = (zone.Foot, mesh.ShearDepth);
        var (ahead, beside) = (Gap(foot.Heading, foot.Depth), Gap(foot.Heading.Left, foot.Width));
        List<PunchingCone> cones = [new(ColumnPosition.Interior, foot.Depth, foot.Width, Math.Min(ahead, beside))];
        if (ahead < FarEdge * depth) cones.Add(new(ColumnPosition.Edge, foot.Depth + ahead, foot.Width, beside));
        if (beside < FarEdge * depth) cones.Add(new(ColumnPosition.Edge, foot.Depth, foot.Width + beside, ahead, Turned: true));
        if (Math.Max(ahead, beside) < FarEdge * depth) cones.Add(new(ColumnPosition.Corner, foot.Depth + ahead, foot.Width + beside));

        var position = (ahead < depth / 2, beside < depth / 2) switch
        {
            (true, true) => ColumnPosition.Corner,
            (false, false) => ColumnPosition.Interior,
            _ => ColumnPosition.Edge,
        };
        var face = new PunchingCone(position, foot.Depth, foot.Width, Turned: position == ColumnPosition.Edge && beside < ahead);
        return new PunchingDemand(foot, design.Strengths, depth, face, [.. cones], zone.Punching);

        double Gap(Point direction, double side) => Math.Max(0, Math.Min(plan.ToEdge(foot.At, direction), plan.ToEdge(foot.At, -1 * direction)) - side / 2);
    }
}
