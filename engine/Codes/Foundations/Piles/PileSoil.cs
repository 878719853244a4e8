using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Foundations.Piles;

/// <summary>The limiting stresses of a soil on a pile, kPa. A coefficient that the layer gives is used as it stands; a default is capped.</summary>
public static class PileSoil
{
    public const double HighestShaftStress = 100, HighestBoredBase = 4000, HighestDrivenBase = 10000;

    /// <summary>Degrees by which boring loosens the soil under the tip.</summary>
    private const double Loosening = 3;

    /// <summary>α·cu, or β·σ'v.</summary>
    public static double ShaftStress(PileInstallation installation, SoilLayer soil, Drainage drainage, double effectiveStress)
    {
        if (soil.PileFriction is { } given) return given;

        var driven = installation == PileInstallation.Driven;
        if (drainage == Drainage.Undrained && soil.UndrainedStrength is { } strength)
        {
            var alpha = (driven ? 1 : 0.7) * (1 - 0.5 * Math.Clamp((strength - 25) / 45, 0, 1));
            return soil.PileAlpha * strength ?? Math.Min(HighestShaftStress, alpha * strength);
        }

        // K = 1 on the smooth face of a precast pile, and 0.5 on concrete cast against the soil.
        var friction = Units.ToRadians(soil.FrictionAngle ?? 0);
        var beta = driven ? Math.Tan(0.75 * friction) : 0.5 * Math.Tan(friction);
        return Math.Max(0, soil.PileBeta * effectiveStress ?? Math.Min(HighestShaftStress, beta * effectiveStress));
    }

    /// <summary>9·cu + σv, or Nq·σ'v. The tip of a micropile is not relied on.</summary>
    public static double BasePressure(PileInstallation installation, SoilLayer soil, Drainage drainage, double totalStress, double effectiveStress)
    {
        if (installation == PileInstallation.Micropile) return 0;
        if (drainage == Drainage.Undrained && soil.UndrainedStrength is { } strength) return 9 * strength + totalStress;

        var driven = installation == PileInstallation.Driven;
        var friction = Math.Max(0, (soil.FrictionAngle ?? 0) - (driven ? 0 : Loosening));
        var factor = PassiveCoefficient(friction) * Math.Exp(Math.PI * Math.Tan(Units.ToRadians(friction)));
        return Math.Max(0, soil.PileNq * effectiveStress ?? Math.Min(driven ? HighestDrivenBase : HighestBoredBase, factor * effectiveStress));
    }

    /// <summary>Kp, of an angle in degrees.</summary>
    public static double PassiveCoefficient(double frictionAngle) => Math.Pow(Math.Tan(Units.ToRadians(45 + frictionAngle / 2)), 2);
}
