using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Services.Concrete.Beams;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>The bars of one span. Each side of a support counts its own part of the top bars.</summary>
internal sealed class SpanSchedule(FindingsBuilder findings, DesignedSpan designed)
{
    /// <summary>Sheets of mesh and distribution bars overlap by about a tenth.</summary>
    private const double Laps = 1.1;

    private const double CrossRibBars = 4, CrossRibDiameter = 12, StirrupDiameter = 6, StirrupSpacing = 0.25;

    private readonly FloorSpan _span = designed.Span;
    private readonly SlabSection _section = designed.Span.Direction.Section;

    private ConcreteProperties Concrete => _section.Concrete;

    /// <summary>Along the slope, without what holes take out, m.</summary>
    private double Width => (_span.Lanes.Sum(lane => lane.Length) + (_span.Well?.Left ?? 0)) * (_span.IsAcross ? _span.Deck.Along : _span.Deck.Across).Stretch;

    /// <summary>Mean, along the slope, m.</summary>
    private double Length => _span.Bay.Area / _span.Width * _span.Direction.Stretch;

    /// <param name="cross">The mesh of a topping, or the distribution bars of a one-way slab.</param>
    public void Add(Layer? cross, bool crossDesigned)
    {
        var bottom = designed.Steel.Bottom;
        var anchored = Length + _span.Ends.Count() * Concrete.AnchorageLength(bottom.Diameter);
        Add(_span.IsAcross ? "slab.bars.cross-bottom" : "slab.bars.bottom", bottom, Width, anchored, _section.GivenBottom is null);

        // Two ends with the same bars make one line of the schedule.
        foreach (var alike in _span.Ends.Select((end, i) => (end.Top, Length: Math.Round(TopLength(end, i), 6))).CountBy(top => top))
        {
            Add(_span.IsAcross ? "slab.bars.cross-top" : "slab.bars.top", alike.Key.Top!, alike.Value * Width, alike.Key.Length, _section.GivenTop is null);
        }

        if (cross is null) return;

        if (_section.Ribs is null)
        {
            Add("slab.bars.distribution", cross, Length, Laps * Width, crossDesigned);
            var underTop = _span.Ends.Select((_, i) => designed.Design.Envelope.Ends[i].Reach).Sum() * _span.Direction.Stretch;
            Add("slab.bars.top-distribution", cross, underTop, Laps * Width, crossDesigned);
            return;
        }

        findings.Add(Set("slab.bars.mesh-along", cross, Width, Laps * Length, crossDesigned) with { Part = ReinforcedPart.FloorMesh });
        findings.Add(Set("slab.bars.mesh-across", cross, Length, Laps * Width, crossDesigned) with { Part = ReinforcedPart.FloorMesh });
        if (designed.Design.CrossRibs is not (> 0 and var count)) return;

        var length = Width + 2 * Concrete.AnchorageLength(CrossRibDiameter);
        findings.Add(new BarSet(_span.Bay.Id, ReinforcedPart.Slab, "slab.bars.cross-rib", CrossRibDiameter, count * CrossRibBars, length) { Designed = true });
        Add("slab.bars.cross-rib-stirrups", new(StirrupDiameter, 1 / StirrupSpacing), count * Width,
            Beam.StirrupLength(SpanDesign.CrossRibWidth, _section.Depth, _section.Mix.Cover), true);
    }

    /// <summary>Past the last hogging section by the shift of the moment and an anchorage. At an end support it is anchored there too.</summary>
    private double TopLength(SpanEnd end, int index)
    {
        var (bars, stretch) = (end.Top!, _span.Direction.Stretch);
        var anchorage = Concrete.AnchorageLength(bars.Diameter);
        var inSpan = _span.IsOverhang ? Length + _section.Depth
            : Math.Max(designed.Design.Envelope.Ends[index].Reach * stretch + _section.EffectiveDepth(bars) + anchorage, _span.Length * stretch / 5);
        return inSpan + (end.Balconies.Count > 0 ? Concrete.LapLength(bars.Diameter) : end.Facing.Count == 0 ? anchorage : 0);
    }

    private void Add(string role, Layer bars, double over, double length, bool isDesigned) => findings.Add(Set(role, bars, over, length, isDesigned));

    private BarSet Set(string role, Layer bars, double over, double length, bool isDesigned) =>
        new(_span.Bay.Id, ReinforcedPart.Slab, role, bars.Diameter, over * bars.PerMetre, length) { Spacing = 1 / bars.PerMetre, Designed = isDesigned };
}
