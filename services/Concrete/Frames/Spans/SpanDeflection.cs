using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>A span that is stocky enough needs no calculation. Any other has its curvatures summed, with cracking and creep. Circolare C4.1.2.2.2.</summary>
/// <param name="sections">By <see cref="Zone"/>.</param>
internal sealed class SpanDeflection(BeamSpan span, BeamSection[] sections)
{
    public const double Creep = 2.5;

    /// <summary>Beyond this span, m, one under partitions must be stockier.</summary>
    private const double LongSpan = 7;

    private readonly ConcreteProperties _concrete = span.Type.Concrete;
    private readonly double _gross = span.Type.Width * Math.Pow(span.Type.Depth, 3) / 12;

    /// <summary>The cracked inertias, by zone and stretched face.</summary>
    private readonly double?[,] _cracked = new double?[BeamSpan.Zones.Length, 2];

    private bool CarriesWalls =>
        span.Frame.Building.Model.Infills.Count > 0 || span.Frame.FloorsOn(span.Member).Any(floor => floor.Partitions > 0 || floor.PartitionWeight > 0);

    private Zone Root => span.Member.End.Support == EndSupport.Free ? Zone.Start : Zone.End;

    public Trial Check() => span.Member.Inner.Count == 0 && SpanOverDepth() is var quick && CheckRule.Passes(quick.Utilisation)
        ? quick
        : Trial.Worst(span.Actions.Static(CombinationKind.QuasiPermanent).Select(Computed));

    /// <summary>All the steel provided counts as needed, which is on the safe side.</summary>
    private Trial SpanOverDepth()
    {
        var section = sections[(int)(span.IsCantilever ? Root : Zone.Middle)];
        var scheme = span.IsCantilever ? 0.4
            : (span.Continues(Zone.Start), span.Continues(Zone.End)) switch { (true, true) => 1.5, (false, false) => 1, _ => 1.3 };
        var factor = scheme * (CarriesWalls ? Math.Min(1, LongSpan / span.Member.Length) : 1);
        var ratio = section.Shape.SteelArea / 1e6 / (span.Type.Width * section.EffectiveDepth);
        var limit = SlabService.Slenderness(_concrete, factor, ratio, surplus: 1);
        return Trial.AtMost(FrameChecks.SpanOverDepth, span.Member.Id, span.Member.Length / span.Type.Depth, limit, () => new Working()
            .Given("K", factor, "", "rc.symbol.scheme")
            .Given("fck", _concrete.Fck, "MPa", "concrete.symbol.fck")
            .Given("fyk", _concrete.Fyk, "MPa", "concrete.symbol.characteristic")
            .Given("ρ+ρ'", ratio, "", "concrete.symbol.ratio")
            .Step("λlim", "{K} · (11 + 0.0015 · {fck} / {ρ+ρ'}) · 500 / {fyk}", limit, "", "concrete.symbol.slenderness-limit"));
    }

    private Trial Computed(MemberDiagram lasting)
    {
        var own = span.Actions.Of(span.Frame.OwnWeight);
        var uncracked = Units.MPaToKPa(_concrete.ElasticModulus) * _gross;
        var (final, early) = (Sag(i => Curvature(i, lasting.Forces[i].My)), Sag(i => own.Forces[i].My / uncracked));
        if (span.IsCantilever)
        {
            // The root turns too, by as much more as the analysis shows.
            var analysed = Sag(i => lasting.Forces[i].My / uncracked) / (span.Frame.Building.Typed.Analysis.CrackedStiffness ?? 0.5);
            final *= analysed > 0 ? Math.Max(1, (Root == Zone.Start ? lasting.Drop : -lasting.Drop) / analysed) : 1;
        }

        var length = (span.IsCantilever ? 2 : 1) * span.Member.Length;
        var total = Within(final, 250, "rc.symbol.deflection");
        return CarriesWalls ? Trial.Worst([total, Within(Math.Max(0, final - early), 500, "rc.symbol.late-deflection")]) : total;

        Trial Within(double sag, double divisor, string meaning) =>
            new(FrameChecks.Deflection, span.Member.Id, lasting.Combination, 1000 * sag, 1000 * length / divisor, () => new Working()
                .Given("φ", Creep, "", "rc.symbol.creep")
                .Given("δ", 1000 * sag, "mm", meaning)
                .Given("l", length, "m", "rc.symbol.deflection-span")
                .Step("δlim", FormattableString.Invariant($"1000 · {{l}} / {divisor}"), 1000 * length / divisor, "mm", "rc.symbol.deflection-limit"));
    }

    /// <summary>Between the uncracked and the cracked section, by how far the characteristic loads have cracked it. [C4.1.2].</summary>
    private double Curvature(int station, double moment)
    {
        var (face, rare) = (moment < 0 ? Face.Top : Face.Bottom, span.Service[(int)ServiceState.Characteristic][station]);
        var zone = Array.Find(BeamSpan.Zones, zone => zone == Zone.End || span.Places[station] <= span.BarsOf(zone, face).To);
        var (largest, cracking) = ((face == Face.Top ? rare.Hogging : rare.Sagging).Value, Units.MPaToKPa(_concrete.Fctm) * _gross / (span.Type.Depth / 2));
        var modulus = _concrete.ElasticModulus / (1 + Creep);
        var cracked = _cracked[(int)zone, (int)face] ??=
            new CrackedSection(sections[(int)zone].Shape, 0, BeamSection.Sense(face), 0, ConcreteProperties.SteelModulus / modulus).Inertia;
        var share = largest > cracking ? 1 - 0.5 * Math.Pow(cracking / largest, 2) : 0;
        return moment / Units.MPaToKPa(modulus) * (share / cracked + (1 - share) / _gross);
    }

    /// <summary>The largest distance from the chord, or that of a cantilever's tip from the tangent at its root, m.</summary>
    private double Sag(Func<int, double> curvature)
    {
        var (places, heights, slope, before) = (span.Places, new double[span.Places.Length], 0.0, curvature(0));
        for (var i = 1; i < places.Length; i++)
        {
            var (step, here) = (places[i] - places[i - 1], curvature(i));
            heights[i] = heights[i - 1] + slope * step + (2 * before + here) * step * step / 6;
            (slope, before) = (slope + (before + here) * step / 2, here);
        }

        if (span.IsCantilever) return Math.Abs(Root == Zone.Start ? heights[^1] : heights[^1] - slope * span.Length);

        return heights.Select((height, i) => Math.Abs(height - heights[^1] * places[i] / span.Length)).Max();
    }
}
