namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>A bolt of class 8.8 that is not preloaded, with its resistances in kN. NTC 4.2.8.1.1.</summary>
/// <param name="Diameter">mm.</param>
/// <param name="Area">Of its thread, mm².</param>
public sealed record Bolt(int Diameter, double Area)
{
    /// <summary>ftb and fyb, MPa.</summary>
    public const double Strength = 800, Yield = 640;

    /// <summary>k·α of [4.2.67]. <see cref="Edge"/> and <see cref="Pitch"/> give 1.67 in any direction; a single lap allows no more than this.</summary>
    public const double BearingFactor = 1.5;

    public static IReadOnlyList<Bolt> Sizes { get; } = [new(12, 84.3), new(16, 157), new(20, 245), new(24, 353), new(30, 561), new(36, 817)];

    /// <summary>m, as are the next two.</summary>
    public double Hole => (Diameter + (Diameter <= 20 ? 1 : 1.5)) / 1000;

    public double Edge => 2 * Hole;

    public double Pitch => 3 * Hole;

    /// <summary>For each plane through the thread. [4.2.63].</summary>
    public double Shear => 0.6 * Breaking;

    /// <summary>[4.2.68].</summary>
    public double Tension => 0.9 * Breaking;

    /// <summary>Of an anchor through a bed of grout. EN 1993-1-8 (6.2).</summary>
    public double ShearThroughGrout => (0.44 - 0.0003 * Yield) * Breaking;

    private double Breaking => Units.BarForce(Area, Strength) / SteelGrade.GammaM2;

    /// <summary>Of a plate whose thickness is in m. [4.2.67].</summary>
    public double Bearing(double thickness, SteelGrade steel) => BearingFactor * steel.Fu * Diameter * thickness / SteelGrade.GammaM2;
}
