namespace ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

/// <summary>The forces of one plane of a member: My and Vz, or Mz and Vy.</summary>
public enum BendingPlane { AboutY, AboutZ }

[Flags]
public enum YieldModes { None = 0, Flexure = 1, Shear = 2 }

/// <summary>
/// Keeps AtI·Mi + AtJ·Mj + OfShear·V between two bounds, V being the shear at the I end. The moments have the signs of the member's diagram,
/// and V that of Mi - Mj.
/// </summary>
public readonly record struct BendingLimit(double AtI, double AtJ, double OfShear, double Least, double Most, YieldModes Mode)
{
    /// <summary>Added to the sum, in proportion to the held loads. It makes the sum a moment inside a loaded span.</summary>
    public double OfLoads { get; init; }

    public static BendingLimit MomentAtI(double strength) => new(1, 0, 0, -strength, strength, YieldModes.Flexure);

    public static BendingLimit MomentAtJ(double strength) => new(0, 1, 0, -strength, strength, YieldModes.Flexure);

    public static BendingLimit Shear(double strength) => new(0, 0, 1, -strength, strength, YieldModes.Shear);
}

/// <summary>The compression at the two ends of a member, kN.</summary>
public readonly record struct EndCompressions(double AtI, double AtJ)
{
    public double Mean => (AtI + AtJ) / 2;
}

/// <summary>At a drift, a member is left with a share of its first strength.</summary>
public readonly record struct StrengthLoss(double Drift, double Remaining)
{
    public static StrengthLoss Never { get; } = new(double.PositiveInfinity, 0);
}

/// <summary>
/// How a member yields in one plane. It is elastic within its limits, flows on them without changing its length, and locks when the flow would
/// reverse. A law holds no state, so analyses that run together share it.
/// </summary>
public abstract class BendingLaw
{
    public const int MostLimits = 12;

    /// <summary>If not, the limits are asked for once.</summary>
    public virtual bool FollowsAxialForce => false;

    /// <summary>Writes the limits and gives their number. Their order must not depend on the compression.</summary>
    public abstract int Limits(EndCompressions compression, Span<BendingLimit> limits);

    /// <summary>For a member that has yielded. Its drift is the greater of its two chord rotations.</summary>
    /// <param name="losses">How many it has suffered so far.</param>
    public virtual StrengthLoss NextLoss(YieldModes yielded, EndCompressions compression, int losses) => StrengthLoss.Never;
}

/// <summary>Limits that never change.</summary>
public class FixedLimits(params BendingLimit[] fixedLimits) : BendingLaw
{
    public sealed override int Limits(EndCompressions compression, Span<BendingLimit> limits)
    {
        fixedLimits.CopyTo(limits);
        return fixedLimits.Length;
    }
}
