using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Services.Concrete.Beams;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>The solid strips round a hole: a header carries the stubs that it leaves, and a trimmer along each side carries the headers.</summary>
internal sealed class Trimmers(ConcreteBuilding building, DesignedSpan designed, Well well)
{
    private const double Widest = 1, StirrupDiameter = 6, StirrupSpacing = 0.2;

    private static readonly Level[] Levels = Enum.GetValues<Level>();

    private readonly FloorSpan _span = designed.Span;
    private readonly Deck _deck = designed.Span.Deck;
    private readonly SlabSection _solid =
        new(designed.Span.Deck.Type.Concrete! with { Ribs = null, Bottom = null, Top = null }, designed.Span.Deck.Section.Mix, inner: false);

    public void Run()
    {
        var length = _span.Length;
        List<Stub> stubs = [new(well.Along.Start, well.Along.Start, _span.NearFace), new(well.Along.End, length - well.Along.End, _span.FarFace)];
        stubs.RemoveAll(stub => stub.Length <= stub.Face + 0.02);
        var longest = stubs.Select(stub => stub.Length).DefaultIfEmpty().Max();
        if (longest == 0) return;

        var breadth = _deck.Section.Ribs?.Spacing ?? Math.Min(1, well.Width);
        Report("stub", Trials(_deck.Section, designed.Steel.Bottom, longest, _deck.Along.Stretch, level => Loading(level, breadth, 0, [])));

        // A header spans between the middles of the widest trimmers that there may be.
        var room = Math.Min(Widest, well.Room.Min());
        var across = well.Width + room;
        var header = Design("header", stubs.Count, across, _deck.Across.Stretch, Math.Min(Widest, longest),
            (level, width) => Loading(level, width, Filling(level) + Pressure(level) * longest / 2 / width, []));
        Design("trimmer", well.Room.Count, length, _deck.Along.Stretch, room, (level, width) => Loading(level, width, Filling(level),
            [.. stubs.Select(stub => new KnifeEdge(stub.At / length, Reaction(stub, level) / width))]));
        if (well.Room.Count < 2) building.Findings.Assume(null, "slab.assume.well");

        double Reaction(Stub stub, Level level) => (Pressure(level) * (stub.Length / 2 + header) + Filling(level) * header)
            * (well.Width + (well.Room.Count < 2 ? Well.NarrowestTrimmer : 0)) / 2;
    }

    private double Pressure(Level level) => _span.Loadings[level][0].Pressure;

    private double Filling(Level level) => _deck.Gamma(level) * _deck.Section.Filling * _deck.Along.Stretch * _deck.Across.Stretch;

    /// <summary>For strength, the concentrated load is put at mid-span on top of the distributed one.</summary>
    private SpanLoading Loading(Level level, double width, double added, KnifeEdge[] knives)
    {
        var factor = level == Level.Ultimate ? _deck.Combinations[0].Max(combination => combination.Factors[_deck.Loads.ImposedCase]) : 0;
        return new(_span.Loadings[level][0].Combination, Pressure(level) + added, [.. knives, new(0.5, factor * _deck.Loads.Concentrated / width)]);
    }

    private IEnumerable<Trial> Trials(SlabSection section, Layer bars, double length, double stretch, Func<Level, SpanLoading> loading)
    {
        var (trials, diagrams) = (new SectionTrials(section), Array.ConvertAll(Levels, level => new SpanDiagram(loading(level), length, 0, 0)));
        var peaks = Array.ConvertAll(diagrams, diagram => diagram.Peak());
        var shear = new[] { diagrams[0], diagrams[0].Mirrored() }.Select(diagram => new Effect(diagram.Shear(0), diagram, 0)).MaxBy(effect => effect.Value);
        return
        [
            .. trials.Bending(bars, Compressed.Top, peaks), .. trials.Detailing(bars, atTop: false),
            trials.Shear(bars, section.Web, shear), trials.SupportTie(bars, shear),
            trials.Deflection(section.Bent(bars, Compressed.Top), peaks[0].Value, length * stretch, SlabLimits.SimpleSpan, _deck.HasPartitions),
        ];
    }

    /// <returns>The width of the narrowest strip that passes, m.</returns>
    private double Design(string name, int count, double length, double stretch, double widest, Func<Level, double, SpanLoading> loading)
    {
        var widths = Enumerable.Range(0, 1 + (int)(Math.Max(0, widest - Well.NarrowestTrimmer) / SlabSection.Step + 1e-6))
            .Select(i => Well.NarrowestTrimmer + i * SlabSection.Step);
        var (width, bars) = SpanDesign.Best([.. widths.SelectMany(trial => _solid.Catalogue.Select(layer => new Strip(trial, layer)))], Of);
        var element = Report(name, Of(new(width, bars)));
        building.Findings.Assume(null, "slab.assume.trimmer", element, width);

        var (number, cut) = (count * Math.Ceiling(width * bars.PerMetre - 1e-6), length * stretch + 2 * _solid.Concrete.AnchorageLength(bars.Diameter));
        Add("slab.bars.trimmer", bars.Diameter, number, cut, 1 / bars.PerMetre);
        Add("slab.bars.trimmer-top", bars.Diameter, Math.Max(2 * count, Math.Ceiling(number / 2)), cut, null);
        Add("slab.bars.trimmer-stirrups", StirrupDiameter, count * length * stretch / StirrupSpacing,
            Beam.StirrupLength(width, _solid.Depth, _solid.Mix.Cover), StirrupSpacing);
        return width;

        IEnumerable<Trial> Of(Strip strip) => Trials(_solid, strip.Bars, length, stretch, level => loading(level, strip.Width));

        void Add(string role, double diameter, double pieces, double each, double? spacing) =>
            building.Findings.Add(new BarSet(element, ReinforcedPart.Slab, role, diameter, pieces, each) { Spacing = spacing, Designed = true });
    }

    private string Report(string name, IEnumerable<Trial> trials)
    {
        var element = $"{_span.Bay.Id}/{name}";
        var worst = SpanDesign.WorstOfEach(trials).Select(trial => trial with { Element = element }).ToList();
        building.Add(worst);
        if (worst.Exists(trial => !CheckRule.Passes(trial.Utilisation))) building.Findings.Warn(_span.Bay.Id, "slab.warn.trimmer");
        return element;
    }

    /// <param name="At">Where its header lies, from the near support.</param>
    private readonly record struct Stub(double At, double Length, double Face);

    private readonly record struct Strip(double Width, Layer Bars);
}
