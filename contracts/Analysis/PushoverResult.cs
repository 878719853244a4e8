using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Analysis;

/// <summary>What the pushover stage gives. It has no curves where the analysis is linear, or the frame does not carry its weight.</summary>
public sealed record PushoverResult
{
    public IReadOnlyList<PushoverCurve> Curves { get; init; } = [];

    /// <summary>The verdict does not rest on the curves, since the rules of a simple building replace them.</summary>
    public bool Waived { get; init; }

    /// <summary>Of the curve with the lowest index along X, and of that along Y.</summary>
    public IReadOnlyList<CurveDamage> Damage { get; init; } = [];

    public IReadOnlyList<FootingState> Footings { get; init; } = [];

    /// <summary>By storey: the largest force on a mass, over its weight, that any curve applies up to its SLV demand.</summary>
    public IReadOnlyList<double> Accelerations { get; init; } = [];

    public StageFindings Findings { get; init; } = new();
}

/// <summary>The main mode of one direction as an oscillator.</summary>
/// <param name="Participation">Γ, for a shape that is 1 at the control point.</param>
/// <param name="Mass">m*, t.</param>
public sealed record Oscillator(double Participation, double Mass);

/// <param name="MassRatio">The share of the mass that the mode moves.</param>
/// <param name="Shape">The motion of each mass of the frame in that direction, storey by storey; its mean at the top is 1.</param>
public sealed record MainMode(Oscillator Oscillator, double MassRatio, IReadOnlyList<double> Shape);

/// <summary>Of the oscillator, kN and m.</summary>
public sealed record Bilinear(double YieldForce, double YieldDisplacement, double UltimateDisplacement);

/// <summary>On a concrete frame, <see cref="Modal"/> forces may be those of all the modes together.</summary>
public enum ForcePattern { Uniform, Modal }

/// <param name="Heading">A unit vector along X or Y.</param>
/// <param name="Eccentricity">1 or -1: the masses move towards or against the other axis; 0: they stay.</param>
public sealed record PushoverCase(string Name, Point Heading, ForcePattern Pattern, int Eccentricity);

/// <summary>At the control point, m and kN.</summary>
public readonly record struct CurvePoint(double Displacement, double Shear);

public enum CurveEnd
{
    /// <summary>The base shear has fallen to 80 % of its peak, or 85 % in a concrete frame.</summary>
    LossOfStrength,

    /// <summary>Under flexible floors, every pier of a wall in one storey has reached its drift limit.</summary>
    WallFailed,

    /// <summary>The gravity loads can no longer be carried.</summary>
    GravityCollapse,

    /// <summary>A storey has drifted further than any wall or column can, though no member has ended the curve.</summary>
    DriftExhausted,

    /// <summary>The solver stopped. This is the one end that is not structural, and it rules out a pass.</summary>
    NotConverged,

    /// <summary>A concrete frame has gone past the demand of the hazard's last row.</summary>
    BeyondDemand,
}

/// <param name="EndsAt">The wall, for <see cref="CurveEnd.WallFailed"/>.</param>
/// <param name="Bilinear">Null if the curve never rises.</param>
public sealed record PushoverCurve(
    PushoverCase Case,
    IReadOnlyList<CurvePoint> Points,
    CurveEnd End,
    string? EndsAt,
    Oscillator Oscillator,
    Bilinear? Bilinear,
    IReadOnlyDictionary<LimitState, CurveSafety> LimitStates)
{
    /// <summary>Null for masonry.</summary>
    public FrameCurve? Frame { get; init; }
}

/// <param name="TorsionFactor">On the demand, for the twist that the modes show and fixed forces do not.</param>
/// <param name="Failures">At SLV, in order: the first few, and the first of each family.</param>
public sealed record FrameCurve(DemandMethod Method, double TorsionFactor, IReadOnlyList<CurveFailure> Failures);

/// <param name="Displacement">Of the control point, m.</param>
public sealed record CurveFailure(string Element, FailureFamily Family, double Displacement, SafetyIndex Index);

/// <param name="Period">T*, s.</param>
/// <param name="Acceleration">Se(T*), g.</param>
/// <param name="Demand">m, at the control point, as is the capacity.</param>
/// <param name="ScaledIndex">The factor on the spectrum that reaches the capacity or the limit on q*. It has no cap.</param>
public sealed record CurveSafety(double Period, double Acceleration, double QStar, double Demand, double Capacity, double ScaledIndex, SafetyIndex Index);

/// <summary>ζE, from the return period whose earthquake reaches the limit state.</summary>
/// <param name="IsLowerBound">The capacity lies beyond the last row of the hazard.</param>
public sealed record SafetyIndex(double Value, double ReturnPeriod, bool IsLowerBound);

/// <param name="Members">Those that yielded.</param>
public sealed record CurveDamage(string Case, IReadOnlyList<MemberDamage> Members);

/// <summary>The control displacements, m, at which a pier, a spandrel or a ring beam first yielded in each mode, and first lost strength.</summary>
public sealed record MemberDamage(string Element, double? Flexure, double? Shear, double? Failure);

/// <summary>What the piers of the lowest storey put on their footings at one point of a curve, by their ids.</summary>
public sealed record FootingState(string Combination, Point Heading, IReadOnlyDictionary<string, InPlaneForces> Piers);
