using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>Slenderness and detailing of columns. Sizes are in m, diameters in mm and areas in mm². NTC §4.1.2.3, §4.1.6.1.2 and §7.4.6.</summary>
public static class ColumnRules
{
    public const double LeastBar = 12, MostRatio = 0.04, LeastDissipativeSide = 0.25;

    /// <summary>α of [4.1.19] for a rectangle.</summary>
    public static double InteractionExponent(double axialRatio) =>
        axialRatio <= 0.7 ? 1 + Math.Max(0, axialRatio - 0.1) / 0.6 * 0.5 : 1.5 + Math.Min(0.3, axialRatio - 0.7) / 0.3 * 0.5;

    public static double LeastEccentricity(CapacityDesign design, double depth, double bucklingLength) =>
        Math.Max(0.02, design.Is2018 ? bucklingLength / 200 : 0.05 * depth);

    /// <summary>λlim, up to which a column's own second-order effects are ignored. [4.1.41].</summary>
    /// <param name="momentRatio">The smaller end moment over the larger, positive in single curvature.</param>
    public static double SlendernessLimit(CapacityDesign design, double axialRatio, double momentRatio) =>
        (design.Is2018 ? 25 : 15.4 * (1.7 - momentRatio)) / Math.Sqrt(Math.Max(axialRatio, 1e-4));

    /// <summary>The uniform moment that stands for two end moments. EN 1992-1-1 (5.32).</summary>
    /// <param name="sways">The column buckles over more than its own length.</param>
    public static double EquivalentMoment(double foot, double head, bool sways) =>
        Math.Abs(Math.MaxMagnitude(foot, head)) * (sways ? 1 : Math.Max(0.4, 0.6 + 0.4 * EndRatio(foot, head)));

    /// <summary>The smaller end moment over the larger, positive in single curvature.</summary>
    public static double EndRatio(double foot, double head) =>
        Math.MaxMagnitude(foot, head) is not 0 and var larger ? Math.MinMagnitude(foot, head) / larger : 1;

    /// <summary>[4.1.46] and [7.4.28].</summary>
    public static double LeastSteel(CapacityDesign design, ConcreteProperties concrete, double area, double axialForce) =>
        Math.Max(100 * axialForce / concrete.Fyd, (design.IsDissipative ? 0.01 : 0.003) * area * 1e6);

    /// <summary>Between neighbouring bars, each of which is held by a hoop or a tie.</summary>
    public static double WidestGap(CapacityDesign design) =>
        !design.IsDissipative ? 0.3 : !design.Is2018 ? 0.25 : design.Class == Ductility.A ? 0.15 : 0.2;

    /// <summary>Of the dissipative zone at each end. §7.4.6.1.2.</summary>
    public static double CriticalLength(double depth, double clearHeight) =>
        clearHeight < 3 * depth ? clearHeight : Math.Min(clearHeight, Math.Max(Math.Max(depth, clearHeight / 6), 0.45));

    public static double HoopSpacing(CapacityDesign design, bool critical, double smallerSide, double bar) =>
        !critical ? Math.Min(0.25, 0.012 * bar)
        : design.Class == Ductility.A ? Math.Min(Math.Min(smallerSide / 3, 0.125), 0.006 * bar)
        : Math.Min(Math.Min(smallerSide / 2, 0.175), 0.008 * bar);

    public static double LeastHoop(CapacityDesign design, bool critical, double bar) =>
        Math.Max(6, critical && design is { Class: Ductility.A, Is2018: true } ? 0.4 * bar : bar / 4);

    /// <summary>NTC 2008 [7.4.28]: the legs that cross a core, mm² in each metre.</summary>
    public static double LeastHoops2008(CapacityDesign design, bool critical, ConcreteProperties concrete, double coreWidth) =>
        (critical && design.Class == Ductility.A ? 0.12 : 0.08) * concrete.Fcd * coreWidth * 1e6 / concrete.Fyd;

    /// <summary>NTC 2008 [7.4.29]: the same in a joint that is not fully confined.</summary>
    public static double LeastJointHoops2008(ConcreteProperties concrete, double jointWidth) => 0.05 * concrete.Fck / concrete.Fyk * jointWidth * 1e6;
}
