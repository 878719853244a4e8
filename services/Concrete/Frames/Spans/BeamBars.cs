using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Services.Concrete.Frames.Columns;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>
/// Chooses the longitudinal bars of a whole beam: one diameter, and a count on each face at each support and in each span.
/// The two spans that meet at a support share its section.
/// </summary>
internal sealed class BeamBars
{
    /// <summary>Of the bars with which a beam that nothing fits is checked, mm.</summary>
    private const double LastResort = 20;

    private const double WidestGap = 0.25;

    private static readonly double[] Diameters = [12, 14, 16, 18, 20, 22, 24, 26];

    private readonly IReadOnlyList<BeamSpan> _spans;
    private readonly FrameType _type;
    private readonly IReadOnlyDictionary<string, double> _leastAxialRatios;

    /// <summary>By place: the first support, the first span, the second support and so on.</summary>
    private readonly List<FaceDemand>[] _top, _bottom;
    private readonly BeamSection[] _sections;

    /// <param name="leastAxialRatios">ν in the earthquake, by the id of the joint on which each column stands.</param>
    public BeamBars(IReadOnlyList<BeamSpan> spans, IReadOnlyDictionary<string, double> leastAxialRatios)
    {
        (_spans, _type, _leastAxialRatios) = (spans, spans[0].Type, leastAxialRatios);
        (_top, _bottom) = (Demands(Face.Top), Demands(Face.Bottom));
        _sections = Choose();
    }

    public BeamSection this[int span, Zone zone] => _sections[2 * span + (int)zone];

    /// <summary>The upright legs of a stirrup.</summary>
    public static int Legs(FrameType type) => type.Given.Legs ?? (type.EndStirrups is null ? 2 * (int)Math.Ceiling(type.Width / 0.5 - 1e-9) : 2);

    /// <summary>The bars of a face that run the whole length of the beam.</summary>
    public CountedBars Through(Face face) => _sections.Select(section => section[face]).MinBy(bars => bars.Count)!;

    public IEnumerable<Trial> Trials(int span) => BeamSpan.Zones.SelectMany(zone =>
    {
        // A support lists the end of the span before it first.
        var (place, section) = (2 * span + (int)zone, this[span, zone]);
        var own = zone == Zone.Start ? ^1 : 0;
        return _top[place][own].Trials(section).Concat(_bottom[place][own].Trials(section)).Concat(Bond(_spans[span], zone, section));
    });

    private List<FaceDemand>[] Demands(Face face)
    {
        var places = Enumerable.Range(0, 2 * _spans.Count + 1).Select(_ => new List<FaceDemand>()).ToArray();
        foreach (var (i, span) in _spans.Index())
        {
            foreach (var zone in BeamSpan.Zones) places[2 * i + (int)zone].Add(new(span, zone, face));
        }

        return places;
    }

    /// <summary>The thinnest bars that fit in one layer, or else in two. If all of them slip in a joint, that check is left to fail.</summary>
    private BeamSection[] Choose()
    {
        var least = _spans.Any(span => span.IsDissipative) ? BeamDetailing.LeastDissipativeBar : 0;
        BeamSection[]? slipping = null;
        for (var layers = 1; layers <= BeamSection.MostLayers && (_type.Given.Top is null || _type.Given.Bottom is null); layers++)
        {
            foreach (var diameter in Diameters.Where(diameter => diameter >= least))
            {
                if (Arrange(diameter, layers, mustPass: true) is not { } sections) continue;
                if (SectionTrials.Pass(_spans.SelectMany((span, i) => Bond(span, Zone.End, sections[2 * i + 2])))) return sections;

                slipping ??= sections;
                if (diameter == least) return slipping;
                break;
            }
        }

        return slipping ?? Arrange(LastResort, BeamSection.MostLayers, mustPass: false)!;
    }

    private BeamSection[]? Arrange(double diameter, int layers, bool mustPass)
    {
        var sections = new BeamSection[_top.Length];
        for (var place = 0; place < sections.Length; place++)
        {
            if (!Fit(place, diameter, layers, out sections[place]) && mustPass) return null;
        }

        return sections;
    }

    /// <summary>Adds bars to each face that fails until both pass, or there is no more room.</summary>
    private bool Fit(int place, double diameter, int layers, out BeamSection section)
    {
        var area = Units.BarArea(diameter);
        var most = Math.Max(2, Math.Min(layers * BeamSection.BarsInLayer(_type, diameter), (int)(BeamDetailing.MostRatio * _type.Area * 1e6 / area)));
        var least = Math.Min(most, Math.Max(Legs(_type), 1 + (int)Math.Ceiling((_type.Width - 2 * _type.BarCover - diameter / 1000) / WidestGap)));
        var (top, bottom) = (_type.Given.Top ?? Estimate(_top[place]), _type.Given.Bottom ?? Estimate(_bottom[place]));
        while (true)
        {
            var trial = section = new(_type, top, bottom);
            var topFails = !_top[place].TrueForAll(demand => SectionTrials.Pass(demand.Trials(trial)));
            var bottomFails = !_bottom[place].TrueForAll(demand => SectionTrials.Pass(demand.Trials(trial)));
            if (!topFails && !bottomFails) return true;

            // A face that is full can still gain from compression steel.
            var (topHasRoom, bottomHasRoom) = (_type.Given.Top is null && top.Count < most, _type.Given.Bottom is null && bottom.Count < most);
            var mayHelp = layers == BeamSection.MostLayers;
            var moreTop = topHasRoom && (topFails || (mayHelp && !bottomHasRoom && top.Count < bottom.Count));
            var moreBottom = bottomHasRoom && (bottomFails || (mayHelp && !topHasRoom && bottom.Count < top.Count));
            if (!moreTop && !moreBottom) return false;

            (top, bottom) = (top with { Count = top.Count + (moreTop ? 1 : 0) }, bottom with { Count = bottom.Count + (moreBottom ? 1 : 0) });
        }

        CountedBars Estimate(List<FaceDemand> demands) =>
            new() { Diameter = diameter, Count = Math.Clamp((int)Math.Ceiling(demands.Max(demand => demand.SteelEstimate) / area), least, most) };
    }

    /// <summary>Only bars that pass through a joint can slip; those that end in it are bent.</summary>
    private IEnumerable<Trial> Bond(BeamSpan span, Zone zone, BeamSection section)
    {
        if (zone == Zone.Middle || !span.IsCritical(zone) || !span.Continues(zone)) yield break;

        var (frame, joint) = (span.Frame, span.EndAt(zone).Joint);
        if (frame.ColumnUnder(joint) is not ModelMember column || !frame.IsDesigned(column)) yield break;

        var (type, ratio) = (frame.Types[column.Type], _leastAxialRatios.GetValueOrDefault(joint));
        var depth = ColumnAxes.Side(type, ColumnAxes.Nearest(column, span.Member.Heading));
        var (top, bottom) = (Rebar.Area(section.Top), Rebar.Area(section.Bottom));
        var share = Math.Min(top, bottom) / Math.Max(top, bottom);
        var limit = BeamDetailing.BarThroughJoint(frame.Design, type.Concrete, depth, ratio, share);
        yield return Trial.AtMost(FrameChecks.Bond, span.Member.Id, Math.Max(section.Top.Diameter, section.Bottom.Diameter), limit, () => new Working()
            .Given("hc", depth, "m", "rc.symbol.column-depth")
            .Given("fctm", type.Concrete.Fctm, "MPa", "rc.symbol.fctm")
            .Given("γRd·fyd", BeamDetailing.BondFactor(frame.Design) * type.Concrete.Fyd, "MPa", "rc.symbol.bar-overstrength")
            .Given("νd", ratio, "", "rc.symbol.axial-ratio")
            .Given("kD·ρ'/ρ", BeamDetailing.DuctilityFactor(frame.Design) * share, "", "rc.symbol.compression-share")
            .Step("Ømax", "7500 · {hc} · {fctm} / {γRd·fyd} · (1 + 0.8 · {νd}) / (1 + 0.75 · {kD·ρ'/ρ})", limit, "mm", "rc.symbol.thickest-bar"));
    }
}
