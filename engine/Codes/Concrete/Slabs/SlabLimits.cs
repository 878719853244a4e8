using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete.Slabs;

/// <summary>The rules for the sizes of concrete floors, m. NTC 2018 §4.1.9, and its Circolare C4.1.9 and C4.1.2.2.</summary>
public static class SlabLimits
{
    public const double LeastTopping = 0.04, WidestBlock = 0.52;

    /// <summary>Ribs longer than this are tied by a cross rib (nervatura di ripartizione).</summary>
    public const double LongestUntiedRib = 4.5;

    /// <summary>Beyond this span the deflection has to be computed. C4.1.2.2.2.</summary>
    public const double LongestDeemedSpan = 10;

    /// <summary>Beyond this an overhang feels the vertical earthquake. §7.2.2.</summary>
    public const double LongestOverhang = 4;

    /// <summary>The share of the main steel that runs across it.</summary>
    public const double DistributionShare = 0.2;

    /// <summary>On the forces that the analysis gives a diaphragm. §7.2.6, §7.4.4.4.1.</summary>
    public const double DiaphragmFactor = 1.3;

    /// <summary>K of Tab. C4.1.I.</summary>
    public const double Cantilever = 0.4, SimpleSpan = 1, FlatSlab = 1.2, EndSpan = 1.3, InnerSpan = 1.5;

    public static double LeastRibWidth(FloorRibs ribs) => Math.Max(0.08, ribs.Spacing / 8);

    public static double WidestRibSpacing(FloorRibs ribs) => Math.Min(15 * ribs.Topping, ribs.Width + WidestBlock);

    /// <summary>The width that bars need side by side in a rib: 8 mm to each block, and a diameter or 10 mm between them.</summary>
    /// <param name="diameter">mm.</param>
    public static double WidthForBars(double count, double diameter) => (count * diameter + (count - 1) * Math.Max(10, diameter) + 16) / 1000;

    /// <summary>The share of fcd in a slab that is cast thinner than 50 mm. §4.1.2.1.1.1.</summary>
    public static double ThinSlabFactor(double thickness) => thickness < 0.05 - 1e-9 ? 0.8 : 1;

    /// <summary>The cut in the highest span over depth, for narrow ribs and for long spans under partitions. C4.1.2.2.2.</summary>
    /// <param name="webShare">The ribs' width over their spacing.</param>
    public static double SlendernessCut(double webShare, double span, bool underPartitions) =>
        (webShare < 1.0 / 3 ? 0.8 : 1) * (underPartitions ? Math.Min(1, 7 / span) : 1);

    /// <summary>The steel stress in MPa that keeps cracks within 0.4 mm, for a bar diameter in mm. Tab. C4.1.II.</summary>
    public static double WideCrackStress(double diameter) =>
        diameter switch { <= 10 => 360, <= 12 => 320, <= 16 => 280, <= 20 => 240, <= 32 => 200, _ => 160 };
}
