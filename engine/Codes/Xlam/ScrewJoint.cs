using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>One screw or threaded rod in its joint, with its characteristic capacities in kN.</summary>
/// <param name="Length">mm.</param>
/// <param name="Closest">The least mean spacing along the joint, m.</param>
/// <param name="Slip">Kser, kN/m.</param>
public sealed record ScrewJoint(string Name, int Diameter, double Length, ShearMode Shear, double Withdrawal, double Closest, double Slip)
{
    /// <summary>m.</summary>
    public const double WidestSpacing = 0.3;

    /// <summary>In diameters, into the member that holds the point.</summary>
    private const double Penetration = 12;

    /// <summary>m.</summary>
    public double Widest { get; init; } = WidestSpacing;

    /// <summary>The one that is named, or else all, the thinnest first.</summary>
    public static IEnumerable<KeyValuePair<string, TimberScrew>> Choices(Catalogue catalogue, string? named) =>
        XlamCatalogue.Screws(catalogue).Where(screw => (named ?? screw.Key) == screw.Key)
            .OrderBy(screw => screw.Value.Diameter).ThenBy(screw => screw.Key, StringComparer.Ordinal);

    /// <summary>Through the faces of two panels that are each cut to half their thickness, in up to two rows at 4d.</summary>
    public static ScrewJoint HalfLap(string name, TimberScrew screw, XlamPanel panel)
    {
        var face = Face(screw, panel.Boards, panel.Layers.Thickness / 2);
        return Of(name, screw, panel.Boards, face, face, inEdge: false, 2);
    }

    /// <summary>Through a thickness in mm, into the edge of an X-LAM panel at 10d or into the side of a beam at 5d.</summary>
    public static ScrewJoint Through(string name, TimberScrew screw, TimberProperties timber, double thickness, TimberProperties? beam)
    {
        var depth = Penetration * screw.Diameter;
        var point = beam is null ? new(depth, Johansen.Embedment(EmbedmentRule.CltEdge, screw.Diameter, 0)) : Face(screw, beam, depth);
        return Of(name, screw, timber, Face(screw, timber, thickness), point, beam is null, beam is null ? 10 : 5);
    }

    /// <summary>
    /// Through a thickness in mm, under a washer of 3d (§8.5.2), and into concrete or through a steel flange. The concrete counts as a thick plate and
    /// the flange as a thin one. Their design resistance caps the characteristic one of the timber, which is on the safe side.
    /// </summary>
    public static ScrewJoint Rod(int diameter, TimberProperties timber, double thickness, AnchorBase? concrete)
    {
        var depth = concrete?.Embedded(Penetration * diameter / 1000) ?? 0;
        var washer = Units.BarForce(Units.BarArea(3 * diameter) - Units.BarArea(diameter + 2), 3 * timber.Fc90k);
        var withdrawal = Math.Min(washer, concrete?.Tension(diameter, depth) ?? washer);
        var rod = new Johansen(FastenerType.Bolt, diameter, Fastener.Yield(diameter, AnchorBase.RodStrength), withdrawal);
        var member = new JointMember(thickness, Johansen.Embedment(EmbedmentRule.Predrilled, diameter, timber.DensityK, 90));
        var shear = rod.SteelToTimber(concrete is null ? 0 : diameter, member);
        return new(
            FormattableString.Invariant($"M{diameter}"), diameter, thickness + 1000 * depth,
            shear with { Capacity = Math.Min(shear.Capacity, concrete?.Shear(diameter, depth) ?? shear.Capacity) }, withdrawal, 0.008 * diameter,
            rod.SlipModulus(timber.DensityMean, toSteel: true))
        {
            Widest = 2 * WidestSpacing,
        };
    }

    /// <summary>A screw over 6 mm counts as a bolt, and the force may cross the grain. EN 1995-1-1 §8.7.1.</summary>
    private static JointMember Face(TimberScrew screw, TimberProperties timber, double thickness) =>
        new(thickness, Johansen.Embedment(screw.Diameter > 6 ? EmbedmentRule.Predrilled : EmbedmentRule.Driven, screw.Diameter, timber.DensityK, 90));

    private static ScrewJoint Of(string name, TimberScrew screw, TimberProperties timber, JointMember head, JointMember point, bool inEdge, double diameters)
    {
        var withdrawal = Math.Min(screw.HeadResistance, Johansen.ScrewWithdrawal(screw.Diameter, point.Thickness, inEdge));
        var fastener = new Johansen(FastenerType.Screw, screw.Diameter, 1000 * screw.YieldMoment, withdrawal);
        return new(
            name, screw.Diameter, head.Thickness + point.Thickness, fastener.TimberToTimber(head, point), withdrawal, diameters * screw.Diameter / 1000,
            fastener.SlipModulus(timber.DensityMean, toSteel: false));
    }
}
