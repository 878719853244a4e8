using ReconstructionSuite.Contracts.Hazard;

namespace ReconstructionSuite.Engine.Codes.Pushovers;

/// <summary>How a concrete frame is pushed, and what its curve may be asked for. NTC 7.3.4.2.</summary>
public static class FrameLimitStates
{
    /// <summary>Of the displacement at which the curve is spent. The code gives this share for a member's rotation, and none for a frame.</summary>
    public const double LifeSafetyShare = 0.75;

    /// <summary>Whether the first group's forces must come from a response-spectrum analysis, and not from the main mode alone.</summary>
    /// <param name="period">The fundamental one, s.</param>
    /// <param name="massRatio">Of the main mode of the direction.</param>
    public static bool NeedsSpectralForces(double period, double massRatio, LimitStateHazard lifeSafety) => period > 1.3 * lifeSafety.Tc || massRatio < 0.75;

    public static double ShareOfUltimate(LimitState state) => state == LimitState.SLV ? LifeSafetyShare : 1;
}
