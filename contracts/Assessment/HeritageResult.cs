using ReconstructionSuite.Contracts.Findings;

namespace ReconstructionSuite.Contracts.Assessment;

/// <summary>The LV1 screening of a palace. It sets neither the verdict nor ζE.</summary>
/// <param name="Angle">Of the screening's X from the plan's, degrees anticlockwise: it follows the walls.</param>
/// <param name="Storeys">From the bottom up.</param>
/// <param name="Storey">The name of the weakest.</param>
/// <param name="Direction">X or Y.</param>
/// <param name="GroundAcceleration">a_SLV on rock, g.</param>
/// <param name="AccelerationFactor">fa = a_SLV / ag.</param>
/// <param name="ReturnPeriod">T_SLV, years.</param>
/// <param name="SafetyIndex">Is = T_SLV / TR,SLV.</param>
/// <param name="NominalLife">Years.</param>
public sealed record HeritageResult(
    double Angle, IReadOnlyList<HeritageStorey> Storeys, string Storey, string Direction, double GroundAcceleration, double AccelerationFactor,
    double ReturnPeriod, double SafetyIndex, double NominalLife, IReadOnlyList<WorkingStep> Working)
{
    /// <summary>The return period lies below the first row of the hazard.</summary>
    public bool IsExtrapolated { get; init; }

    /// <summary>It lies beyond the last.</summary>
    public bool IsLowerBound { get; init; }
}

/// <param name="Weight">Its walls and the floor on them, kN.</param>
/// <param name="Stress">σ0, MPa.</param>
/// <param name="ForceRatio">κ.</param>
public sealed record HeritageStorey(double Weight, double Stress, double ForceRatio, HeritageDirection X, HeritageDirection Y);

/// <param name="Area">m².</param>
/// <param name="ShearStrength">τd, MPa.</param>
/// <param name="Homogeneity">μ.</param>
/// <param name="Irregularity">β.</param>
/// <param name="Resistance">F_SLV, the base shear at which it fails, kN.</param>
public sealed record HeritageDirection(int Piers, double Area, double ShearStrength, double Homogeneity, double Irregularity, double Resistance);
