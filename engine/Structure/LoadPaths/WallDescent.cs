using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>Shares the loads on top of one wall among its piers. What lies over an opening reaches the two piers beside it.</summary>
internal sealed class WallDescent
{
    /// <summary>A local moment bends the length that it loads, plus this share of the wall's height.</summary>
    private const double MomentSpread = 1.0 / 3;

    private readonly ModelWall _wall;
    private readonly List<Share>[] _shares;

    public WallDescent(ModelWall wall, WallSelfWeight weight, IEnumerable<WallLoad> loads, int cases)
    {
        (_wall, _shares) = (wall, [.. wall.Piers.Select(_ => new List<Share>())]);
        Openings = [.. wall.Openings.Select(_ => new OpeningLoad[cases])];
        foreach (var load in loads) Carry(load);
        Piers = [.. wall.Piers.Select((pier, index) =>
        {
            var (self, sills) = (weight.Of(pier), wall.Openings.Take(wall.Storey == 0 ? index + 1 : 0).Skip(index - 1).Select(weight.Under).ToList());
            return Enumerable.Range(0, cases)
                .Select(i => Sum(pier, _shares[index], i) with { SelfWeight = self[i], UnderSills = sills.Sum(sill => sill[i]) / 2 }).ToArray();
        })];
    }

    /// <summary>By pier, then by case.</summary>
    public PierLoad[][] Piers { get; }

    /// <summary>By opening, then by case.</summary>
    public OpeningLoad[][] Openings { get; }

    private static PierLoad Sum(Pier pier, List<Share> shares, int loadCase)
    {
        var applied = shares.FindAll(share => share.Load.Origin is not (LoadOrigin.PierAbove or LoadOrigin.Member));
        return new PierLoad
        {
            FromAbove = shares.Where(share => share.Load.Origin is LoadOrigin.PierAbove or LoadOrigin.SillAbove).Sum(Force),
            FromStorey = shares.Where(share => share.Load.Origin is not (LoadOrigin.PierAbove or LoadOrigin.SillAbove)).Sum(Force),
            MomentLeft = Moment(pier, shares, loadCase, 1),
            MomentRight = Moment(pier, shares, loadCase, -1),
            Applied = applied.Sum(Force),
            AppliedMoment = applied.Sum(share => Force(share) * (share.Portion.At - pier.Centre)),
        };

        double Force(Share share) => share.Portion.Fraction * share.Load.Force[loadCase];
    }

    /// <summary>The checks take a pier as a whole, so a local moment counts as if all of the pier had its intensity.</summary>
    private static double Moment(Pier pier, List<Share> shares, int loadCase, int side)
    {
        var onSide = shares.Where(share => side * share.Load.Eccentricity > 0).ToLookup(share => share.Load.LocalSource is not null);
        var peaks = onSide[true].GroupBy(share => share.Load.LocalSource).Select(source =>
        {
            var loaded = Interval.Union(source.Select(share => share.Load.Spread.Part)).Sum(pier.Extent.Overlap);
            return source.Sum(Of) * pier.Length / (loaded + MomentSpread * pier.Height);
        });
        return onSide[false].Sum(Of) + peaks.Append(onSide[true].Sum(Of)).Max();

        double Of(Share share) => side * share.Portion.Fraction * share.Load.Moment(loadCase);
    }

    private void Carry(WallLoad load)
    {
        for (var i = 0; i < _wall.Piers.Count; i++) OnPier(i, load, load.Spread.Within(_wall.Piers[i].Extent));
        for (var i = 0; i < _wall.Openings.Count; i++)
        {
            var opening = _wall.Openings[i];
            var portion = load.Spread.Within(opening.Extent);
            if (portion.Fraction == 0) continue;

            var toNext = (portion.At - opening.Start) / opening.Width;
            OnPier(i, load, new Portion(portion.Fraction * (1 - toNext), opening.Start));
            OnPier(i + 1, load, new Portion(portion.Fraction * toNext, opening.End));

            var lever = toNext * (1 - toNext) * (opening.Width - load.Spread.Part.Overlap(opening.Extent) / 2);
            for (var loadCase = 0; loadCase < Openings[i].Length; loadCase++)
            {
                var (sum, force) = (Openings[i][loadCase], portion.Fraction * load.Force[loadCase]);
                Openings[i][loadCase] = new(
                    sum.SelfWeight + (load.Origin == LoadOrigin.Own ? force : 0), sum.ShearAtStart + force * (1 - toNext),
                        sum.ShearAtEnd + force * toNext, sum.Moment + force * lever);
            }
        }
    }

    private void OnPier(int index, WallLoad load, Portion portion)
    {
        if (portion.Fraction > 0) _shares[index].Add(new Share(load, portion));
    }

    private readonly record struct Share(WallLoad Load, Portion Portion);
}
