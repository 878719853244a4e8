using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>The building through which the earthquake reaches a mechanism.</summary>
/// <param name="Period">T1, s.</param>
/// <param name="Damping">ξ1, percent.</param>
public sealed record HostBuilding(double Height, int Storeys, double Period, double Damping)
{
    /// <summary>γ1, [C7.2.10].</summary>
    public double Participation => 3.0 * Storeys / (2 * Storeys + 1);

    public static HostBuilding Of(double height, int storeys, double? period, double? damping) =>
        new(height, storeys, period ?? 0.05 * Math.Pow(height, 0.75), damping ?? ResponseSpectrum.StandardDamping);
}

/// <summary>The motion under a mechanism, in g, s and m. Circolare 2019 C7.2.3; Circolare 2009 C8A.4.2.3.</summary>
/// <param name="Level">z: of the centroid of the lines that join the mechanism to the building, above the foundations.</param>
public sealed record Shaking(CodeEdition Edition, LimitStateHazard Hazard, HostBuilding Building, double Level)
{
    /// <summary>The floor spectrum is at its peak between these multiples of T1.</summary>
    private const double PeakStart = 0.8, PeakEnd = 1.1;

    /// <summary>It matters only beyond 4.5 s.</summary>
    public SoilCategory Soil { get; init; } = SoilCategory.C;

    public bool Is2019 => Edition == CodeEdition.NTC2018;

    public double GroundAcceleration => Hazard.Ag * Hazard.S;

    /// <summary>Se(T1).</summary>
    public double BuildingAcceleration => Spectrum(Is2019 ? Building.Damping : ResponseSpectrum.StandardDamping).Elastic(Building.Period);

    /// <summary>az, [C7.2.7].</summary>
    public double FloorAcceleration => BuildingAcceleration * ModalFactor * (Is2019 ? Math.Sqrt(1 + 0.0004 * Building.Damping * Building.Damping) : 1);

    /// <summary>The rule of OPCM 3431, for comparing with older reports.</summary>
    public double OrdinanceAcceleration => Level > 0 ? GroundAcceleration * (1 + 1.5 * Level / Building.Height) : 0;

    /// <summary>ψ·γ1.</summary>
    private double ModalFactor => Level / Building.Height * Building.Participation;

    /// <summary>T0 of a cantilever, s, with its unit weight in kN/m³ and its cracked modulus in MPa.</summary>
    public static double CantileverPeriod(double height, double thickness, double unitWeight, double modulus) =>
        6.2 * height * height / thickness * Math.Sqrt(unitWeight / (Units.MPaToKPa(modulus) * Units.Gravity));

    public ResponseSpectrum Spectrum(double damping) => ResponseSpectrum.Of(Hazard, damping);

    /// <summary>Sez of the first mode, [C7.2.6]. The text gives ξ1 in percent, but only as a fraction does the peak exceed az.</summary>
    public double FloorSpectrum(double period, double damping)
    {
        var peak = 1.1 * ResponseSpectrum.DampingCorrection(damping) / Math.Sqrt(Building.Damping / 100);
        var ratio = period / Building.Period;
        var offPeak = ratio < PeakStart ? Math.Pow(1 - ratio / PeakStart, 1.6) : ratio < PeakEnd ? 0 : Math.Pow(ratio / PeakEnd - 1, 1.2);
        return peak * FloorAcceleration / (1 + (peak - 1) * offPeak);
    }

    public double GroundDisplacement(double period, double damping) => Spectrum(damping).Displacement(period, Soil);

    public double FloorDisplacement(double period, double damping)
    {
        if (!Is2019)
        {
            var ratio = period / Building.Period;
            return GroundDisplacement(Building.Period, damping) * ModalFactor * ratio * ratio / Math.Sqrt(Math.Pow(1 - ratio, 2) + 0.02 * ratio);
        }

        // Past the peak, the demand may not fall as the period grows.
        return Math.Max(At(period), At(Math.Min(period, PeakEnd * Building.Period)));

        double At(double own) => FloorSpectrum(own, damping) * Units.Gravity * Math.Pow(own / (2 * Math.PI), 2);
    }
}
