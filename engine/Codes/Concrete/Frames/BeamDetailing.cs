using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete.Frames;

/// <summary>Detailing of the beams of a frame. Sizes are in m, diameters in mm and areas in mm². NTC §4.1.6.1.1 and §7.4.6.</summary>
public static class BeamDetailing
{
    public const double MostRatio = 0.04, LeastDissipativeBar = 14, LeastStirrup = 6;

    /// <summary>Of each face. [4.1.45] and [7.4.26].</summary>
    public static double LeastSteel(ConcreteProperties concrete, bool dissipative, double width, double depth, double effectiveDepth) =>
        1e6 * width * Math.Max(concrete.LeastBendingRatio * effectiveDepth, dissipative ? 1.4 / concrete.Fyk * depth : 0);

    /// <summary>What one face of a dissipative beam needs, given the steel of the other. [7.4.26] and §7.4.6.2.1.</summary>
    public static double LeastCompressionSteel(ConcreteProperties concrete, bool critical, double area, double tensionSteel) =>
        Math.Max((critical ? 0.5 : 0.25) * tensionSteel, tensionSteel - 3.5 / concrete.Fyk * area * 1e6);

    /// <summary>§7.4.6.1.1.</summary>
    public static double LeastWidth(double depth) => Math.Max(0.2, 0.25 * depth);

    /// <summary>§7.4.6.1.1.</summary>
    public static double MostWidth(double depth, double columnWidth) => Math.Min(columnWidth + depth, 2 * columnWidth);

    public static double CriticalLength(CapacityDesign design, double depth) => (design.Class == Ductility.A ? 1.5 : 1) * depth;

    /// <summary>All legs, mm² in each metre.</summary>
    public static double LeastStirrups(double width) => 1500 * width;

    /// <param name="bar">The thinnest longitudinal bar.</param>
    public static double StirrupSpacing(CapacityDesign design, bool critical, double effectiveDepth, double bar, double stirrup) =>
        !critical ? Math.Min(Math.Min(1.0 / 3, 0.8 * effectiveDepth), 0.015 * bar)
        : Math.Min(Math.Min(effectiveDepth / 4, 0.024 * stirrup), design.Class == Ductility.A ? Math.Min(0.175, 0.006 * bar) : Math.Min(0.225, 0.008 * bar));

    /// <summary>The thickest bar that does not slip through an interior joint. [7.4.27].</summary>
    /// <param name="compressionShare">ρcomp / ρ.</param>
    public static double BarThroughJoint(CapacityDesign design, ConcreteProperties concrete, double columnDepth, double axialRatio, double compressionShare) =>
        1000 * columnDepth * 7.5 * concrete.Fctm * (1 + 0.8 * axialRatio) / (BondFactor(design) * concrete.Fyd)
        / (1 + 0.75 * DuctilityFactor(design) * compressionShare);

    /// <summary>γRd of [7.4.27].</summary>
    public static double BondFactor(CapacityDesign design) => design.Class == Ductility.A ? 1.2 : 1;

    /// <summary>kD of [7.4.27].</summary>
    public static double DuctilityFactor(CapacityDesign design) => design.Class == Ductility.A ? 1 : 2.0 / 3;
}
