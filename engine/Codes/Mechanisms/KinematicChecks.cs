using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>Accelerations, in g. Circolare 2019 C8.7.1.2.1.5 and .7; Circolare 2009 C8A.4.2.3.</summary>
/// <param name="Acceleration">a0*.</param>
/// <param name="Ground">Before q divides it, as is <paramref name="AtHeight"/>.</param>
public sealed record LinearCheck(double Acceleration, double Ground, double AtHeight, double BehaviourFactor)
{
    public const double DefaultBehaviourFactor = 2;

    /// <summary>FC where the compressive strength is taken as unlimited, whatever the knowledge level.</summary>
    public const double RigidBlockConfidence = 1.35;

    public double Demand => Math.Max(Ground, AtHeight) / BehaviourFactor;

    public double Index => Acceleration / Demand;

    public static double ActivationAcceleration(double multiplier, double massFraction, double confidenceFactor) =>
        multiplier / (massFraction * confidenceFactor);

    /// <param name="ownPeriod">T0 of an element that is free to vibrate before it cracks. The 2009 text has no rule for one.</param>
    public static LinearCheck Of(double acceleration, Shaking shaking, double behaviourFactor, double? ownPeriod = null)
    {
        const double damping = ResponseSpectrum.StandardDamping;
        return shaking.Is2019 && ownPeriod is { } period
            ? new(acceleration, shaking.Spectrum(damping).Elastic(period), shaking.FloorSpectrum(period, damping), behaviourFactor)
            : new(acceleration, shaking.GroundAcceleration, shaking.FloorAcceleration, behaviourFactor);
    }
}

/// <summary>Displacements, in m, on a capacity curve that falls in a straight line. Circolare 2019 C8.7.1.2.1.6 and .8; Circolare 2009 C8A.4.2.3.</summary>
/// <param name="Period">The secant period, s.</param>
public sealed record NonlinearCheck(double Capacity, double Period, double Damping, double Ground, double AtHeight)
{
    public double Demand => Math.Max(Ground, AtHeight);

    public double Ratio => Capacity / Demand;

    /// <summary>In the 2019 text a mechanism cannot fail before it starts: this is the index at which it does. Otherwise 0.</summary>
    public double IndexAtOnset { get; init; }

    public double Index => Math.Max(Ratio, IndexAtOnset);

    /// <param name="acceleration">a0*, g, from the actions that last until collapse.</param>
    /// <param name="collapse">d0*.</param>
    /// <param name="limit">The spectral displacement at which joists slip off.</param>
    public static NonlinearCheck Of(double acceleration, double collapse, double? limit, Shaking shaking, LimitState state, double? ownPeriod = null)
    {
        var (share, secantAt, factor, damping) = !shaking.Is2019 ? (0.4, 0.4, 2, 5) : state == LimitState.SLC ? (0.6, 1, 1.56, 10) : (0.4, 1.0, 1.68, 8.0);
        var capacity = Math.Min(share * collapse, limit ?? double.PositiveInfinity);
        var secant = secantAt * capacity;
        var period = factor * Math.PI * Math.Sqrt(secant / (acceleration * Units.Gravity * (1 - secant / collapse)));
        return new(capacity, period, damping, shaking.GroundDisplacement(period, damping), shaking.FloorDisplacement(period, damping))
        {
            IndexAtOnset = shaking.Is2019 ? LinearCheck.Of(acceleration, shaking, 1, ownPeriod).Index : 0,
        };
    }
}
