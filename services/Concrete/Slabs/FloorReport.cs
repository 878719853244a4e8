using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>Gives a floor its mesh or its distribution bars, and reports its checks and its steel.</summary>
internal sealed class FloorReport(ConcreteBuilding building)
{
    private static readonly IReadOnlyList<Layer> Meshes = [.. Rebar.Spaced([6, 8, 10, 12], [0.2, 0.15, 0.1]).Select(Layer.Of)];

    /// <summary>Every bay shows these. Any other rule is shown where it is worst in a floor, and wherever it fails.</summary>
    private static readonly CheckRule[] Always = [SlabRules.Sagging, SlabRules.Hogging, SlabRules.Shear];

    private readonly Dictionary<Trial, Check> _written = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, double> _bearings = building.Typed.Storeys
        .SelectMany(storey => storey.PointLoads.Select(load => KeyValuePair.Create($"{storey.Name}/{load.Name}", load.Bearing)))
        .DistinctBy(pair => pair.Key).ToDictionary();

    public void Add(List<DesignedSpan> spans, DiaphragmFlow? inPlane)
    {
        var (floor, deck) = (spans[0].Span.Floor, spans[0].Span.Deck);
        var local = new LocalLoads(deck, spans.Select(span => span.Span.Standing).Where(loads => loads.Count > 0), _bearings);
        var main = spans.Max(span => span.Span.IsOverhang ? span.Span.Near.Top!.Area : span.Steel.Bottom.Area);
        var given = deck.Section.Ribs is { } ribs ? ribs.Mesh is { } mesh ? Layer.Of(mesh) : null : deck.Across.Section.GivenBottom;
        var cross = deck.IsTwoWay ? null : given ?? SpanDesign.Best(deck.Section.Ribs is null ? deck.Across.Section.Catalogue : Meshes, Across);
        var whole = cross is null ? local.Trials(spans[0].Steel.Bottom) : Across(cross);

        var trials = spans.GroupBy(span => span.Span.Bay.Id)
            .SelectMany(bay => (bay.Count() == 1 ? bay.First().Steel.Trials : SpanDesign.WorstOfEach(bay.SelectMany(span => span.Steel.Trials)))
                .Select(trial => new Placed(bay.Key, trial)))
            .Concat(whole.Select(trial => new Placed(floor.Id, trial))).ToList();
        Report(floor, trials);

        foreach (var span in spans)
        {
            new SpanSchedule(building.Findings, span).Add(cross, given is null);
            VerifyBalance(span.Span);
            if (span.Span.Well is { } well) new Trimmers(building, span, well).Run();
        }

        NoteBands(floor, spans);

        IEnumerable<Trial> Across(Layer bars)
        {
            yield return Trial.AtLeast(SlabRules.Distribution, "", bars.Area, SlabLimits.DistributionShare * main);
            yield return Trial.AtMost(SlabRules.BarSpacing, "", 1 / bars.PerMetre, Math.Min(3 * deck.Section.Depth, 0.4));
            foreach (var trial in local.Trials(bars)) yield return trial;
            if (inPlane is not null) yield return inPlane.Trial(deck.Section, bars, 0);
        }
    }

    private void Report(ModelFloor floor, List<Placed> trials)
    {
        foreach (var rule in trials.GroupBy(placed => placed.Trial.Rule.Id))
        {
            var worst = rule.MaxBy(placed => Math.Round(placed.Trial.Utilisation, 9));
            var always = Always.Contains(worst.Trial.Rule);
            foreach (var (element, trial) in rule.Where(placed => always || placed.Element == worst.Element || !CheckRule.Passes(placed.Trial.Utilisation)))
            {
                if (!_written.TryGetValue(trial, out var check)) _written[trial] = check = trial.ToCheck();
                building.Findings.Add(check with { Element = element });
            }
        }

        if (trials.MaxBy(placed => placed.Trial.Utilisation) is var governing && !CheckRule.Passes(governing.Trial.Utilisation))
        {
            var inTopping = governing.Element == floor.Id && building.Typed.FloorTypes[floor.Type].Concrete!.Ribs is not null;
            building.Findings.Warn(floor.Id, inTopping ? "slab.warn.topping" : "slab.warn.no-design", Messages.Text(governing.Trial.Rule.Id), floor.Type);
        }
    }

    /// <summary>A lone span has only its own weight to hold down the end that is away from an overhang. A beam is cast with it; a wall is not.</summary>
    private void VerifyBalance(FloorSpan span)
    {
        foreach (var end in span.Ends.Where(end => !span.IsOverhang && end.Support is ModelWall))
        {
            var lift = span.Forces.Where(forces => forces.ContinuousEnds == 0).SelectMany(forces => forces[Level.Ultimate])
                .Select(diagram => end == span.Near ? diagram : diagram.Mirrored())
                .Where(diagram => diagram.Far < 0 && end.Facing.Count == 0).Select(diagram => -diagram.Shear(0)).DefaultIfEmpty().Max();
            if (lift > 0) building.Findings.NotChecked(span.Bay.Id, "slab.not-checked.lifts", end.Support.Id, lift);
        }
    }

    private void NoteBands(ModelFloor floor, List<DesignedSpan> spans)
    {
        if (spans[0].Span.Deck.Section.Ribs is not { SolidBand: null }) return;

        var bands = spans.SelectMany(span => span.Span.Ends.Zip(span.Steel.Bands)).Where(end => end.Second > 0).GroupBy(end => end.First.Support.Id);
        foreach (var support in bands.GroupBy(ends => ends.Max(end => end.Second), ends => ends.Key))
        {
            building.Findings.Assume(
                $"floorTypes.{floor.Type}.concrete.ribs.solidBand", "slab.assume.band", floor.Id, support.Key,
                    string.Join(", ", support.Order(StringComparer.Ordinal)));
        }
    }

    private readonly record struct Placed(string Element, Trial Trial);
}
