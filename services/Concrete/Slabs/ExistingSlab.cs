using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>A concrete floor that stands already, with the bars that are given. Only its strength is checked. NTC 8.3.</summary>
internal sealed class ExistingSlab(ConcreteBuilding building, FloorSpan span)
{
    /// <summary>On the characteristic capacity of a connector.</summary>
    private const double ConnectorFactor = 1.5;

    private static readonly CheckRule Connectors = new("floor.connectors", CheckKind.Strength, "EN 1992-1-1 6.2.5", "kN");

    private readonly FloorType _type = span.Deck.Type;
    private readonly SlabSection _old = span.Direction.Section;
    private readonly FloorTopping? _topping = FloorStrengthening.HasConnectedTopping(building.Typed, span.Deck.Type) ? span.Deck.Type.Topping() : null;

    private SlabSection Whole => field ??= _topping is null ? _old : Topped(_type.Concrete!, _topping);

    /// <param name="spans">Of one floor.</param>
    public static void Check(ConcreteBuilding building, IReadOnlyList<FloorSpan> spans, DiaphragmFlow? inPlane)
    {
        var (floor, deck, findings) = (spans[0].Floor, spans[0].Deck, building.Findings);
        findings.Assume(null, "floor.assume.slab");
        foreach (var bay in spans.GroupBy(span => span.Bay.Id))
        {
            var trials = SpanDesign.WorstOfEach([.. bay.SelectMany(span => new ExistingSlab(building, span).Trials())]);
            building.Add(trials.Select(trial => trial with { Element = bay.Key }));
        }

        var bars = deck.Section.Ribs is { } ribs ? ribs.Mesh is { } mesh ? Layer.Of(mesh) : null : deck.Across.Section.GivenBottom;
        if (inPlane is null || bars is null || floor.Diaphragm != Diaphragm.Rigid || FloorStrengthening.HasConnectedTopping(building.Typed, deck.Type)) return;

        var check = (inPlane.Trial(deck.Section, bars, 0) with { Element = floor.Id }).ToCheck();
        findings.Add(check);
        if (check.Combination == nameof(LimitState.SLV)) findings.Add(FloorLimit.Of(check));
    }

    /// <summary>All of it has the strength of the weaker concrete.</summary>
    private SlabSection Topped(ConcreteFloor slab, FloorTopping topping)
    {
        var (added, old) = (topping.Thickness, _old.Concrete);
        var weaker = old with { Fck = old.Fck * Math.Min(1, building.MixOf(topping.Material).Concrete.Fcd / old.Fcd) };
        var deeper = slab with { Depth = slab.Depth + added, Ribs = slab.Ribs is { } ribs ? ribs with { Topping = ribs.Topping + added } : null };
        return new(deeper, _old.Mix with { Concrete = weaker }, span.IsAcross);
    }

    /// <summary>Continuous as its top bars allow, or else hinged at its supports: whichever it carries better.</summary>
    private List<Trial> Trials()
    {
        var (findings, name) = (building.Findings, _type.MadeFrom ?? span.Deck.Name);
        var hangs = span.IsOverhang || span.Ends.Any(end => end.Balconies.Count > 0 || end.Facing.Any(other => other.Span.IsOverhang));
        if (span.Well is not null) findings.NotChecked(span.Bay.Id, "floor.not-checked.hole");
        if (_old.Ribs is null && span.Ends.Any(end => end.Support is ModelBeam beam && beam.Depth <= _old.Depth + Tolerances.Snap))
        {
            findings.NotChecked(span.Bay.Id, "floor.not-checked.flat");
        }

        if ((_old.GivenBottom is null && !span.IsOverhang) || (_old.GivenTop is null && hangs))
        {
            findings.NotChecked(span.Bay.Id, "floor.not-checked.bars", name);
            return [];
        }

        List<List<Trial>> states = [];
        if (_old.GivenTop is { } top) states.Add([.. Continuous(top)]);
        if (!hangs) states.Add([.. Hinged()]);
        return states.MinBy(trials => Trial.Worst(trials).Utilisation)!;
    }

    private IEnumerable<Trial> Continuous(Layer top)
    {
        var (envelope, trials, band) = (new SpanEnvelope(span), new SectionTrials(_old), _old.Ribs?.SolidBand ?? 0);
        foreach (var end in envelope.Ends)
        {
            yield return Hogging(Compressed.Solid, end.Stations);
            yield return Hogging(Compressed.Ribs, end.Beyond(band));
            yield return trials.Shear(top, _old.Web, Largest(end.Beyond(band).Select(station => station.ShearUnderTop)));
        }

        if (span.IsOverhang) yield break;

        var stations = envelope.Ends.SelectMany(end => end.Beyond(band)).ToList();
        var (underBottom, underTop) = (Largest(stations.Select(at => at.ShearUnderBottom)), Largest(stations.Select(at => at.ShearUnderTop)));
        foreach (var trial in Sagging(envelope.Sagging[0], underBottom, Largest([underBottom, underTop]))) yield return trial;

        Trial Hogging(Compressed side, IEnumerable<Station> along) =>
            trials.Bending(top, side, [Largest(along.Select(station => station.Hogging[0]))]).First();
    }

    private IEnumerable<Trial> Hinged()
    {
        var diagrams = span.Loadings[Level.Ultimate].Select(loading => new SpanDiagram(loading, span.Length, 0, 0)).ToList();
        var band = _old.Ribs?.SolidBand ?? 0;
        var shear = Largest(
            from diagram in diagrams
            from at in new[] { span.NearFace + band, span.Length - span.FarFace - band }
            select new Effect(Math.Abs(diagram.Shear(at)), diagram, at));
        return Sagging(Largest(diagrams.Select(diagram => diagram.Peak())), shear, shear);
    }

    private static Effect Largest(IEnumerable<Effect> effects) => effects.Append(default).MaxBy(effect => effect.Value);

    /// <param name="shear">Where the bottom bars are in tension.</param>
    /// <param name="slip">The largest anywhere.</param>
    private IEnumerable<Trial> Sagging(Effect moment, Effect shear, Effect slip)
    {
        var (bars, trials) = (_old.GivenBottom!, new SectionTrials(Whole));
        var bare = trials.Bending(bars, Compressed.Top, [moment]).First();
        var strip = span.IsAcross ? null : FloorStrip.Of(_type, _old.Ribs?.Width ?? 1);
        var found = FoundStrengths.Of((ConcreteMaterial)building.Typed.Materials[_type.Concrete!.Material]);
        var bonded = strip is null ? null : BondedSlab.Bend(Whole, bars, strip, found, moment, bare.Capacity);
        if (strip is not null && bonded is null) building.Findings.Warn(span.Floor.Id, "floor.warn.no-gain", strip.Work);
        yield return bonded ?? bare;
        yield return trials.Shear(bars, Whole.Web, shear);
        if (_topping?.Connectors is not { } connectors) yield break;

        var (width, lever, spacing) = (_old.Ribs?.Spacing ?? 1, 0.9 * Whole.EffectiveDepth(bars), connectors.SpacingMin);
        var widest = Math.Max(spacing, (connectors.SpacingMax ?? spacing) / 2);
        var force = slip.Value * width * widest / lever;
        yield return new(Connectors, "", slip.Combination, force, connectors.Fk / ConnectorFactor, () => slip.ExplainShear()
            .Given("i", width, "m", "floor.symbol.rib-spacing").Given("sc", widest, "m", "floor.symbol.connector-spacing")
            .Given("z", lever, "m", "floor.symbol.lever")
            .Step("F", "{V} · {i} · {sc} / {z}", force, "kN", "timber.symbol.connector-force")
            .Given("Fk", connectors.Fk, "kN", "timber.symbol.fastener-capacity")
            .Step("FRd", "{Fk} / 1.5", connectors.Fk / ConnectorFactor, "kN", "timber.symbol.resistance"));
    }
}
