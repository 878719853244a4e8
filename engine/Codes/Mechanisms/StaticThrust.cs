using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>The outward push of what spans between walls, from statics alone.</summary>
public static class StaticThrust
{
    /// <summary>kN/m, of a parabolic thrust line under an even load in kPa.</summary>
    public static double OfVault(double load, double span, double rise) => load * span * span / (8 * rise);

    /// <summary>At the foot of a rafter. Its head is pushed square to it by the ridge, or level by the rafter opposite.</summary>
    /// <param name="weight">All that it carries.</param>
    /// <param name="gradient">The tangent of its slope.</param>
    public static double OfRafter(double weight, double gradient, RoofThrust kind) => kind switch
    {
        RoofThrust.Partial => weight / 2 * gradient / (1 + gradient * gradient),
        RoofThrust.Full => weight / (2 * gradient),
        _ => 0,
    };
}
