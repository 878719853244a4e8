using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Piling;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The pairs of micropiles along one strip, clear of the strips that cross it.</summary>
/// <param name="Pairs">Their places along the strip.</param>
/// <param name="Pitch">The least between two pairs, m.</param>
/// <param name="Gauge">Between the two piles of a pair, m.</param>
internal sealed record PileRows(MicropileType Type, PileShaft Shaft, IReadOnlyList<double> Pairs, double Pitch, double Gauge)
{
    /// <summary>The longest length of the strip with no pile under it or under a strip that crosses it, m.</summary>
    public required double LongestSpan { get; init; }

    /// <param name="spacing">The most between two pairs.</param>
    /// <param name="crossings">The parts of the strip's axis that other strips take up.</param>
    public static PileRows Lay(SolvedStrip strip, MicropileType type, double spacing, IReadOnlyCollection<Interval> crossings)
    {
        var whole = new Interval(0, strip.Strip.Axis.Length);
        var closest = PileGroups.LeastSpacing * type.Design.Pile.Diameter;
        var free = whole.Without(crossings).Where(part => part.Length >= type.Design.Pile.Diameter).DefaultIfEmpty(whole).ToList();
        var counts = free.ConvertAll(part => (int)Math.Max(1, Math.Min(
            Math.Ceiling(part.Length / spacing - 1e-6), spacing < closest - 1e-6 ? int.MaxValue : 1 + Math.Floor(part.Length / closest - 0.5))));
        double[] pairs =
            [.. free.Zip(counts).SelectMany(run => Enumerable.Range(0, run.Second).Select(k => run.First.Start + (k + 0.5) * run.First.Length / run.Second))];
        var pitch = pairs.Zip(pairs.Skip(1), (near, far) => far - near).DefaultIfEmpty(spacing).Min();
        return new(type, type.Shafts[^1], pairs, pitch, strip.Scheme.Own.Width + strip.Scheme.SideWidth)
        {
            LongestSpan = free.Zip(counts, (part, count) => part.Length / count).Max() + crossings.Select(part => part.Length / 2).DefaultIfEmpty().Max(),
        };
    }

    public IEnumerable<Point> Places(Strip strip) =>
        from along in Pairs
        from side in new[] { -0.5, 0.5 }
        select strip.Axis.At(along) + side * Gauge * strip.Axis.Direction.Left;

    /// <summary>Those of the ground come first.</summary>
    public IEnumerable<Check> Checks(SolvedStrip strip, IReadOnlyList<PairLoad> loads)
    {
        if (loads.Count == 0) yield break;

        var (reach, diameter) = (strip.NetLength / Pairs.Count, Type.Design.Pile.Diameter);
        var set = new PileSet(
            strip.Scheme.Id, PileHead.Fixed, Type.Efficiency(Pairs.Count, Pitch, Gauge), PileGroups.LateralShare(Math.Min(Pitch, Gauge) / diameter), []);
        var lever = Shaft.FixingLever(set.LateralShare);
        set = set with { Demands = [.. loads.Select(Demand)] };
        foreach (var check in Type.AlongTheAxis(set)) yield return Traced(check);
        foreach (var check in Type.OfTube(set, Shaft)) yield return check;

        // The pair holds the heads against turning across the strip as a couple.
        double Axial(PairLoad load) => reach * (load.Down / 2 + (load.Rolling + load.Across * lever) / Gauge);

        PileDemand Demand(PairLoad load) =>
            new(load.Loading.Combination, load.Loading.Seismic, load.Loading.WeightFactor, Axial(load), 0, reach * load.Push / 2);

        Check Traced(Check check)
        {
            var load = loads.Where(candidate => candidate.Loading.Combination == check.Combination).MaxBy(Axial)!;
            var source = new Working().Given("q", load.Down, "kN/m", "footing.symbol.on-piles").Given("m", load.Rolling, "kN·m/m", "footing.symbol.rolling")
                .Given("v", load.Across, "kN/m", "foundation.symbol.across").Given("z", lever, "m", "footing.symbol.fixing-lever")
                .Given("l", reach, "m", "footing.symbol.reach").Given("a", Gauge, "m", "footing.symbol.gauge")
                .Step("N_p", "{l} · ({q} / 2 + ({m} + {v} · {z}) / {a})", Axial(load), "kN", "pile.symbol.axial");
            return check with { Working = [.. source.Steps, .. check.Working] };
        }
    }
}
