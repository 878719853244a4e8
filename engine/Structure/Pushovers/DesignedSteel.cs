using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The steel of a ring beam: mm² on each face, and mm² of stirrup legs in each metre.</summary>
public readonly record struct RingBeamSteel(double Face, double Stirrups);

/// <summary>The bars of a concrete pier, mm² in each metre with both faces or legs together, and those at each of its ends.</summary>
public sealed record ConcretePierSteel(double Vertical, double Horizontal, double Joint, double Inclined, CountedBars Ends);

/// <summary>Reads members' sections back from the bars that the design stages scheduled, so that the pushover has the steel that will be built.</summary>
public sealed class DesignedSteel(IEnumerable<BarSet> bars)
{
    private readonly ILookup<string, BarSet> _bars = bars.ToLookup(set => set.Element);

    /// <summary>Null if nobody has scheduled it.</summary>
    public RingBeamSteel? OfRingBeam(ModelWall wall) => OfBeam(wall.RingBeamId);

    /// <summary>Of a beam with equal bars at its top and its bottom.</summary>
    public RingBeamSteel? OfBeam(string id) =>
        Find(id, "concrete.bars.longitudinal") is { } cage && Find(id, "concrete.bars.stirrups") is { Spacing: { } spacing } stirrups
            ? new RingBeamSteel(Math.Floor(cage.Count / 2) * Units.BarArea(cage.Diameter), 2 * Units.BarArea(stirrups.Diameter) / spacing)
            : null;

    /// <summary>Null for a pier with no bars. Those at its junctions are left out, as in its checks.</summary>
    public IReadOnlyList<MasonryBar>? Upright(Pier pier)
    {
        if (Find(pier.Id, "masonry.bars.ends") is not { } ends) return null;

        var inner = Find(pier.Id, "masonry.bars.vertical");
        return ReinforcedMasonry.Layout(pier.Length, ends.Count / 2 * Units.BarArea(ends.Diameter), (int)(inner?.Count ?? 0), Units.BarArea(inner?.Diameter ?? 0));
    }

    public BedJointSteel? Layers(Pier pier) => Find(pier.Id, "masonry.bars.horizontal") is { Spacing: { } spacing } layers
        ? new BedJointSteel(ReinforcedMasonry.BarsPerJoint * Units.BarArea(layers.Diameter), spacing)
        : null;

    /// <summary>Null if nobody has scheduled it.</summary>
    public ConcretePierSteel? OfConcretePier(ModelWall wall, Pier pier) => Find(pier.Id, "concrete.bars.ends") is { } ends
        ? new(
            2 * PerMetre(wall.Id, "concrete.bars.vertical"), 2 * PerMetre(wall.Id, "concrete.bars.horizontal"), 2 * PerMetre(pier.Id, "concrete.bars.joint"),
            PerMetre(pier.Id, "concrete.bars.inclined"), new CountedBars { Count = (int)ends.Count / 2, Diameter = ends.Diameter })
        : null;

    private double PerMetre(string element, string role) => Find(element, role) is { Spacing: { } spacing } set ? Units.BarArea(set.Diameter) / spacing : 0;

    private BarSet? Find(string element, string role) => _bars[element].FirstOrDefault(set => set.Role == role);
}
