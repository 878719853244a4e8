using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Members;

namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>The stability of a member in compression and bending. Circolare C4.2.4.1.3.3.1, method A.</summary>
/// <param name="ChiLT">1 for a member that cannot twist.</param>
public readonly record struct BeamColumn(SectionResistance Resistance, FlexuralBuckling AboutY, FlexuralBuckling AboutZ, double ChiLT)
{
    /// <summary>Nb,Rd about the weaker axis, kN.</summary>
    public double BucklingResistance => FlexuralBuckling.Resistance(Resistance.Section, Resistance.Steel, Math.Min(AboutY.Chi, AboutZ.Chi));

    /// <summary>Meq of a diagram of any shape, from the mean and the greatest of its magnitudes.</summary>
    public static double EquivalentMoment(double mean, double greatest) => Math.Clamp(1.3 * mean, 0.75 * greatest, greatest);

    /// <param name="axial">Compression, kN.</param>
    /// <param name="momentY">Equivalent, as is the other, kN·m.</param>
    public double Utilisation(double axial, double momentY, double momentZ)
    {
        if (axial >= Math.Min(AboutY.CriticalLoad, AboutZ.CriticalLoad)) return Check.NoCapacity;

        var strength = Units.MPaToKPa(Resistance.Steel.Fy) / Resistance.Steel.GammaM1;
        return axial / BucklingResistance
            + Usage.Share(momentY, ChiLT * Resistance.ModulusY * strength * (1 - axial / AboutY.CriticalLoad))
            + Usage.Share(momentZ, Resistance.ModulusZ * strength * (1 - axial / AboutZ.CriticalLoad));
    }
}
