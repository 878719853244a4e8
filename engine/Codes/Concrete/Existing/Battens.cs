using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Codes.Concrete.Existing;

/// <summary>A cage of steel angles and battens, in m and kN. Circolare C8.7.4.2.2.</summary>
public static class Battens
{
    /// <summary>Of the effective depth. Farther apart, a crack could pass between two battens.</summary>
    public const double WidestSpacing = 0.75;

    /// <summary>Of two opposite sides, in each metre. The steel works at half its strength, so that it stays elastic and keeps the cracks closed.</summary>
    public static double Tie(SteelCage cage) =>
        0.5 * 2 * cage.BattenWidth * cage.BattenThickness / 1e6 / cage.Spacing * SteelGrade.Of(cage.Grade, cage.BattenThickness / 1000).Fyd;

    /// <summary>[C8.7.4.5] across a crack at 45 degrees.</summary>
    public static double Shear(SteelCage cage, double effectiveDepth) => cage.Spacing <= WidestSpacing * effectiveDepth ? Tie(cage) * 0.9 * effectiveDepth : 0;

    /// <summary>[C8.7.4.6] to [C8.7.4.8].</summary>
    /// <param name="strength">fc, MPa.</param>
    public static Confinement Confine(SteelCage cage, double width, double depth, double strength)
    {
        var radius = Math.Min(Math.Min(cage.Angle, 5 * cage.AngleThickness) / 1000, 0.49 * Math.Min(width, depth));
        var gap = cage.Spacing - cage.BattenWidth / 1000;
        var efficiency = Confinement.ShapeEfficiency(width, depth, radius) * Between(width) * Between(depth);

        // 0.5·αn·αs·ρs·fy, where ρs = 2·As·(b + h)/(b·h·s).
        var pressure = efficiency * Units.KPaToMPa(Tie(cage)) * (width + depth) / (width * depth);
        var ratio = 1 + 3.7 * Math.Pow(pressure / strength, 0.86);
        return new(ratio, 0.0035 + 0.5 * pressure / (ratio * strength), efficiency * Tie(cage));

        double Between(double side) => Math.Max(0, 1 - gap / (2 * (side - 2 * radius)));
    }
}
