namespace ReconstructionSuite.Engine.Codes.Envelope;

/// <summary>The plastic domes of a ventilated crawl space, m.</summary>
public static class Domes
{
    public const double Slab = 0.05;

    private const double Step = 0.05, Lowest = 0.1, Highest = 1, Usual = 0.3;

    /// <summary>The tallest that fits the height of the footings with its slab; a usual one if that height is 0, for unknown.</summary>
    public static double Fitting(double footingHeight) =>
        footingHeight > 0 ? Math.Clamp(Math.Floor((footingHeight - Slab) / Step + 1e-9) * Step, Lowest, Highest) : Usual;
}
