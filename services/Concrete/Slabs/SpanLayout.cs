using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>Turns the bays of the floors into spans, and says which of them are beyond the method.</summary>
internal sealed class SpanLayout(ConcreteBuilding building)
{
    /// <summary>In a solid slab, the bars are moved aside for a hole up to this wide, m.</summary>
    private const double SmallHole = 0.25;

    private readonly Dictionary<(string Type, AreaLoads Loads, double Stretch, double CrossStretch), Deck> _decks = [];
    private readonly ILookup<string, BayLoad> _standing = building.Loads.BayLoads.ToLookup(load => load.Bay);

    public Dictionary<string, ModelLine> Lines { get; } = building.Model.Walls.Concat<ModelLine>(building.Model.Beams).ToDictionary(line => line.Id);

    public List<FloorSpan> Of(ModelFloor floor)
    {
        var heading = PointAlgebra.Heading(floor.Span);
        var key = (floor.Type, Loads: building.Loads.AreaLoads[floor.Id], Along: Deck.Stretch(floor, heading), Across: Deck.Stretch(floor, heading.Left));
        if (!_decks.TryGetValue(key, out var deck)) _decks[key] = deck = new Deck(building, floor.Type, key.Loads, key.Along, key.Across);
        if (floor.Bays.Count == 0) building.Findings.NotChecked(floor.Id, "slab.not-checked.no-bays");

        var (holes, spans) = (floor.Holes.Select(Region.Of).ToList(), new List<FloorSpan>());
        foreach (var bay in floor.Bays)
        {
            List<FloorSpan> own = [new(floor, bay, deck, across: false, [.. bay.Supports.Select(id => Lines[id])], [.. _standing[bay.Id]])];
            if (deck.IsTwoWay && Sides(bay, heading) is [var first, var second]) own.Add(new(floor, bay, deck, across: true, [first, second], []));
            else if (deck.IsTwoWay) building.Findings.NotChecked(bay.Id, "slab.not-checked.two-way");

            own.ForEach(span => Pierce(span, holes));
            if (own[0].Lanes.Count == 0 && own[0].Standing.Count == 0) building.Findings.Add(SlabRules.Void.AtMost(bay.Id, 0, own[0].Width));
            spans.AddRange(own.Where(span => span.Lanes.Count > 0));
        }

        foreach (var span in spans.Where(span => span.Length * span.Direction.Stretch > SlabLimits.LongestDeemedSpan + Tolerances.Rounding))
        {
            building.Findings.NotChecked(span.Bay.Id, "slab.not-checked.long-span", SlabLimits.LongestDeemedSpan);
        }

        foreach (var span in spans.Where(span => span.IsOverhang && span.Bay.ClearLength > SlabLimits.LongestOverhang + Tolerances.Rounding))
        {
            building.Findings.NotChecked(span.Bay.Id, "slab.not-checked.long-overhang", SlabLimits.LongestOverhang);
        }

        return spans;
    }

    private static bool LiesOn(Region part, ModelLine support) => part.Corners.All(corner => Math.Abs(support.Axis.Offset(corner)) <= support.Reach);

    /// <summary>One support for each side that has one along its whole length.</summary>
    private List<ModelLine> Sides(FloorBay bay, Point heading)
    {
        var middle = PointAlgebra.Mean(bay.Outline);
        var reach = new Interval(bay.Outline.Min(corner => corner.Dot(heading)), bay.Outline.Max(corner => corner.Dot(heading)));
        return [.. bay.SideWalls.Select(id => Lines[id])
            .Where(line => Interval.Between(line.From.Dot(heading), line.To.Dot(heading)).Overlap(reach) >= bay.ClearLength - Tolerances.Snap)
            .DistinctBy(line => (0.5 * (line.From + line.To) - middle).Dot(heading.Left) > 0)];
    }

    /// <summary>A hole from support to support takes out whole strips. One that leaves a part of them needs trimmers.</summary>
    private void Pierce(FloorSpan span, List<Region> holes)
    {
        var small = span.Deck.Section.Ribs is { } ribs ? ribs.Spacing - ribs.Width : SmallHole;
        foreach (var hole in holes)
        {
            var across = hole.Extent(span.Heading.Left);
            if (across.Length <= small + Tolerances.Rounding || across.Overlap(span.Breadth) == 0) continue;

            var (bay, faces) = (Region.Of(span.Bay.Outline), span.NearFace + span.FarFace + 2 * Tolerances.Snap);
            var cut = hole.Intersect(bay);
            var lanes = cut.Area > 0 ? cut.Extent(span.Heading.Left) : default;
            if (lanes.Length <= Tolerances.Snap || span.Ends.Any(end => LiesOn(cut, end.Support))) continue;

            var length = (span.LengthAt(lanes.Start) + span.LengthAt(lanes.End)) / 2;
            if (cut.Area < lanes.Length * (length - faces))
            {
                var alone = holes.Count(other => other.Intersect(bay).Area > 0) == 1;
                var well = alone ? Well.Of(span, cut, [.. span.Bay.SideWalls.Select(id => Lines[id])]) : null;
                if (well is null)
                {
                    building.Findings.NotChecked(span.Bay.Id, "slab.not-checked.hole");
                    continue;
                }

                span.Well = well;
            }

            // What is left beside a hole that is drawn to the faces of the side supports lies on them.
            var onSide = span.Bay.SideWalls.Concat(span.Bay.Supports).Max(id => Lines[id].Thickness) / 2 + Tolerances.Snap;
            span.Lanes = [.. span.Lanes.SelectMany(lane => lane.Without([lanes])).Where(lane => lane.Length > onSide)];
        }
    }
}
