using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>Designs and checks the floors, roofs and stairs of concrete.</summary>
internal sealed class SlabDesign(ConcreteBuilding building)
{
    private readonly Dictionary<(int Storey, double Span), DiaphragmFlow> _flows = [];
    private readonly Dictionary<Kind, SpanDesign> _designs = [];

    public static void Run(ConcreteBuilding building) => new SlabDesign(building).Run();

    private void Run()
    {
        var layout = new SpanLayout(building);
        var floors = building.Model.Floors
            .Where(floor => building.Typed.FloorTypes[floor.Type] is { Concrete: not null, DesignedElsewhere: false, ProvenLoad: null, Vault: null }).ToList();
        var spans = floors.SelectMany(layout.Of).ToList();
        HeldBalcony.Attach(building, layout.Lines, spans);

        // A new floor does not run on into an old one.
        foreach (var alike in spans.GroupBy(span => span.Deck.Type.Existing)) StripLayout.Solve([.. alike]);
        foreach (var span in spans.Where(span => span.IsUnbalanced || span.Forces.Count == 0))
        {
            building.Findings.NotChecked(span.Bay.Id, "slab.not-checked.no-back-span");
        }

        spans.RemoveAll(span => span.Forces.Count == 0);
        foreach (var floor in spans.Where(span => span.Deck.Type.Existing).GroupBy(span => span.Floor.Id))
        {
            ExistingSlab.Check(building, [.. floor], FlowIn(floor.First().Floor));
        }

        spans.RemoveAll(span => span.Deck.Type.Existing);
        floors.RemoveAll(floor => building.Typed.FloorTypes[floor.Type].Existing);
        var designs = spans.ToDictionary(span => span, DesignOf);
        ShareTopBars(designs);
        var report = new FloorReport(building);
        foreach (var floor in spans.GroupBy(span => span.Floor.Id))
        {
            report.Add([.. floor.Select(span => new DesignedSpan(span, designs[span]))], FlowIn(floor.First().Floor));
        }

        foreach (var type in floors.Select(floor => floor.Type).Distinct()) AddType(type, building.Typed.FloorTypes[type].Concrete!);
        new FlatSlabs(building, floors).Run();
    }

    /// <summary>The same bars run over a support, so all the ends that face each other across it get the heaviest that any of them needs.</summary>
    private static void ShareTopBars(Dictionary<FloorSpan, SpanDesign> designs)
    {
        foreach (var first in designs.Keys.SelectMany(span => span.Ends).Where(end => end.Top is null))
        {
            List<SpanEnd> joined = [first];
            HashSet<SpanEnd> seen = [first];
            for (var i = 0; i < joined.Count; i++) joined.AddRange([.. joined[i].Facing.Where(seen.Add)]);

            var top = joined.Select(end => designs[end.Span].Tops[end == end.Span.Near ? 0 : 1]).MaxBy(bars => (Math.Round(bars.Area, 6), bars.PerMetre));
            joined.ForEach(end => end.Top = top);
        }
    }

    private SpanDesign DesignOf(FloorSpan span)
    {
        var section = span.Direction.Section;
        var flat = section.Ribs is null && span.Ends.Any(end => end.Support is ModelBeam beam && beam.Depth <= section.Depth + Tolerances.Snap);
        var kind = new Kind(span.Forces, flat, section.Ribs is null ? FlowIn(span.Floor) : null);
        return _designs.TryGetValue(kind, out var design) ? design : _designs[kind] = new SpanDesign(span, flat, kind.InPlane);
    }

    private DiaphragmFlow? FlowIn(ModelFloor floor) => floor.IsStair ? null
        : _flows.TryGetValue((floor.Storey, floor.Span), out var flow) ? flow
        : _flows[(floor.Storey, floor.Span)] = DiaphragmFlow.Of(building, floor.Storey, floor.Span);

    private void AddType(string name, ConcreteFloor slab)
    {
        var findings = building.Findings;
        findings.Assume(null, "slab.assume.strips");
        findings.Assume(null, "slab.assume.reported");
        if (slab.EndFixity is null) findings.Assume($"floorTypes.{name}.concrete.endFixity", "slab.assume.fixity", name, 100 * ConcreteFloor.DefaultEndFixity);
        if (slab.Ribs is not { } ribs) return;

        findings.Assume(
            $"floorTypes.{name}.concrete.ribs", "slab.assume.ribs", name, 1000 * ribs.Width, 1000 * ribs.Spacing, 1000 * ribs.Topping, ribs.BlockWeight);
        var element = $"floorTypes/{name}";
        findings.Add(SlabRules.Topping.AtLeast(element, ribs.Topping, SlabLimits.LeastTopping));
        findings.Add(SlabRules.RibWidth.AtLeast(element, ribs.Width, SlabLimits.LeastRibWidth(ribs)));
        findings.Add(SlabRules.RibSpacing.AtMost(element, ribs.Spacing, SlabLimits.WidestRibSpacing(ribs)));
    }

    /// <summary>Spans of one kind have one design.</summary>
    private sealed record Kind(List<SpanForces> Forces, bool Flat, DiaphragmFlow? InPlane)
    {
        public bool Equals(Kind? other) => other is not null && (Flat, InPlane) == (other.Flat, other.InPlane) && Forces.SequenceEqual(other.Forces);

        public override int GetHashCode() => HashCode.Combine(Forces[0], Forces.Count, InPlane);
    }
}

internal sealed record DesignedSpan(FloorSpan Span, SpanDesign Design)
{
    public SpanSteel Steel { get; } = Design.Finish(Span.Near.Top!, (Span.Far ?? Span.Near).Top!);
}
