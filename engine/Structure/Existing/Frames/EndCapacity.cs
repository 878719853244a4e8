using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>
/// What one end of a member can take about one axis and in one sense, in kN, m and rad. The axial force is positive in compression.
/// Nothing here analyses a section, so a pushover may call it at every step.
/// </summary>
public sealed class EndCapacity
{
    private readonly BarredSection _section;
    private readonly BendingAxis _axis;
    private readonly bool _positive;
    private readonly ChordRotation _rotation;
    private readonly double _unloadedUltimate;
    private readonly MemberShear _shear;

    /// <summary>Of a column with lighter hoops between its ends, where the shear is the same but nothing yields.</summary>
    private readonly MemberShear? _middle;

    internal EndCapacity(BuiltMember member, MemberSide side, BendingAxis axis, bool positive, double shearSpan, double plasticCap)
    {
        (_section, _axis, _positive) = (member.Section(side), axis, positive);
        _rotation = member.Rotation(side, axis, positive, shearSpan);
        _unloadedUltimate = _rotation.UnloadedUltimate;
        _shear = member.Shear(side, axis, positive, shearSpan) with { PlasticCap = plasticCap };
        _middle = member is { IsColumn: true, Bars.EndStirrups: not null } ? member.Shear(MemberSide.Middle, axis, positive, shearSpan) : null;
    }

    public double ShearSpan => _rotation.ShearSpan;

    /// <summary>With the mean strengths.</summary>
    public double SquashLoad => _section.SquashLoad(StrengthBasis.Mean);

    /// <summary>With the mean strengths, as a magnitude.</summary>
    public double TensileLoad => _section.TensileLoad(StrengthBasis.Mean);

    /// <summary>The plateau of the hinge, with the mean strengths, as a magnitude.</summary>
    public double YieldMoment(double axialForce) => _section.Moment(StrengthBasis.Mean, _axis, _positive, axialForce);

    public double YieldCurvature(double axialForce) => _section.YieldCurvature(_axis, _positive, axialForce);

    public double UltimateCurvature(double axialForce) => _section.UltimateCurvature(_axis, _positive, axialForce);

    public double YieldRotation(double axialForce) => _rotation.Yield(YieldCurvature(axialForce));

    public double UltimateRotation(double axialForce) => _unloadedUltimate * _rotation.AxialFactor(axialForce);

    public double Rotation(LimitState state, double axialForce) => state switch
    {
        LimitState.SLC => UltimateRotation(axialForce),
        LimitState.SLV => ChordRotation.LifeSafetyShare * UltimateRotation(axialForce),
        _ => YieldRotation(axialForce),
    };

    /// <param name="ductility">θ over θy.</param>
    public double Shear(double axialForce, double ductility) =>
        Math.Min(_shear.Capacity(axialForce, ductility), _middle?.Capacity(axialForce, 0) ?? double.PositiveInfinity);

    /// <summary>Its last step is the capacity.</summary>
    public Working RotationWorking(LimitState state, double axialForce) => _rotation.Explain(state, axialForce, YieldCurvature(axialForce));

    /// <inheritdoc cref="RotationWorking"/>
    public Working ShearWorking(double axialForce, double ductility) =>
        _middle?.Capacity(axialForce, 0) < _shear.Capacity(axialForce, ductility) ? _middle!.Explain(axialForce, 0) : _shear.Explain(axialForce, ductility);
}
