using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Engine.Codes.Heritage;

/// <summary>From the acceleration that a palace can take to years. Directive of 9 February 2011.</summary>
public static class PalaceCapacity
{
    /// <summary>T_SLV, at which the hazard on rock reaches a_SLV.</summary>
    public static SeismicCapacity OnCurve(HazardCurve curve, double groundAcceleration) =>
        SeismicCapacity.Find(curve, new SiteAmplification(SoilCategory.A), hazard => hazard.Ag, groundAcceleration);

    /// <summary>The VN for which the palace would meet SLV, years.</summary>
    public static double NominalLife(double returnPeriod, double useCoefficient) =>
        ReturnPeriods.NominalLife(returnPeriod, UseClass.II, LimitState.SLV) / useCoefficient;
}
