namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary><see cref="Rectangular"/> is the band over windows; <see cref="Triangular"/> blocks form in a blind wall.</summary>
public enum BandShape { Rectangular, Triangular }

/// <summary>The top of a wall that is held only at its sides, and bends in plan (flessione orizzontale). Lengths are in m.</summary>
/// <param name="Thickness">Of the leaf in which the arch forms.</param>
/// <param name="WeightPerArea">Of all that moves, kPa.</param>
public sealed record TopBand(double Thickness, double Depth, double WeightPerArea)
{
    /// <summary>Two blocks swing outward, and push the walls at their ends apart.</summary>
    /// <param name="confinement">The thrust that those walls can take, kN.</param>
    /// <param name="loads">X is from the first end.</param>
    public Activation Unconfined(double first, double second, BandShape shape, double confinement, IEnumerable<BlockLoad> loads)
    {
        var (share, centroid) = shape == BandShape.Rectangular ? (1, 0.5) : (0.5, 2.0 / 3);
        BlockLoad[] blocks =
        [
            new(centroid * first, 0) { Weight = share * WeightPerArea * Depth * first },
            new(first + (1 - centroid) * second, 0) { Weight = share * WeightPerArea * Depth * second },
        ];
        return blocks.Concat(loads).Aggregate(
            default(Activation) with { Restraining = confinement * Thickness * (1 + first / second) },
            (work, load) => work.With(load, load.X <= first ? load.X : (first + second - load.X) * first / second, 0));
    }

    /// <summary>The thrust that overturns the return wall, kN.</summary>
    public double Confinement(RockingWall returnWall, BandShape shape)
    {
        var work = returnWall.Overturning();
        var arm = returnWall.Height - Depth / (shape == BandShape.Rectangular ? 2 : 3);
        return Math.Max(0, work.Stabilising + work.Restraining - work.Thrusting) / arm;
    }

    /// <summary>kN, of an arch that crushes over twice <paramref name="halfBlock"/> at its crown and springings, at a stress in MPa.</summary>
    public double CrushingThrust(double stress, double halfBlock) => 2 * halfBlock * Depth * Units.MPaToKPa(stress);

    /// <summary>An arch between abutments that do not move. The load is even, so all the mass takes part.</summary>
    /// <param name="lineWeight">Of the floor on it, kN/m.</param>
    /// <param name="lineThrust">kN/m.</param>
    public Activation Confined(double span, double stress, double halfBlock, double lineWeight, double lineThrust, double midspanThrust = 0) =>
        default(Activation).With(
            new(0, 0)
            {
                Weight = (WeightPerArea * Depth + lineWeight) * span,
                Thrust = lineThrust * span + 2 * midspanThrust,
                Tie = 8 * CrushingThrust(stress, halfBlock) * (Thickness - 2 * halfBlock) / span,
            },
            outward: 1, upward: 0);
}
