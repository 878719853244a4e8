namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>Weight, kN, spread evenly between two levels.</summary>
public readonly record struct WallBand(double Bottom, double Top, double Weight);

/// <summary>A wall, or one of its leaves, in one storey. Levels are above the lowest hinge, m.</summary>
public sealed record WallTier(double Bottom, double Top, double Thickness, IReadOnlyList<WallBand> Bands)
{
    /// <summary>Of its outer face, inward from the lowest hinge.</summary>
    public double Face { get; init; }

    /// <summary>The weight of another leaf whose inertia it takes, over its own.</summary>
    public double CarriedShare { get; init; }

    /// <summary>Its part between two levels, lumped at the centroid.</summary>
    public BlockLoad Piece(double from, double to)
    {
        double weight = 0, moment = 0;
        foreach (var band in Bands)
        {
            var (low, high) = (Math.Max(from, band.Bottom), Math.Min(to, band.Top));
            if (high <= low) continue;

            var part = band.Weight * (high - low) / (band.Top - band.Bottom);
            (weight, moment) = (weight + part, moment + part * (low + high) / 2);
        }

        return new(Face + Thickness / 2, weight > 0 ? moment / weight : Bottom) { Weight = weight, CarriedWeight = CarriedShare * weight };
    }

    /// <summary>A leaf of it, with its share of the weight, that turns on a toe of its own.</summary>
    public WallTier Leaf(double thickness) =>
        this with { Thickness = thickness, Face = 0, Bands = [.. Bands.Select(band => band with { Weight = band.Weight * thickness / Thickness })] };
}

/// <summary>A wall in section, from its lowest hinge up: rigid blocks that take no tension and do not slide.</summary>
public sealed record RockingWall(IReadOnlyList<WallTier> Tiers, IReadOnlyList<BlockLoad> Loads)
{
    /// <summary>The middle hinge is sought between these shares of the height. With no load on top, the least multiplier lies at the upper one.</summary>
    private const double LowestHinge = 0.05, HighestHinge = 0.95;

    private const int Steps = 18, Refinements = 14;
    private const double Hair = 1e-7;

    public double Height => Tiers.Max(tier => tier.Top);

    private IEnumerable<BlockLoad> Blocks => Tiers.Select(tier => tier.Piece(0, double.PositiveInfinity)).Concat(Loads);

    public RockingWall With(params IEnumerable<BlockLoad> more) => this with { Loads = [.. Loads, .. more] };

    /// <summary>What stands on a hinge part of the way up its lowest storey.</summary>
    public RockingWall Above(double level) => level == 0 ? this : new(
        [
            .. Tiers.Select(tier => tier with
            {
                Bottom = Math.Max(0, tier.Bottom - level),
                Top = tier.Top - level,
                Bands = [.. tier.Bands.Select(band => band with { Bottom = band.Bottom - level, Top = band.Top - level })],
            }),
        ],
        [.. Loads.Where(load => load.Y > level).Select(load => load with { Y = load.Y - level })]);

    public Activation Overturning(double setback = 0) => Activation.Overturning(Blocks, setback);

    /// <summary>Half the depth of the uniform stress block at the toe, m.</summary>
    /// <param name="stress">MPa.</param>
    public double Setback(double stress, double length) => Blocks.Sum(load => load.Weight) / (2 * Units.MPaToKPa(stress) * length);

    /// <summary>Hinges at the outer toe, on the inner face at the height given, and at the top, which is free to rise.</summary>
    /// <param name="strapMoment">kN·m that strips or ribbons on the outer face give the middle hinge. It counts as a tie.</param>
    public Activation Bending(double hinge, double strapMoment = 0)
    {
        var height = Height;
        var ratio = hinge / (height - hinge);
        var upper = Tiers.First(tier => tier.Top > hinge + Hair / 2);
        var inner = upper.Face + upper.Thickness;
        var (work, loss) = (default(Activation) with { Restraining = strapMoment * (1 + ratio) }, 0.0);
        foreach (var tier in Tiers)
        {
            Add(tier.Piece(0, hinge));
            Add(tier.Piece(hinge, height));
        }

        foreach (var load in Loads) Add(load);
        return work with { CollapseRotation = (work.Stabilising - work.Thrusting) / loss };

        void Add(BlockLoad load)
        {
            var below = load.Y <= hinge + Hair / 2;
            work = below ? work.With(load, load.Y, load.X) : work.With(load, ratio * (height - load.Y), inner + ratio * (inner - load.X));
            loss += load.Weight * (below ? load.Y : hinge + ratio * ratio * (load.Y - hinge));
        }
    }

    /// <summary>The height of the middle hinge that gives the least multiplier. That jumps at each load and each change of thickness.</summary>
    public double WeakestHinge(double strapMoment = 0)
    {
        var (low, high) = (LowestHinge * Height, HighestHinge * Height);
        var step = (high - low) / Steps;
        var jumps = Loads.Select(load => load.Y).Concat(Tiers.Select(tier => tier.Top)).Where(level => level > low && level < high).Distinct();
        var best = Enumerable.Range(0, Steps + 1).Select(i => low + i * step).Concat(jumps.SelectMany(level => new[] { level, level - Hair }))
            .MinBy(Multiplier);
        for (var i = 0; i < Refinements; i++)
        {
            step /= 2;
            best = new[] { best, Math.Max(low, best - step), Math.Min(high, best + step) }.MinBy(Multiplier);
        }

        return best;

        double Multiplier(double hinge) => Bending(hinge, strapMoment).Multiplier;
    }
}
