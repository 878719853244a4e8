using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Pushovers;

/// <summary>The distance between two buildings that face each other at a height above the foundations, m. NTC 7.2.1.</summary>
public static class SeismicJoint
{
    public static double LeastGap(double height, LimitStateHazard hazard) => height / 100 * Math.Min(1, 2 * hazard.Ag * hazard.S);

    /// <summary>Of a building that has not been analysed. NTC 2008 has twice that of 2018.</summary>
    public static double EstimatedDisplacement(double height, LimitStateHazard hazard, CodeEdition edition) =>
        height / 100 * hazard.Ag * hazard.S * (edition == CodeEdition.NTC2008 ? 2 : 1);
}
