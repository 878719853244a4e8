using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Engine.Codes.Additions;

/// <summary>A bar of B450C grouted into masonry. Diameters are in mm, lengths in m, and forces are design values in kN.</summary>
public static class GroutedBar
{
    /// <summary>MPa: the least that EN 1996-1-1 Table 3.6 gives for ribbed bars, and the highest γM for anchorage of its 2.4.3.</summary>
    public const double DefaultBond = 0.5, GammaBond = 2.7;

    public const double Fyd = ConcreteProperties.B450C / ConcreteProperties.GammaS;

    /// <summary>The stress area of a threaded end over that of the bar.</summary>
    public const double Threaded = 0.75;

    public static double Steel(double diameter) => Units.BarForce(Threaded * Units.BarArea(diameter), Fyd);

    /// <param name="bond">Design, MPa.</param>
    public static double Bond(double diameter, double length, double bond) => Math.PI * diameter * length * bond;

    /// <summary>As a dowel that crushes the masonry and bends, after Rasmussen: 1.3·d²·√(fd·fyd).</summary>
    public static double Dowel(double diameter, MasonryStrengths masonry) => 1.3 * diameter * diameter * Math.Sqrt(masonry.DesignCompression * Fyd) / 1000;
}
