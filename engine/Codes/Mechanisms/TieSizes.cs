using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>The ties that the project file describes, and the sizes that can be bought for what it leaves out.</summary>
public static class TieSizes
{
    /// <summary>Of the steel of old ties, which is seldom tested.</summary>
    public const double ConfidenceFactor = 1.35;

    /// <summary>The stress area of a coarse metric thread is at least this share of the shank's, from M10 up.</summary>
    private const double ThreadShare = 0.738;

    private static readonly double[] Diameters = [16, 20, 24, 30, 36];

    private static readonly AnchorPlate[] Plates = [Square(0.3, 15), Square(0.4, 20), Square(0.5, 20), Square(0.6, 25), Square(0.8, 30)];

    public static TieRod Of(ExistingTies ties) =>
        new(ties.Diameter, ties.YieldStrength / ConfidenceFactor, ties.Plate, ties.YieldStrength / ConfidenceFactor) { Count = ties.Count };

    /// <summary>The first is the smallest in every respect. There is only one if everything is given.</summary>
    public static IReadOnlyList<TieRod> Choices(TieRods work) => Choices(work.Count is { } count ? [count] : [1, 2], work.Diameter, work.Plate, work.Grade);

    public static IReadOnlyList<TieRod> Choices(VaultTies work) => Choices([1], work.Diameter, work.Plate, work.Grade);

    private static TieRod[] Choices(int[] counts, double? diameter, AnchorPlate? plate, string grade) =>
    [
        .. from count in counts
           from size in diameter is { } given ? [given] : Diameters
           from anchor in plate is null ? Plates : [plate]
           let steel = SteelGrade.Of(grade, size / 1000)
           select new TieRod(size, steel.Fy, anchor, SteelGrade.Of(grade, anchor.Thickness / 1000).Fy)
           {
               Count = count,
               Thread = new(ThreadShare * Units.BarArea(size), steel.Fu),
           },
    ];

    private static AnchorPlate Square(double side, double thickness) => new() { Width = side, Height = side, Thickness = thickness };
}
