using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>The bars and solid bands of a span, and the worst trial of each rule.</summary>
/// <param name="Bands">By end, m from its face.</param>
internal sealed record SpanSteel(Layer Bottom, IReadOnlyList<double> Bands, IReadOnlyList<Trial> Trials);

/// <summary>Designs a span, and so every span that has the same forces.</summary>
/// <param name="flat">It lies on bands that are no deeper than itself.</param>
/// <param name="inPlane">The diaphragm's demand on the bars of a solid slab.</param>
internal sealed class SpanDesign(FloorSpan span, bool flat, DiaphragmFlow? inPlane)
{
    /// <summary>Of a cross rib, m.</summary>
    public const double CrossRibWidth = 0.15;

    private readonly SlabSection _section = span.Direction.Section;
    private readonly SectionTrials _trials = new(span.Direction.Section);
    private readonly double[] _bands = span.Direction.Section.Bands(span.Length);
    private readonly Dictionary<(Layer, Layer), SpanSteel> _finished = [];

    public SpanEnvelope Envelope { get; } = new(span);

    /// <summary>By end: the lightest top bars that this side of the support needs.</summary>
    public IReadOnlyList<Layer> Tops =>
        field ??= [.. Envelope.Ends.Select(end => _section.GivenTop ?? Best(_section.Catalogue, top => Top(end, top, _bands[^1])))];

    public int CrossRibs =>
        _section.Ribs is null || span.IsOverhang ? 0 : (int)Math.Ceiling(span.Length * span.Direction.Stretch / SlabLimits.LongestUntiedRib - 1e-6) - 1;

    /// <summary>The first with which every trial passes. If there is none, the first of those that fail by the least.</summary>
    public static T Best<T>(IReadOnlyList<T> lightestFirst, Func<T, IEnumerable<Trial>> trials)
    {
        foreach (var candidate in lightestFirst)
        {
            if (trials(candidate).All(trial => CheckRule.Passes(trial.Utilisation))) return candidate;
        }

        return lightestFirst.MinBy(candidate => Math.Round(WorstOfEach(trials(candidate)).Sum(trial => Math.Max(0, trial.Utilisation - 1)), 3))!;
    }

    public static IEnumerable<Trial> WorstOfEach(IEnumerable<Trial> trials) => trials.GroupBy(trial => trial.Rule.Id).Select(Trial.Worst);

    /// <summary>With the top bars that its supports got in the end.</summary>
    public SpanSteel Finish(Layer near, Layer far)
    {
        if (_finished.TryGetValue((near, far), out var known)) return known;

        Layer[] tops = [near, far];
        var bottom = _section.GivenBottom ?? Best(_section.Catalogue, All);
        return _finished[(near, far)] = new(bottom, Bands(bottom), [.. WorstOfEach(All(bottom))]);

        double[] Bands(Layer bars) =>
            [.. Envelope.Ends.Select((end, i) => Best(_bands, band => Top(end, tops[i], band).Concat(UnderBottom(end, bars, band))))];

        // The cheap trials come first, so that most bars are dropped before their bands are sought.
        IEnumerable<Trial> All(Layer bars)
        {
            foreach (var trial in _trials.Detailing(bars, atTop: false).Concat(Bottom(bars, []))) yield return trial;

            var bands = Bands(bars);
            var ends = Envelope.Ends.SelectMany((end, i) => Top(end, tops[i], bands[i]).Concat(UnderBottom(end, bars, bands[i])));
            foreach (var trial in Bottom(bars, bands).Concat(ends)) yield return trial;
        }
    }

    private IEnumerable<Trial> Bottom(Layer bars, double[] bands)
    {
        if (span.IsOverhang && Envelope.Sagging[0].Value < 1e-9) yield break;

        // The solid bands and the cross ribs weigh more than the blocks that the floor's loads count there.
        var filling = span.IsOverhang ? 0 : _section.Filling * span.Direction.Stretch
            * (bands.Select((band, i) => band * (Envelope.Ends[i].Face + band / 2) / 2).Sum() + CrossRibs * CrossRibWidth * span.Length / 4);
        foreach (var trial in _trials.Bending(bars, Compressed.Top, Envelope.Sagging, level => span.Deck.Gamma(level) * filling)) yield return trial;
        if (span.IsOverhang) yield break;

        yield return Deflection(_section.Bent(bars, Compressed.Top), Envelope.Sagging[0].Value + span.Deck.Gamma(Level.Ultimate) * filling);
        if (inPlane is null) yield break;

        var lasting = _section.Bent(bars, Compressed.Top).Cracked.SteelStress(Envelope.Sagging[(int)Level.Lasting].Value);
        yield return inPlane.Trial(_section, bars, lasting);
    }

    private IEnumerable<Trial> Top(EndEnvelope end, Layer bars, double band)
    {
        var root = end.Stations[0];
        foreach (var trial in _trials.Detailing(bars, atTop: true).Concat(_trials.Bending(bars, Compressed.Solid, Hogging(end.Stations)))) yield return trial;
        yield return _trials.Shear(bars, 1, end.Beyond(0).Select(station => station.ShearUnderTop).MaxBy(effect => effect.Value));
        if (span.IsOverhang) yield return Deflection(_section.Bent(bars, Compressed.Solid), root.Hogging[0].Value);
        if (_section.Ribs is null || !end.Beyond(band).Any()) yield break;

        yield return _trials.Shear(bars, _section.Web, end.Beyond(band).Select(station => station.ShearUnderTop).MaxBy(effect => effect.Value));
        foreach (var trial in _trials.Bending(bars, Compressed.Ribs, Hogging(end.Beyond(band)))) yield return trial;

        static Effect[] Hogging(IEnumerable<Station> stations) =>
            [.. Enum.GetValues<Level>().Select(level => stations.Select(station => station.Hogging[(int)level]).MaxBy(effect => effect.Value))];
    }

    private IEnumerable<Trial> UnderBottom(EndEnvelope end, Layer bars, double band)
    {
        var atFace = end.Beyond(0).First().ShearUnderBottom;
        if (atFace.Value > 0) yield return _trials.SupportTie(bars, atFace);
        yield return _trials.Shear(bars, 1, atFace);
        yield return _trials.Shear(
            bars, _section.Web, end.Beyond(band).Select(station => station.ShearUnderBottom).Append(default).MaxBy(effect => effect.Value));
    }

    private Trial Deflection(BentSection bent, double moment) => _trials.Deflection(
        bent, moment, span.Length * span.Direction.Stretch, flat ? Math.Min(Envelope.System, SlabLimits.FlatSlab) : Envelope.System, span.Deck.HasPartitions);
}
